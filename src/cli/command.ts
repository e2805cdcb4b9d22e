import { type Command, Option } from 'commander';
import type { ProjectOptions } from '../options.js';
import { tuneEngineAfter } from './engine.js';
import { showProgress } from './terminal.js';

export const EXIT = { passed: 0, failed: 1, couldNotRun: 2 } as const;

/** What each file in commands/ exports. Every command has `--config` already. */
export interface CommandModule {
  define: (command: Command) => void;
  /** Returns the exit code. */
  run: (command: Command) => number | Promise<number>;
}

export interface ReportFlags<Format> {
  format: Format;
  output?: string;
}

export function addReportFlags(command: Command, formats: readonly string[]): void {
  command
    .addOption(
      new Option('-f, --format <format>', 'how to report').choices(formats).default('text'),
    )
    .option('-o, --output <file>', 'write the report there, not to standard output');
}

export function addRevisionFlags(command: Command): void {
  command
    .option('--head <ref>', 'the commit to read (default: the working tree)')
    .option('--policy <file>', 'the policy (default: signal.policy.yml beside the configuration)');
  addCacheFlag(command);
}

export function addCacheFlag(command: Command): void {
  command.option('--no-cache', 'neither read nor write the cache');
}

export function addMergeBaseFlag(command: Command): void {
  command.option('--no-merge-base', 'compare with the base as it is, not with the merge base');
}

export function projectOptions(command: Command): ProjectOptions {
  const { config, policy, head, cache } = command.opts<ProjectOptions>();
  const onProgress = (filesRead: number) => {
    showProgress(filesRead);
    tuneEngineAfter(filesRead);
  };
  return { config, policy, head, cache, onProgress };
}
