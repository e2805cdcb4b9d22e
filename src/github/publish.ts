import { once, unique } from '../collections.js';
import type { Client } from './api/client.js';
import { StickyComment } from './api/comment.js';
import { describeFailure, isMissingPermission } from './api/failures.js';
import { SuggestionReview } from './api/review.js';
import { setStatus } from './api/status.js';
import type { ChangeEvent } from './event.js';
import type { ReportInputs } from './inputs.js';
import type { Log } from './log.js';
import type { Outcome } from './outcome.js';
import type { Runner } from './runner.js';
import type { Fix } from './suggestions/find.js';

const STATES = { passed: 'success', failed: 'failure', error: 'error' } as const;
const COMMENT = { name: 'the comment', permission: '`pull-requests: write`' };
const SUGGESTIONS = { name: 'the suggestions', permission: '`pull-requests: write`' };
const STATUS = { name: 'the commit status', permission: '`statuses: write`' };
const STILL_REPORTED = 'The verdict, the annotations and the job summary are not affected.';

type Extra = typeof COMMENT;

/** Posts the suggestions, the comment and the status, and returns the comment's address. No failure here throws. */
export async function publish(
  outcome: Outcome,
  event: ChangeEvent,
  inputs: ReportInputs,
  runner: Runner,
  log: Log,
): Promise<string | undefined> {
  const wantsComment = event.kind === 'pull-request' && inputs.comment !== 'never';
  const commit = event.kind === 'other' ? outcome.head : event.head;
  const wantsStatus = inputs.status && commit !== undefined;
  const { fixes } = outcome;
  if (!wantsComment && !wantsStatus && !fixes) return undefined;

  const [token] = inputs.tokens;
  if (token === undefined) {
    log.notice(`Nothing was posted, because the input \`token\` is empty. ${STILL_REPORTED}`);
    return undefined;
  }
  // Making the client can fail too, on a proxy setting that it cannot use.
  const connect = () =>
    import('./api/client.js').then((api) => api.createClient(token, runner.apiUrl));
  const repository = { owner: runner.owner, repo: runner.repo };
  const failures = new Map<Extra, unknown>();
  const failed = (extra: Extra) => (error: unknown) => void failures.set(extra, error);

  // They come first, since the comment shows the rest. A client of their own has its own time limit.
  let suggested: Fix[] = [];
  if (fixes && event.kind === 'pull-request') {
    const request = { repository, pullRequest: event.number, head: event.head, key: inputs.key };
    await connect()
      .then(async (api) => {
        const review = new SuggestionReview(api, request);
        suggested = await review.post(fixes);
        await review.deleteStale();
      })
      .catch(failed(SUGGESTIONS));
  }

  const client = once(connect);
  const attempt = <Value>(extra: Extra, post: (client: Client) => Promise<Value>) =>
    client().then(post).catch(failed(extra));
  const comment = wantsComment
    ? attempt(COMMENT, (api) =>
        new StickyComment(api, {
          repository,
          pullRequest: event.number,
          key: inputs.key,
          stamp: { head: event.head, runId: runner.runId },
          mayCreate: inputs.comment === 'always' || outcome.isNews,
          render: (maxBytes) => outcome.comment(maxBytes, suggested),
        }).write(),
      )
    : undefined;
  const status = wantsStatus
    ? attempt(STATUS, (api) =>
        setStatus(api, {
          repository,
          commit,
          subject: event.kind === 'push' || event.kind === 'other' ? 'commit' : 'pull-request',
          key: inputs.key,
          state: STATES[outcome.verdict],
          description: outcome.headline,
          url: runner.runUrl,
        }),
      )
    : undefined;
  const [written] = await Promise.all([comment, status]);

  reportFailures(failures, log);
  if (written?.action === 'superseded') {
    log.info('The pull request has moved on since this run began, so its comment was left alone.');
  }
  return written?.action === 'written' ? written.url : undefined;
}

/** At most one notice and one warning, since the runner shows only ten of each. */
function reportFailures(failures: Map<Extra, unknown>, log: Log): void {
  const failed = [SUGGESTIONS, COMMENT, STATUS].filter((extra) => failures.has(extra));
  const refused = failed.filter((extra) => isMissingPermission(failures.get(extra)));
  if (refused.length > 0) {
    const names = refused.map(({ name }) => name).join(' or ');
    const permissions = unique(refused.map(({ permission }) => permission)).join(' and ');
    log.notice(
      `Could not post ${names}: the token lacks ${permissions}. That is expected for a pull ` +
        `request from a fork; otherwise add it to the job's \`permissions\`. ${STILL_REPORTED}`,
    );
  }
  const broken = failed
    .filter((extra) => !refused.includes(extra))
    .map((extra) => `Could not post ${extra.name}: ${describeFailure(failures.get(extra))}.`);
  if (broken.length > 0) log.warning([...broken, STILL_REPORTED].join(' '));
}
