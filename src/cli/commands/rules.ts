import type { Command } from 'commander';
import { RULES } from '../../policy/rules/index.js';
import { Project } from '../../project/project.js';
import { logSafe } from '../../report/escape.js';
import { addReportFlags, EXIT, projectOptions, type ReportFlags } from '../command.js';
import { printReport } from '../terminal.js';

interface Row {
  id: string;
  severity: string;
  summary: string;
}

export function define(command: Command): void {
  addReportFlags(command, ['text', 'json']);
}

/** Lists the built-in and the custom rules, each with its severity in the project's policy. */
export function run(command: Command): number {
  const { format, output } = command.opts<ReportFlags<'text' | 'json'>>();
  const { policy } = new Project({ ...projectOptions(command), cache: false });
  const custom = [...policy.custom].map(([id, { message }]) => ({
    id,
    summary: message ?? 'A custom rule.',
  }));
  const rules = [...RULES, ...custom].map(({ id, summary }) => ({
    id,
    severity: policy.rules.get(id)?.severity ?? 'off',
    summary,
  }));
  printReport(
    format === 'json' ? JSON.stringify({ version: 1, rules }, null, 2) : asText(rules),
    output,
  );
  return EXIT.passed;
}

function asText(rows: Row[]): string {
  const width = Math.max(...rows.map(({ id }) => id.length));
  const lines = rows.map(
    ({ id, severity, summary }) => `${id.padEnd(width)}  ${severity.padEnd(7)}  ${summary}`,
  );
  return logSafe(lines.join('\n'));
}
