// Searches long histories for findings of `no-lost-check`, and tells how many of them are right.
import { readJson } from './json.js';
import { count, table } from './table.js';

/** So that one sweeping commit cannot fill the sample. */
const MOST_PER_COMMIT = 3;

/**
 * Few commits have a finding, so the screen checks a batch as one change. If that has any, it goes
 * on among the commits that touch the findings' files. The gate has the last word on each.
 */
export async function findLostChecks(gate, screen, range, batchSize) {
  const { repo } = gate.clone;
  const commits = gate.clone.history(range);
  const errors = [];
  const findingsOf = async (batch, checker) => {
    const [newest, oldest] = [batch[0], batch.at(-1)];
    const outcome = await checker.check({ base: `${oldest.commit}^`, head: newest.commit });
    if (outcome.error) errors.push(`${repo} ${newest.commit.slice(0, 9)}: ${outcome.error}`);
    return outcome.findings?.filter(({ rule }) => rule === 'no-lost-check') ?? [];
  };
  const search = async (batch) => {
    const findings = await findingsOf(batch, screen);
    if (findings.length === 0) return [];
    if (batch.length === 1) {
      const confirmed = await findingsOf(batch, gate);
      return confirmed.slice(0, MOST_PER_COMMIT).map((one) => ({ repo, ...batch[0], ...one }));
    }
    const files = findings.map(({ file }) => file);
    const suspects = batch.filter(({ commit }) => gate.clone.touches(commit, files));
    const found = [];
    for (const part of chunks(suspects, Math.ceil(suspects.length / 3))) {
      found.push(...(await search(part)));
    }
    return found;
  };
  const findings = [];
  for (const batch of chunks(commits, batchSize)) findings.push(...(await search(batch)));
  return { repo, commits: commits.length, findings, errors };
}

function* chunks(items, size) {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

/** Returns a function that tells whether a finding is right, or `undefined` if it is not judged. */
export function readLostCheckVerdicts(file) {
  const verdicts = readJson(file);
  const isVerdict = (one) =>
    [one?.repo, one?.symbol, one?.reason].every((value) => typeof value === 'string') &&
    /^[0-9a-f]{7,}$/.test(one.commit) &&
    typeof one.isGone === 'boolean';
  if (!Array.isArray(verdicts) || !verdicts.every(isVerdict)) {
    throw new Error(`${file} must be a list of { repo, commit, symbol, target, isGone, reason }.`);
  }
  return (finding) =>
    verdicts.find(
      (one) =>
        finding.commit.startsWith(one.commit) &&
        ['repo', 'symbol', 'target'].every((key) => (one[key] ?? '') === (finding[key] ?? '')),
    )?.isGone;
}

export function lostCheckReport(applications, isGone) {
  const tally = (some) => {
    const findings = some.flatMap((application) => application.findings);
    return [
      some.reduce((sum, { commits }) => sum + commits, 0),
      findings.length,
      ...[true, false, undefined].map((verdict) =>
        count(findings, (finding) => isGone(finding) === verdict),
      ),
    ];
  };
  return [
    table([
      ['Application', 'Commits', 'Findings', 'Really gone', 'False', 'Unjudged'],
      ...applications.map((one) => [one.repo, ...tally([one])]),
      ['All', ...tally(applications)],
    ]),
    applications
      .flatMap(({ errors }) => errors.map((error) => `Could not run ${error}`))
      .join('\n'),
  ];
}
