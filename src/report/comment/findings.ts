import { groupBy, sortedBy, unique, uniqueBy } from '../../collections.js';
import type { Severity } from '../../config/severity.js';
import { codeBlock } from '../../docs/markdown-text.js';
import type { Finding } from '../../policy/result.js';
import { clip } from '../escape.js';
import { signatureLines, suggestionOf } from '../findings.js';
import { fullRequirementOf, requirementOf, STRENGTH } from '../wording/access-changes.js';
import { routeOf } from '../wording/reported-routes.js';
import { capitalise, type Place, quote } from '../wording/style.js';
import { type Cause, messageAbout } from './causes.js';
import { LINE_BREAK, paragraphs } from './layout.js';
import { type MarkdownStyle, MAX_TEXT_LENGTH } from './style.js';

const ICONS: Record<Severity, string> = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
/** About two lines on a phone. Longer help is given once for causes in a row that share it. */
const MAX_REPEATED_HELP_LENGTH = 80;

/** What is wrong, where, and what to write. */
export function fullCause(cause: Cause, previous: Cause | undefined, style: MarkdownStyle): string {
  const { severity, findings, occurrences } = cause;
  const [only] = occurrences.length === 1 ? occurrences : [];
  const where = only ? style.place(only) : style.strong(`${occurrences.length} places`);
  const title = `${ICONS[severity]} ${where} (${rulesOf(cause, style)})`;
  return paragraphs([
    [title, ...messagesOf(cause, style), ...beforeAndNow(cause, style)].join(LINE_BREAK),
    only ? '' : style.bullets(occurrenceList(cause, style, 'head')),
    ...findings.map(({ signatures }) =>
      signatures ? block('diff', signatureLines(signatures)) : '',
    ),
    fixFor(cause, previous, style),
  ]);
}

/** One bullet, for what asks nothing of the reviewer. */
export function briefCause(cause: Cause, style: MarkdownStyle): string {
  const [{ state, reason } = {}] = cause.findings;
  const side = state === 'fixed' ? 'base' : 'head';
  const waiver = reason ? ` Waived: ${quote(reason, style)}` : '';
  const text = `(${rulesOf(cause, style)}): ${messagesOf(cause, style).join(' ')}${waiver}`;
  const [only] = cause.occurrences.length === 1 ? cause.occurrences : [];
  if (only) return `${style.place(only, side)} ${text}`;
  const places = style.list(occurrenceList(cause, style, side));
  return `${cause.occurrences.length} places ${text}${places}`;
}

function rulesOf({ rules }: Cause, style: MarkdownStyle): string {
  return rules.map((rule) => style.prose(rule)).join(', ');
}

function hasSeveralNames({ occurrences }: Cause): boolean {
  return occurrences.some(({ name }) => name !== occurrences[0]?.name);
}

/** The first names what the cause is about, so the others need not. */
function messagesOf(cause: Cause, style: MarkdownStyle): string[] {
  const about = (finding: Finding, words: string) =>
    messageAbout(finding, words).replace(/^(?:each|it)\b/, capitalise);
  return uniqueBy(cause.findings, (finding) => about(finding, '')).map((finding, index) => {
    if (!hasSeveralNames(cause))
      return style.prose(index > 0 ? about(finding, 'it') : finding.message);
    return style.prose(about(finding, routeOf(finding) ? 'each of these routes' : 'each of these'));
  });
}

function occurrenceList(cause: Cause, style: MarkdownStyle, side: Place['side']): string[] {
  const isNamed = hasSeveralNames(cause);
  return cause.occurrences.map((it) =>
    isNamed && it.name !== undefined ? style.named(it.name, it, side) : style.place(it, side),
  );
}

/** Routes that lost the same guard may have others that differ. Then their levels are counted. */
function beforeAndNow({ pairs }: Cause, style: MarkdownStyle): string[] {
  const shared = (side: 'before' | 'after') =>
    [fullRequirementOf, requirementOf]
      .map((describe) => unique(pairs.map((pair) => describe(pair[side], style))))
      .find(({ length }) => length === 1)?.[0];
  const [before, now] = [shared('before'), shared('after')];
  if (before !== undefined && before === now) return [];
  const levels = groupBy(
    sortedBy(pairs, ({ after }) => STRENGTH[after.access]),
    ({ after }) => requirementOf({ ...after, abilities: [] }, style),
  );
  return [
    ...(before === undefined ? [] : [`Before: ${before}`]),
    ...(now === undefined
      ? [...levels].map(([level, { length }]) => `Now, for ${length} of them: ${level}`)
      : [`Now: ${now}`]),
  ];
}

function fixFor(cause: Cause, previous: Cause | undefined, style: MarkdownStyle): string {
  const fixOf = (finding: Finding) => {
    const suggestion = suggestionOf(finding);
    return paragraphs([
      finding.help && `> ${style.prose(finding.help)}`,
      suggestion && block('php', suggestion.split('\n')),
    ]);
  };
  const fixesOf = ({ findings }: Cause) => paragraphs(uniqueBy(findings, fixOf).map(fixOf));
  const fixes = fixesOf(cause);
  const isLong = cause.findings.some(({ help }) => help.length > MAX_REPEATED_HELP_LENGTH);
  return isLong && previous && fixes === fixesOf(previous) ? '> Same fix as above.' : fixes;
}

function block(language: string, lines: readonly string[]): string {
  return codeBlock(
    language,
    lines.map((line) => clip(line, MAX_TEXT_LENGTH)),
  );
}
