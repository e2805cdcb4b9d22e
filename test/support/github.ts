import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PULL_REQUEST, REPOSITORY, TOKENS } from './github-api.js';
import { runStep } from './github-runner.js';
import { GitHubServer, startProxy } from './github-server.js';
import { php, temporaryFolder, TestProject } from './project.js';

export const NO_COMMIT = '0'.repeat(40);

/** A method with a route. With no guard, it fails the recommended policy. */
export function route(name, { guarded = true, description = `Does ${name}` } = {}) {
  const guard = guarded ? `    #[S\\Authorize(ability: '${name}')]\n` : '';
  const attribute = `#[S\\Route(method: 'GET', path: '/${name}', description: '${description}')]`;
  return `    ${attribute}\n${guard}    public function ${name}(): void {}\n`;
}

export function controller(name, ...methods) {
  return php(
    `#[S\\Controller(description: '${name}')]\nfinal class ${name}\n{\n${methods.join('\n')}}`,
  );
}

/** A file with one unguarded route. */
export function unguarded(name) {
  return { [`src/${name}.php`]: controller(name, route(`open${name}`, { guarded: false })) };
}

export const CLEAN = { 'src/Loans.php': controller('Loans', route('show')) };
export const BAD = {
  'src/Loans.php': controller('Loans', route('show'), route('renew', { guarded: false })),
};
export const FIXED = { 'src/Loans.php': controller('Loans', route('show'), route('renew')) };

/** A repository on the stand-in for GitHub, with the events that it sends and a runner. */
export class HostedRepository {
  origin = new TestProject();
  #runId = 100;

  static async create(files = CLEAN, serverOptions = {}) {
    const hosted = new HostedRepository();
    hosted.first = hosted.origin.commit(files);
    hosted.origin.git('config', 'uploadpack.allowFilter', 'true');
    hosted.server = await GitHubServer.start(hosted.origin.path('.git'), serverOptions);
    hosted.proxy = await startProxy(hosted.server);
    hosted.api = hosted.server.api;
    hosted.url = `${hosted.server.url}/${REPOSITORY}`;
    return hosted;
  }

  /** A repository with a pull request that is already checked out. */
  static async withPullRequest(edits = BAD, { files = CLEAN, server, ...checkout } = {}) {
    const hosted = await HostedRepository.create(files, server);
    hosted.commit('feature', edits);
    hosted.checkout(hosted.pullRequest(), checkout);
    return hosted;
  }

  tip(branch) {
    return this.origin.git('rev-parse', branch);
  }

  /** Commits on a branch. A new one starts at `from`. */
  commit(branch, files = {}, from = 'main') {
    const exists = this.origin.git('branch', '--list', branch) !== '';
    this.#onBranch(exists ? [branch] : ['-b', branch, from]);
    return this.origin.commit(files);
  }

  merge(branch, other) {
    this.#onBranch([branch]);
    this.origin.git('merge', '--quiet', '--no-ff', '--no-edit', other);
    return this.tip('HEAD');
  }

  /** Opens or updates the pull request, makes its trial merge, and returns the event. */
  pullRequest({ head = 'feature', base = 'main', baseSha = this.tip(base), onto = base } = {}) {
    this.#onBranch(['--detach', onto]);
    const sha = this.merge('HEAD', head);
    const ref = `refs/pull/${PULL_REQUEST}/merge`;
    this.origin.git('update-ref', ref, sha);
    this.api.pullRequest = {
      number: PULL_REQUEST,
      head: { ref: head, sha: this.tip(head) },
      base: { ref: base, sha: baseSha },
    };
    return this.event('pull_request', { sha, ref }, { pull_request: this.api.pullRequest });
  }

  /** As for the pull request, but the job runs on the default branch. */
  pullRequestTarget(options) {
    const { payload } = this.pullRequest(options);
    return this.event('pull_request_target', this.#branch('main'), payload);
  }

  push(branch, { before, forced = false }) {
    const { sha, ref } = this.#branch(branch);
    const flags = { created: before === NO_COMMIT, deleted: false, forced };
    return this.event('push', { sha, ref }, { ref, before, after: sha, ...flags });
  }

  manual(branch) {
    return this.event('workflow_dispatch', this.#branch(branch), {});
  }

  event(name, { sha, ref }, payload) {
    // The server's HEAD names its default branch.
    this.#onBranch(['main']);
    return { name, sha, ref, payload: { repository: { default_branch: 'main' }, ...payload } };
  }

  /** Starts a job for `event` in a new workspace, with what `actions/checkout` would leave there. */
  checkout(event, { ref = event.sha, depth = 1, persist = true, sparse, filter, path } = {}) {
    this.currentEvent = event;
    this.workspace = new TestProject();
    if (path) mkdirSync(this.workspace.path(path));
    const git = (...args) => this.workspace.git('-C', path ?? '.', ...args);
    const blobFilter = filter ?? (sparse && 'blob:none');

    git('init', '--quiet');
    // Straight from the folder: the server shares this process, and could not answer meanwhile.
    git('remote', 'add', 'origin', pathToFileURL(this.origin.folder).href);
    git(
      ...['fetch', '--quiet', '--no-tags', '--no-recurse-submodules'],
      ...(blobFilter ? [`--filter=${blobFilter}`] : []),
      ...(depth > 0 ? [`--depth=${depth}`] : []),
      ...['origin', `+${ref}:refs/remotes/job`],
      ...(depth > 0 ? [] : ['+refs/heads/*:refs/remotes/origin/*']),
    );
    if (sparse) git('sparse-checkout', 'set', ...sparse);
    git('checkout', '--quiet', '--force', 'refs/remotes/job');
    git('remote', 'set-url', 'origin', this.url);
    if (persist) git('config', 'include.path', this.#persistedCredentials());
    return this;
  }

  /** Runs the Action in the current job. */
  run({ token = TOKENS.workflow, runId = ++this.#runId, ...options } = {}) {
    const { server, proxy, currentEvent: event } = this;
    const job = { server, proxy, event, token, runId, workspace: this.workspace.folder };
    return runStep(job, options);
  }

  /** Adds a commit to the pull request and runs its job. */
  update(edits, options) {
    this.commit('feature', edits);
    return this.checkout(this.pullRequest()).run(options);
  }

  #onBranch(args) {
    this.origin.git('checkout', '--quiet', ...args);
  }

  #branch(branch) {
    return { sha: this.tip(branch), ref: `refs/heads/${branch}` };
  }

  #persistedCredentials() {
    const file = join(temporaryFolder(), 'git-credentials.config');
    const basic = btoa(`x-access-token:${TOKENS.readOnly}`);
    writeFileSync(
      file,
      `[http "${this.server.url}/"]\nextraheader = AUTHORIZATION: basic ${basic}`,
    );
    return file;
  }
}

/** The symbols of a run's new findings. */
export function newFindings({ outputs }) {
  const { findings } = JSON.parse(readFileSync(outputs['report-json'], 'utf8'));
  return findings.filter(({ state }) => state === 'new').map(({ symbol }) => symbol);
}
