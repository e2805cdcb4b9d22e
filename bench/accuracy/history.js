// Replays history: each commit is checked against its parent, as if it were a pull request.
import { count, table } from './table.js';

export async function replayHistory(gate, range, verdictOn) {
  const { repo, tip } = gate.clone;
  const itself = await gate.check({ base: tip, head: tip });
  const commits = [];
  for (const { commit, subject } of gate.clone.history(range)) {
    const outcome = await gate.check({ base: `${commit}^`, head: commit });
    const verdict = outcome.passed === false ? verdictOn(repo, commit) : undefined;
    commits.push({ repo, commit, subject, verdict, ...outcome });
  }
  return { repo, commits, itself: { repo, commit: tip, subject: '(against itself)', ...itself } };
}

/** Every new finding, with the commit that brought it. */
export function historyFindings(applications) {
  return applications
    .flatMap(({ itself, commits }) => [itself, ...commits])
    .flatMap(({ findings = [], passed, error, ...commit }) =>
      findings.map((finding) => ({ ...commit, ...finding })),
    );
}

export function historyReport(applications) {
  const commits = applications.flatMap((application) => application.commits);
  const selfChecks = applications.map(({ itself }) => itself);
  const passing = `${count(selfChecks, ({ passed }) => passed)} of ${selfChecks.length} pass`;
  const ran = commits.filter(({ error }) => !error);
  const share = (predicate) => ((100 * count(ran, predicate)) / (ran.length || 1)).toFixed(1);
  const errors = [...selfChecks, ...commits].filter(({ error }) => error);
  return [
    table([
      ['Application', ...Object.keys(COLUMNS), 'Against itself'],
      ...applications.map((one) => [one.repo, ...tally(one.commits), wordFor(one.itself)]),
      ['All', ...tally(commits), passing],
    ]),
    `Of 100 commits that ran, ${share(COLUMNS['For nothing'])} are blocked for nothing, ` +
      `${share(COLUMNS.Unjudged)} are blocked and not yet judged, ` +
      `and ${share(COLUMNS.Warned)} have a new warning.`,
    ruleTable(applications, commits),
    errors
      .map(({ repo, commit, error }) => `${repo} ${commit.slice(0, 9)} could not run: ${error}`)
      .join('\n'),
  ];
}

const judged = (verdict) => (commit) => commit.verdict === verdict;
const has = (severity, rule) => (commit) =>
  commit.findings?.some((found) => found.severity === severity && (!rule || found.rule === rule));

const COLUMNS = {
  Commits: () => true,
  Blocked: ({ passed }) => passed === false,
  Deserved: judged('deserved'),
  'Public page': judged('undeclared-public-page'),
  'For nothing': judged('blocked-for-nothing'),
  Unjudged: judged('unjudged'),
  Warned: has('warning'),
  'Could not run': ({ error }) => error,
};

function tally(commits) {
  return Object.values(COLUMNS).map((predicate) => count(commits, predicate));
}

function wordFor({ passed, error }) {
  if (error) return 'could not run';
  return passed ? 'passes' : 'fails';
}

function ruleTable(applications, allCommits) {
  const rows = [...applications, { repo: 'All', commits: allCommits }].flatMap(
    ({ repo, commits }) => {
      const rules = commits.flatMap(({ findings = [] }) => findings.map(({ rule }) => rule));
      return [...new Set(rules)]
        .sort()
        .map((rule) => [
          repo,
          rule,
          ...['error', 'warning', 'notice'].map((severity) => count(commits, has(severity, rule))),
        ]);
    },
  );
  return table([
    ['Application', 'Rule', 'Commits with an error', 'a warning', 'a notice'],
    ...rows,
  ]);
}
