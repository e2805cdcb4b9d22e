import type { Checkout } from './checkout.js';
import type { Remote } from './remote.js';

const DEEPENING_STEPS = [32, 256, 2048, Infinity];

/** Fetches as much history as it takes. `undefined`: the two commits share none. */
export async function findMergeBase(
  checkout: Checkout,
  remote: Remote,
  commits: [string, string],
): Promise<string | undefined> {
  const mergeBase = () => checkout.git.tryText(['merge-base', ...commits]);
  for (const generations of DEEPENING_STEPS) {
    const candidate = mergeBase();
    if (isHistoryComplete(checkout, commits, candidate)) return candidate;
    await remote.deepen(commits, generations);
  }
  return mergeBase();
}

export async function isAncestor(
  checkout: Checkout,
  remote: Remote,
  ancestor: string,
  commit: string,
): Promise<boolean> {
  return (await findMergeBase(checkout, remote, [ancestor, commit])) === ancestor;
}

/** Resolves a name such as `HEAD~3`, fetching as much history as it takes. */
export async function findAncestor(
  checkout: Checkout,
  remote: Remote,
  revision: string,
): Promise<string | undefined> {
  const head = checkout.resolve('HEAD');
  for (const generations of DEEPENING_STEPS) {
    if (head === undefined || checkout.resolve(revision) || !checkout.isShallow()) break;
    await remote.deepen([head], generations);
  }
  return checkout.resolve(revision);
}

/**
 * In a shallow clone, git can find an old common ancestor along one line of history while a newer
 * one hides behind the cut in another. So no line may be cut before it reaches the candidate.
 */
function isHistoryComplete(checkout: Checkout, commits: string[], candidate?: string): boolean {
  if (!checkout.isShallow() || commits.some((commit) => commit === candidate)) return true;
  const range = candidate === undefined ? commits : [...commits, `^${candidate}`];
  const ends = checkout.git.text(['rev-list', '--max-parents=0', ...range]).match(/\w+/g) ?? [];
  return ends.every((commit) => checkout.parents(commit).length === 0);
}
