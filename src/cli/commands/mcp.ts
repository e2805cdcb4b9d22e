import type { Command } from 'commander';
import { Workspace } from '../../mcp/workspace.js';
import type { ProjectOptions } from '../../options.js';
import { EXIT } from '../command.js';
import { printWarnings } from '../terminal.js';

export function define(command: Command): void {
  command.option(
    '--policy <file>',
    'the policy (default: signal.policy.yml beside the configuration)',
  );
}

export async function run(command: Command): Promise<number> {
  const { config, policy } = command.opts<ProjectOptions>();
  const { serve } = await import('../../mcp/server.js');
  await serve(new Workspace({ config, policy }), (message) => printWarnings([message]));
  return EXIT.passed;
}
