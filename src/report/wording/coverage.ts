import type { Coverage } from '../../policy/result.js';
import { plural } from '../../spelling.js';

type Gap = Coverage['gaps'][number];

const BLIND_WARNING =
  'This looks like a web application, but no entry point was seen, so no route is checked. ' +
  'Make sure that `input` in `signal.json` covers its controllers.';

/** One line, which holds no text from the project but the names of its frameworks. */
export function describeCoverage({
  files,
  entryPoints,
  unknown,
  frameworks,
  gaps,
}: Coverage): string {
  const [first] = frameworks;
  const kinds = frameworks.map(({ name, entryPoints }) => `${entryPoints} ${name}`).join(', ');
  const seen = first
    ? `${plural(entryPoints, 'entry point')} (${frameworks.length > 1 ? kinds : first.name})`
    : 'no entry points';
  const unclear = first ? `, ${unknown || 'none'} with unknown access` : '';
  const unread = gaps.length > 0 ? ` Not read: ${plural(gaps.length, 'place')}.` : '';
  return `Seen: ${plural(files, 'PHP file')} and ${seen}${unclear}.${unread}`;
}

/** The line for a terminal or a log, where the warnings have named the gaps. */
export function coverageLines(coverage: Coverage | undefined): string[] {
  if (!coverage) return [];
  return [`${describeCoverage(coverage)}${coverage.gaps.length > 0 ? ' See the warnings.' : ''}`];
}

/** For a reader of `warnings` alone. Where there is a gap, that is the likelier cause of blindness. */
export function coverageWarnings({ gaps, isBlind }: Coverage): string[] {
  if (isBlind && gaps.length === 0) return [BLIND_WARNING];
  return gaps.map(gapWarning);
}

export function gapWarning({ file, line, message, remedy }: Gap): string {
  return `${file}${line === undefined ? '' : `:${line}`}: ${message} ${remedy}`;
}
