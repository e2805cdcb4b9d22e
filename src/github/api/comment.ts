import { pause } from '../pause.js';
import type { Client } from './client.js';
import { isOutage, statusOf } from './failures.js';
import { header, marker, readStamp, type Stamp } from './marker.js';
import { writtenByUs } from './viewer.js';

/** GitHub counts characters. No text has more of those than bytes. */
const MAX_BODY_BYTES = 65_536;
const RETRY_PAUSES_MS = [2000, 5000];

export interface CommentRequest {
  repository: { owner: string; repo: string };
  pullRequest: number;
  key: string;
  stamp: Stamp;
  /** Without this, only an earlier comment is brought up to date. */
  mayCreate: boolean;
  render: (maxBytes: number) => string;
}

export type CommentOutcome =
  { action: 'written'; url: string } | { action: 'superseded' | 'not-needed' };

interface Comment {
  id: number;
  body?: string;
  html_url: string;
}

/** The one comment of a key on a pull request. */
export class StickyComment {
  constructor(
    private readonly client: Client,
    private readonly request: CommentRequest,
  ) {}

  async write(): Promise<CommentOutcome> {
    const { key, stamp, render, mayCreate } = this.request;
    const start = header(key, stamp);
    const body = start + render(MAX_BODY_BYTES - Buffer.byteLength(start));

    for (const pauses = [...RETRY_PAUSES_MS]; ;) {
      const [earlier, ...duplicates] = await this.#findOurs();
      if (earlier === undefined && !mayCreate) return { action: 'not-needed' };
      if (await this.#isSuperseded(earlier)) return { action: 'superseded' };
      try {
        const comment = earlier ? await this.#update(earlier, body) : await this.#create(body);
        await this.#delete(duplicates);
        return { action: 'written', url: comment.html_url };
      } catch (error) {
        // A create can succeed and still answer 502, and a comment can be deleted under us.
        const shouldLookAgain = earlier ? statusOf(error) === 404 : isOutage(error);
        const delay = pauses.shift();
        if (!shouldLookAgain || delay === undefined) throw error;
        await pause(delay);
      }
    }
  }

  /** The author alone would not do: every action shares it. */
  async #findOurs(): Promise<Comment[]> {
    const { repository, pullRequest, key } = this.request;
    const comments = await this.client.paginate(this.client.rest.issues.listComments, {
      ...repository,
      issue_number: pullRequest,
      per_page: 100,
    });
    const marked = comments.filter(({ body }) => body?.startsWith(marker(key)));
    return writtenByUs(this.client, marked);
  }

  async #isSuperseded(earlier: Comment | undefined): Promise<boolean> {
    const { repository, pullRequest, stamp } = this.request;
    const currentHead = await this.client.rest.pulls
      .get({ ...repository, pull_number: pullRequest })
      .then(({ data }) => data.head.sha)
      .catch(() => undefined);
    if (currentHead !== undefined && currentHead !== stamp.head) return true;

    // Where the head does not settle it, the later run has the newer report.
    const other = readStamp(earlier?.body ?? '');
    if (other === undefined || other.runId <= stamp.runId) return false;
    return currentHead === undefined || other.head === currentHead;
  }

  async #create(body: string): Promise<Comment> {
    const { data } = await this.client.rest.issues.createComment({
      ...this.request.repository,
      issue_number: this.request.pullRequest,
      body,
      request: { retries: 0 },
    });
    return data;
  }

  async #update(comment: Comment, body: string): Promise<Comment> {
    if (comment.body === body) return comment;
    const { repository } = this.request;
    await this.client.rest.issues.updateComment({ ...repository, comment_id: comment.id, body });
    return comment;
  }

  /** Two runs that start together can both create one. The second would go stale. */
  async #delete(duplicates: Comment[]): Promise<void> {
    for (const { id } of duplicates) {
      await this.client.rest.issues.deleteComment({ ...this.request.repository, comment_id: id });
    }
  }
}
