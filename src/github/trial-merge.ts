import type { Checkout } from './checkout/checkout.js';
import { isAncestor } from './checkout/history.js';
import type { Remote } from './checkout/remote.js';
import type { PullRequestEvent } from './event.js';

/**
 * The commit that GitHub's trial merge joins the pull request to, unless that merge is stale: it
 * can have an older head, and after a change of base it can stay on the old branch.
 */
export async function trialMergeTarget(
  event: PullRequestEvent,
  checkout: Checkout,
  remote: Remote,
): Promise<string | undefined> {
  const { mergeCommit, head } = event;
  if (mergeCommit === undefined || mergeCommit === head) return undefined;
  // GitHub discards old trial merges.
  const merge = await remote.need(mergeCommit, 'the trial merge').catch(() => undefined);
  const [target, merged] = merge === undefined ? [] : checkout.parents(merge);
  if (target === undefined || merged !== head) return undefined;
  return (await isOnBaseBranch(target, event, checkout, remote)) ? target : undefined;
}

async function isOnBaseBranch(
  target: string,
  { baseBranch, baseCommit, isStacked, wasRetargeted }: PullRequestEvent,
  checkout: Checkout,
  remote: Remote,
): Promise<boolean> {
  // A stacked pull request is merged into the layer below, which the event may not name.
  if (!wasRetargeted && (isStacked || target === baseCommit)) return true;
  const tip = await remote.branchTip(baseBranch);
  if (tip === target) return true;
  if (wasRetargeted || tip === undefined || baseCommit === undefined) return false;

  // The event can lag behind the merge, and the branch can have moved on since. To be an ancestor
  // of the tip is not enough: so is an old base from which the new one was branched.
  const known = await remote.need(baseCommit, 'the base').catch(() => undefined);
  if (known === undefined) return false;
  await remote.need(target, 'the base');
  await remote.need(tip, `the branch ${baseBranch}`);
  return (
    (await isAncestor(checkout, remote, known, target)) &&
    (await isAncestor(checkout, remote, target, tip))
  );
}
