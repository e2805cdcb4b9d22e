import { GateError, messageOf } from '../../errors.js';
import { runOverNetwork, SILENCE_LIMIT_MS } from '../../source/fetch.js';
import { fetchObjectsCommand } from '../../source/partial-clone.js';
import { pause } from '../pause.js';
import type { Runner } from '../runner.js';
import type { Checkout } from './checkout.js';
import { networkEnvironment } from './credentials.js';

const FETCH = ['fetch', '--progress', '--no-tags', '--no-recurse-submodules'];
const RETRY_PAUSES_MS = [1000, 4000];
const REFUSED = /could not read Username|Authentication failed|error: (30\d|40[134])|not found/;
const UNKNOWN_OBJECT = /not our ref|unadvertised object/;

/** Brings objects from the server into the checkout. It moves no ref and touches no file. */
export class Remote {
  readonly #checkout: Checkout;
  readonly #name: string;
  /** Those that the server has not refused: our tokens, then the checkout's own. */
  readonly #credentials: Record<string, string>[];
  /** Once the server has failed for good, later calls do not wait for it again. */
  #outage: GateError | undefined;

  constructor(checkout: Checkout, runner: Runner, tokens: string[]) {
    this.#checkout = checkout;
    const origin = checkout.originUrl();
    this.#name = isOwnRepository(origin, runner) ? 'origin' : runner.repositoryUrl;
    this.#credentials = [...tokens, undefined].map((token) =>
      networkEnvironment(runner, origin, token),
    );
  }

  /** What a git process needs in order to read the checkout and reach the server. */
  get environment(): Record<string, string> {
    return { ...this.#checkout.environment, ...this.#credentials[0] };
  }

  /** Makes the commit present. `role` names it in an error: "the base". */
  async need(commit: string, role: string): Promise<string> {
    const present = this.#checkout.resolve(commit);
    if (present !== undefined) return present;
    // A depth would make a full clone shallow.
    const depth = this.#checkout.isShallow() ? ['--depth=1'] : [];
    await this.#run(`fetch ${role} (${commit})`, [...FETCH, ...depth, this.#name, commit]);
    const fetched = this.#checkout.resolve(commit);
    if (fetched === undefined)
      throw new GateError(`Could not use ${role}: ${commit} is no commit.`);
    return fetched;
  }

  /** Where the first of `refs` that exists points on the server. */
  async tip(...refs: string[]): Promise<string | undefined> {
    const listing = await this.#run(`look up ${refs[0]}`, ['ls-remote', this.#name, ...refs]);
    const rows = listing.split('\n').map((line) => line.trim().split('\t'));
    return refs.map((ref) => rows.find(([, name]) => name === ref)?.[0]).find(Boolean);
  }

  /** The server's word comes first: a runner that keeps its workspace has stale branches in it. */
  async branchTip(branch: string): Promise<string | undefined> {
    try {
      return await this.tip(`refs/heads/${branch}`);
    } catch (error) {
      const fetchedEarlier = this.#checkout.resolve(`refs/remotes/origin/${branch}`);
      if (fetchedEarlier === undefined) throw error;
      return fetchedEarlier;
    }
  }

  async defaultBranch(): Promise<string> {
    const args = ['ls-remote', '--symref', this.#name, 'HEAD'];
    const listing = await this.#run('look up the default branch', args);
    const branch = /^ref: refs\/heads\/(.+)\tHEAD$/m.exec(listing)?.[1];
    if (branch !== undefined) return branch;
    throw new GateError('The server names no default branch. Name what to compare with in `base`.');
  }

  /** Adds that many generations to the history of `commits`, or all that is left. */
  async deepen(commits: string[], generations: number): Promise<void> {
    const depth = generations === Infinity ? '--unshallow' : `--deepen=${generations}`;
    await this.#run('fetch more history', [...FETCH, depth, this.#name, ...commits]);
  }

  /** Fetches trees and blobs that a partial clone left out, as git itself would, but together. */
  async fetchObjects(ids: string[]): Promise<void> {
    const args = fetchObjectsCommand('origin');
    await this.#run('fetch the files that the checkout left out', args, `${ids.join('\n')}\n`);
  }

  async #run(purpose: string, args: string[], input?: string): Promise<string> {
    if (this.#outage) throw this.#outage;
    const started = Date.now();
    const pauses = [...RETRY_PAUSES_MS];
    for (;;) {
      try {
        const { root: cwd } = this.#checkout;
        return await runOverNetwork(args, { cwd, environment: this.environment, input });
      } catch (error) {
        const cause = messageOf(error).replace(/\.$/, '');
        const failure = (advice: string) =>
          new GateError(`Could not ${purpose}: ${cause}. ${advice}`);
        if (UNKNOWN_OBJECT.test(cause)) {
          throw failure('The server does not have it. Name what to compare with in `base`.');
        }
        if (REFUSED.test(cause)) {
          if (this.#credentials.length === 1) throw failure('The job needs `contents: read`.');
          this.#credentials.shift();
          continue;
        }
        const delay = pauses.shift();
        if (delay === undefined || Date.now() - started >= SILENCE_LIMIT_MS) {
          this.#outage = failure('Run the job again.');
          throw this.#outage;
        }
        await pause(delay);
      }
    }
  }
}

/** A mirror elsewhere is trusted. A fork on the same server is not: its author sets its branches. */
function isOwnRepository(origin: string | undefined, runner: Runner): boolean {
  if (origin === undefined) return false;
  const address = origin.toLowerCase().replace(/(\.git)?\/*$/, '');
  const isOnServer = address.includes(new URL(runner.serverUrl).hostname);
  const name = address.split(/[:/]/).slice(-2).join('/');
  return !isOnServer || name === `${runner.owner}/${runner.repo}`.toLowerCase();
}
