import type { CheckResult, Finding } from '../policy/result.js';
import { plural } from '../spelling.js';
import { textDocument } from './escape.js';
import { findingsIn, signatureLines, suggestionOf } from './findings.js';
import { headline } from './summary.js';
import { describeChanges } from './wording/changes.js';
import { coverageLines } from './wording/coverage.js';
import { describePolicyChange, describeVersionBump, describeWaiver } from './wording/policy.js';
import { PLAIN } from './wording/style.js';

/** The verdict comes last, where a terminal leaves the reader. */
export function renderText(result: CheckResult): string {
  const waivers = (isNew: boolean) =>
    result.waivers
      .filter((waiver) => waiver.isNew === isNew && (isNew || waiver.status !== 'applied'))
      .map((waiver) => `${waiver.file}:${waiver.line}: ${describeWaiver(waiver, PLAIN)}`);
  const policyChanges = result.policyChanges.map((change) => describePolicyChange(change, PLAIN));
  const versionBump = describeVersionBump(result, PLAIN);

  return textDocument([
    ...findingsIn(result, 'new').flatMap(findingLines),
    ...textList('New waivers', waivers(true)),
    ...textList('Waivers that waive nothing', waivers(false)),
    ...textList('Policy changes, which apply once merged', policyChanges),
    ...describeChanges(result.changes, PLAIN, findingsIn(result, 'new')).flatMap((it) =>
      textList(it.heading, it.sentences),
    ),
    ...(versionBump ? [versionBump] : []),
    ...unlisted(result),
    ...coverageLines(result.coverage),
    headline(result),
  ]);
}

/** A heading and its items, and then an empty line. Nothing where there are no items. */
export function textList(heading: string, items: readonly string[]): string[] {
  return items.length === 0 ? [] : [`${heading}:`, ...items.map((item) => `  - ${item}`), ''];
}

function findingLines(finding: Finding): string[] {
  const { file, line, severity, rule, symbol, message, help, signatures } = finding;
  const code = [suggestionOf(finding), ...(signatures ? signatureLines(signatures) : [])];
  return [
    `${file}:${line}: ${severity} (${rule})`,
    ...[message, help].filter(Boolean).map((sentence) => `  ${sentence}`),
    ...code.filter(Boolean).map((codeLine) => `    ${codeLine}`),
    `  symbol: ${symbol}`,
    '',
  ];
}

function unlisted({ counts }: CheckResult): string[] {
  const parts = [
    counts.existing > 0 && plural(counts.existing, 'existing finding'),
    counts.waived > 0 && plural(counts.waived, 'waived finding'),
  ].filter(Boolean);
  return parts.length > 0 ? [`Not shown: ${parts.join(', ')} (see \`--format summary\`).`] : [];
}
