import { unique, uniqueBy } from '../../collections.js';
import type { Severity } from '../../config/severity.js';
import { codeBlock } from '../../docs/markdown-text.js';
import type { Finding } from '../../policy/result.js';
import { clip } from '../escape.js';
import { signatureLines, suggestionOf } from '../findings.js';
import { fullRequirementOf } from '../wording/access-changes.js';
import { routeOf } from '../wording/reported-routes.js';
import { type Place, quote } from '../wording/style.js';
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

function messagesOf(cause: Cause, style: MarkdownStyle): string[] {
  const forAll = (finding: Finding) =>
    messageAbout(finding, routeOf(finding) ? 'each of these routes' : 'each of these').replace(
      /^each/,
      'Each',
    );
  const messages = cause.findings.map(hasSeveralNames(cause) ? forAll : ({ message }) => message);
  return unique(messages).map((message) => style.prose(message));
}

function occurrenceList(cause: Cause, style: MarkdownStyle, side: Place['side']): string[] {
  const isNamed = hasSeveralNames(cause);
  return cause.occurrences.map((it) =>
    isNamed && it.name !== undefined ? style.named(it.name, it, side) : style.place(it, side),
  );
}

/** Routes that lost the same guard may have had others that differ. Then they share only the outcome. */
function beforeAndNow({ pairs }: Cause, style: MarkdownStyle): string[] {
  return (['before', 'after'] as const).flatMap((side) => {
    const requirements = unique(pairs.map((pair) => fullRequirementOf(pair[side], style)));
    return requirements.length === 1
      ? [`${side === 'before' ? 'Before' : 'Now'}: ${requirements.join('')}`]
      : [];
  });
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
