import { type Command, Option } from 'commander';
import { check } from '../../check.js';
import { FAIL_ON } from '../../config/severity.js';
import type { CheckOptions } from '../../options.js';
import { renderReport, REPORT_FORMATS, type ReportFormat } from '../../report/formats.js';
import {
  addMergeBaseFlag,
  addReportFlags,
  addRevisionFlags,
  EXIT,
  projectOptions,
  type ReportFlags,
} from '../command.js';
import { printReport, printWarnings } from '../terminal.js';

export function define(command: Command): void {
  command.option('--base <ref>', 'what to compare with (without it, every finding is new)');
  addMergeBaseFlag(command);
  addRevisionFlags(command);
  const failOn = new Option('--fail-on <severity>', 'the lowest severity that fails the check');
  command.addOption(failOn.choices(FAIL_ON).default('error'));
  addReportFlags(command, REPORT_FORMATS);
}

export async function run(command: Command): Promise<number> {
  const { base, mergeBase, failOn, format, output } = command.opts<
    CheckOptions & ReportFlags<ReportFormat>
  >();
  const result = await check({ ...projectOptions(command), base, mergeBase, failOn });
  printWarnings(result.warnings);
  printReport(renderReport(format, result), output);
  return result.passed ? EXIT.passed : EXIT.failed;
}
