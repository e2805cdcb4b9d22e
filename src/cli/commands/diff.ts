import type { Command } from 'commander';
import { diffDocumentation } from '../../queries.js';
import { CHANGE_FORMATS, type ChangeFormat, renderChanges } from '../../report/changes.js';
import {
  addMergeBaseFlag,
  addReportFlags,
  addRevisionFlags,
  EXIT,
  projectOptions,
  type ReportFlags,
} from '../command.js';
import { printReport, printWarnings } from '../terminal.js';

interface Flags extends ReportFlags<ChangeFormat> {
  base: string;
  mergeBase: boolean;
}

export function define(command: Command): void {
  command.requiredOption('--base <ref>', 'what to compare with');
  addMergeBaseFlag(command);
  addRevisionFlags(command);
  addReportFlags(command, CHANGE_FORMATS);
}

export function run(command: Command): number {
  const { base, mergeBase, format, output } = command.opts<Flags>();
  const { report, warnings } = diffDocumentation({
    ...projectOptions(command),
    base,
    mergeBase,
  });
  printWarnings(warnings);
  printReport(renderChanges(format, report), output);
  return EXIT.passed;
}
