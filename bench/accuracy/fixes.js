// Measures the gate on authorization fixes that the maintainers of real applications made.
import { readJson } from './json.js';
import { count, table } from './table.js';

const ACCESS_RULES = [
  'controller-authorize',
  'declared-matches-enforced',
  'no-lost-check',
  'no-weakened-authorization',
  'object-authorization',
];

export function readFixes(file) {
  const fixes = readJson(file);
  const isFix = (fix) =>
    [fix?.repo, fix?.fix, fix?.kind].every((value) => typeof value === 'string') &&
    [fix.files, fix.symbols].every(Array.isArray);
  if (Array.isArray(fixes) && fixes.every(isFix)) return fixes;
  throw new Error(`${file} must be a list of { repo, fix, kind, files, symbols }.`);
}

export async function measureFix(gate, fix, verdictOn) {
  const [before, after] = [`${fix.fix}^`, fix.fix];
  const { directory } = fix;
  const runs = {
    undo: await gate.check({ base: after, head: before, directory }),
    before: await gate.check({ head: before, directory }),
    fix: await gate.check({ base: before, head: after, directory }),
  };
  // A check may be lost in a policy or a service that the fix edited, and not in the handler.
  const isInEditedFunction = ({ file, line }) =>
    gate.clone
      .editedFunctions(after, before, file)
      .some(({ first, last }) => first <= line && line <= last);
  // What is said of the fix and of its undoing alike has not noticed either.
  const isSaidOfFix = ({ symbol, message }) =>
    runs.fix.findings?.some((other) => other.symbol === symbol && other.message === message);
  const reported = accessFindings(runs.undo)
    .filter((finding) => isOnHandler(finding, fix) || isInEditedFunction(finding))
    .filter((finding) => !isSaidOfFix(finding));
  const onHandler = accessFindings(runs.before).filter((finding) => isOnHandler(finding, fix));
  const named = await withoutUnknown(onHandler, gate, before, directory);
  return {
    ...fix,
    reported,
    named,
    unrelated: (runs.undo.findings ?? []).filter((finding) => !reported.includes(finding)),
    onFix: runs.fix.findings ?? [],
    verdict: runs.fix.passed === false ? verdictOn(fix.repo, fix.fix) : undefined,
    error: Object.values(runs).find(({ error }) => error)?.error,
  };
}

function accessFindings({ findings = [] }) {
  return findings.filter(
    ({ rule, severity }) => ACCESS_RULES.includes(rule) && severity !== 'notice',
  );
}

/** The list names classes without their namespace. A fix without symbols is known by its files. */
function isOnHandler({ symbol, file }, { symbols, files }) {
  return symbols.length > 0 ? symbols.includes(symbol.split('\\').at(-1)) : files.includes(file);
}

/** Saying that a handler's access cannot be told does not name a hole. */
async function withoutUnknown(findings, gate, commit, directory) {
  const mayBeUnknown = ({ rule, severity }) =>
    rule === 'controller-authorize' && severity === 'warning';
  if (!findings.some(mayBeUnknown)) return findings;
  const { handlers } = await gate.unknownHandlers(commit, directory);
  const isKnown = ({ symbol }) => handlers !== undefined && !handlers.includes(symbol);
  return findings.filter((finding) => !mayBeUnknown(finding) || isKnown(finding));
}

/** Every finding, with the figure that it counts for. */
export function fixFindings(results) {
  return results.flatMap((result) =>
    ['reported', 'unrelated', 'named', 'onFix'].flatMap((role) =>
      result[role].map((finding) => ({ repo: result.repo, commit: result.fix, role, ...finding })),
    ),
  );
}

const COLUMNS = {
  Fixes: () => true,
  'Undoing is reported': ({ reported }) => reported.length > 0,
  'as an error': ({ reported }) => reported.some(({ severity }) => severity === 'error'),
  'Named before': ({ named }) => named.length > 0,
  'Fix is blocked': ({ verdict }) => verdict,
  'for nothing': ({ verdict }) => verdict === 'blocked-for-nothing',
  unjudged: ({ verdict }) => verdict === 'unjudged',
  'Could not run': ({ error }) => error,
};

export function fixReport(results) {
  const tally = (some) => Object.values(COLUMNS).map((predicate) => count(some, predicate));
  const kinds = [...new Set(results.map(({ kind }) => kind))].sort();
  const label = ({ repo, fix }) => `${repo} ${fix.slice(0, 9)}`;
  return [
    table([
      ['Fix', 'Kind', 'Undoing it', 'Before it', 'The fix itself'],
      ...results.map((result) => [
        label(result),
        result.kind,
        rulesOf(result.reported),
        rulesOf(result.named),
        result.verdict ? `blocked, ${result.verdict}` : '-',
      ]),
    ]),
    table([
      ['Kind', ...Object.keys(COLUMNS)],
      ...kinds.map((kind) => [kind, ...tally(results.filter((result) => result.kind === kind))]),
      ['All', ...tally(results)],
    ]),
    results
      .filter(({ error }) => error)
      .map((result) => `${label(result)} could not run: ${result.error}`)
      .join('\n'),
  ];
}

function rulesOf(findings) {
  return [...new Set(findings.map(({ rule }) => rule))].join(', ') || '-';
}
