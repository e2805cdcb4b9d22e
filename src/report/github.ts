import type { CheckResult } from '../policy/result.js';
import { type Annotation, annotationOf } from './annotations.js';
import { logSafe, textDocument } from './escape.js';
import { findingsIn } from './findings.js';
import { headline } from './summary.js';
import { coverageLines } from './wording/coverage.js';

/** Workflow commands. What the runner has no room to annotate still reaches the log. */
export function renderGithub(result: CheckResult): string {
  const commands = findingsIn(result, 'new').map(annotationOf).map(command);
  return commands.join('') + textDocument([...coverageLines(result.coverage), headline(result)]);
}

function command({ level, title, message, file, line }: Annotation): string {
  const properties = `file=${escapeProperty(file)},line=${line},title=${escapeProperty(title)}`;
  return `::${level} ${properties}::${message.replaceAll('%', '%25')}\n`;
}

function escapeProperty(value: string): string {
  return logSafe(value.replace(/[%\r\n:,]/g, encodeURIComponent));
}
