import { GateError } from '../errors.js';
import type { Checkout } from './checkout/checkout.js';
import { findAncestor, findMergeBase } from './checkout/history.js';
import type { Remote } from './checkout/remote.js';
import {
  isCommitId,
  type ChangeEvent,
  type MergeGroupEvent,
  type OtherEvent,
  type PullRequestEvent,
  type PushEvent,
} from './event.js';
import { trialMergeTarget } from './trial-merge.js';

/** The commits to compare. All of them are present in the checkout. */
export interface Comparison {
  head: string;
  /** Absent where there is nothing to compare with, so that every finding is new. */
  base?: string;
  /** The tip of the branch that the base was found on, which has the policy in force. */
  target?: string;
  /** How the base was chosen, or why there is none. */
  reason: string;
}

type Base = Omit<Comparison, 'head'>;

/** Chooses the head and the base for an event, and fetches them. */
export class ComparisonFinder {
  constructor(
    private readonly checkout: Checkout,
    private readonly remote: Remote,
  ) {}

  async find(event: ChangeEvent, namedBase: string | undefined): Promise<Comparison> {
    const mergeTarget =
      event.kind === 'pull-request'
        ? await trialMergeTarget(event, this.checkout, this.remote)
        : undefined;
    const head = await this.#head(event, mergeTarget);
    const base = namedBase ? this.#named(namedBase, head) : this.#base(event, head, mergeTarget);
    return { head, ...(await base) };
  }

  /** The event decides, not the checkout, which under `pull_request_target` is the default branch. */
  async #head(event: ChangeEvent, mergeTarget?: string): Promise<string> {
    const checkedOut = this.checkout.resolve('HEAD');
    if (event.kind === 'other') {
      if (checkedOut !== undefined) return checkedOut;
      throw new GateError('No commit is checked out. Add `- uses: actions/checkout@v7` first.');
    }
    const isMergeCheckout =
      event.kind === 'pull-request' &&
      checkedOut !== undefined &&
      checkedOut === event.mergeCommit &&
      mergeTarget !== undefined;
    return isMergeCheckout ? checkedOut : this.remote.need(event.head, 'the head');
  }

  #base(event: ChangeEvent, head: string, mergeTarget?: string): Promise<Base> {
    switch (event.kind) {
      case 'pull-request':
        return this.#pullRequest(event, head, mergeTarget);
      case 'merge-group':
        return this.#mergeGroup(event);
      case 'push':
        return this.#push(event);
      case 'other':
        return this.#defaultBranch(event, head);
    }
  }

  async #pullRequest(event: PullRequestEvent, head: string, mergeTarget?: string): Promise<Base> {
    if (mergeTarget !== undefined && head !== event.head) {
      const base = await this.remote.need(mergeTarget, 'the base');
      return { base, reason: 'the first parent of the merge commit' };
    }
    const tip = mergeTarget ?? (await this.remote.branchTip(event.baseBranch));
    const found =
      tip === undefined ? undefined : await this.#forkPoint(tip, head, event.baseBranch);
    if (found !== undefined && found.base !== head) return found;

    // The branch is gone, or has merged the head since. The event knows where it stood before.
    if (event.baseCommit === undefined) throw missingBranch(event.baseBranch);
    return this.#forkPoint(event.baseCommit, head, event.baseBranch);
  }

  /** A green group can merge the entries before it, failed ones too, so it answers for them all. */
  async #mergeGroup({ head, parent, baseBranch }: MergeGroupEvent): Promise<Base> {
    const tip = await this.remote.branchTip(baseBranch);
    if (tip !== undefined && tip !== parent) {
      const found = await this.#forkPoint(tip, head, baseBranch);
      if (found.base !== head) return found;
    }
    const base = await this.remote.need(parent, 'the base');
    return { base, reason: 'the parent of the merge group' };
  }

  async #push(event: PushEvent): Promise<Base> {
    const { head, before } = event;
    // A rebased branch has taken in the default branch's commits, which are not its own work.
    if (before === undefined || (event.forced && !(await this.#isOnDefaultBranch(event)))) {
      return this.#defaultBranch(event, head);
    }
    // After a forced push too, this is what the branch held, and so what the push changed.
    const base = await this.remote.need(before, 'the commit before the push');
    return { base, reason: 'the commit before the push' };
  }

  async #defaultBranch(event: PushEvent | OtherEvent, head: string): Promise<Base> {
    const branch = await this.#defaultBranchName(event);
    const tip = await this.remote.branchTip(branch);
    if (tip === undefined) throw missingBranch(branch);
    const target = await this.remote.need(tip, `the branch ${branch}`);
    const base = await findMergeBase(this.checkout, this.remote, [target, head]);
    if (base === undefined) return { reason: `This commit shares no history with ${branch}` };
    if (base === head && event.ref === `refs/heads/${branch}`) {
      return { reason: `This run on ${branch} has no change to compare` };
    }
    return { base, target, reason: `the merge base with ${branch}` };
  }

  async #named(name: string, head: string): Promise<Base> {
    const commit = await this.#resolveName(name);
    if (commit !== undefined) return this.#forkPoint(commit, head, name);
    throw new GateError(`The input \`base\` is \`${name}\`, which names no branch, tag or commit.`);
  }

  async #resolveName(name: string): Promise<string | undefined> {
    if (isCommitId(name)) return name;
    if (name.startsWith('-')) return undefined;
    if (/^(HEAD|@)([~^]\d*)*$/.test(name)) return findAncestor(this.checkout, this.remote, name);
    const branch = name.replace(/^(refs\/remotes\/)?origin\//, '');
    const refs = name.startsWith('refs/') && branch === name ? [name] : [];
    const tip = await this.remote.tip(...refs, `refs/heads/${branch}`, `refs/tags/${name}`);
    return tip ?? this.checkout.resolve(name);
  }

  async #forkPoint(tip: string, head: string, name: string): Promise<Base> {
    const target = await this.remote.need(tip, `the base, ${name}`);
    const base = await findMergeBase(this.checkout, this.remote, [target, head]);
    if (base !== undefined) return { base, target, reason: `the merge base with ${name}` };
    throw new GateError(`${name} shares no history with ${head}. Name another base in \`base\`.`);
  }

  async #isOnDefaultBranch(event: PushEvent): Promise<boolean> {
    return event.ref === `refs/heads/${await this.#defaultBranchName(event)}`;
  }

  /** The payload of a scheduled run may lack the repository. */
  async #defaultBranchName(event: PushEvent | OtherEvent): Promise<string> {
    return event.defaultBranch ?? this.remote.defaultBranch();
  }
}

function missingBranch(branch: string): GateError {
  return new GateError(
    `The server has no branch ${branch}. Name what to compare with in \`base\`.`,
  );
}
