import { createHash } from 'node:crypto';
import { pause } from '../pause.js';
import { anchorIn } from '../suggestions/anchor.js';
import type { Fix } from '../suggestions/find.js';
import { renderSuggestion } from '../suggestions/markdown.js';
import type { Client } from './client.js';
import { isOutage, statusOf } from './failures.js';
import { suggestionMarker } from './marker.js';
import { writtenByUs } from './viewer.js';

const RETRY_PAUSES_MS = [2000, 5000];
const REVIEW_BODY = 'Signal Gate suggests these fixes. Each was tried, and mends its finding.';

export interface ReviewRequest {
  repository: { owner: string; repo: string };
  pullRequest: number;
  head: string;
  key: string;
}

interface Suggestion {
  fix: Fix;
  marker: string;
  comment: { path: string; line: number; side: string; body: string };
}

interface Posted {
  id: number;
  body: string;
  /** Its lines have changed since, so it can no longer be applied. */
  isOutdated: boolean;
  hasReplies: boolean;
}

/** The review comments of a key on a pull request, each with a suggested change. */
export class SuggestionReview {
  #stale: Posted[] = [];
  readonly #pullRequest: { owner: string; repo: string; pull_number: number };

  constructor(
    private readonly client: Client,
    private readonly request: ReviewRequest,
  ) {
    this.#pullRequest = { ...request.repository, pull_number: request.pullRequest };
  }

  /** Posts what is not there yet, as one review. Returns the fixes that a click now applies. */
  async post(fixes: Fix[]): Promise<Fix[]> {
    const suggestions = await this.#anchor(fixes);
    for (const pauses = [...RETRY_PAUSES_MS]; ;) {
      const posted = await this.#findOurs();
      if (suggestions.length + posted.length === 0 || (await this.#isSuperseded())) return [];
      const earlier = suggestions.map(({ marker }) =>
        posted.find(({ body, isOutdated }) => body.startsWith(marker) && !isOutdated),
      );
      this.#stale = posted.filter((one) => !earlier.includes(one) && !one.hasReplies);
      try {
        await this.#create(suggestions.filter((_, index) => !earlier[index]));
        return suggestions.map(({ fix }) => fix);
      } catch (error) {
        // A review can be made and still answer 502.
        const delay = pauses.shift();
        if (!isOutage(error) || delay === undefined) throw error;
        await pause(delay);
      }
    }
  }

  /** Deletes what `post` found to be of no more use. A thread that someone has joined stays. */
  async deleteStale(): Promise<void> {
    for (const { id } of this.#stale) {
      await this.client.rest.pulls
        .deleteReviewComment({ ...this.request.repository, comment_id: id })
        .catch((error: unknown) => {
          if (statusOf(error) !== 404) throw error;
        });
    }
  }

  /** One comment outside the diff would make GitHub refuse the whole review. */
  async #anchor(fixes: Fix[]): Promise<Suggestion[]> {
    if (fixes.length === 0) return [];
    const files = await this.client.paginate(this.client.rest.pulls.listFiles, {
      ...this.#pullRequest,
      per_page: 100,
    });
    const patches = new Map(files.map(({ filename, patch }) => [filename, patch]));
    const seen: string[] = [];
    return fixes.flatMap((fix) => {
      const { file } = fix.edit;
      const anchor = anchorIn(patches.get(file) ?? '', fix.edit);
      const text = anchor && renderSuggestion(fix, anchor.lines);
      if (!anchor || text === undefined) return [];

      // No line number goes into it, so a suggestion that only moves stays the same one.
      const content = JSON.stringify([file, fix.finding.symbol, anchor.lines]);
      const repeats = seen.filter((other) => other === content).length;
      seen.push(content);
      const fingerprint = createHash('sha256').update(`${content}${repeats}`).digest('hex');
      const marker = suggestionMarker(this.request.key, fingerprint.slice(0, 16));
      const start = anchor.first < anchor.last && { start_line: anchor.first, start_side: 'RIGHT' };
      const body = `${marker}\n\n${text}`;
      return [
        { fix, marker, comment: { path: file, ...start, line: anchor.last, side: 'RIGHT', body } },
      ];
    });
  }

  async #findOurs(): Promise<Posted[]> {
    const comments = await this.client.paginate(this.client.rest.pulls.listReviewComments, {
      ...this.#pullRequest,
      per_page: 100,
    });
    const answered = new Set(comments.map((comment) => comment.in_reply_to_id));
    const marked = comments.filter(({ body }) =>
      body.startsWith(suggestionMarker(this.request.key)),
    );
    return (await writtenByUs(this.client, marked)).map(({ id, body, line }) => ({
      id: Number(id),
      body,
      isOutdated: !line,
      hasReplies: answered.has(Number(id)),
    }));
  }

  /** The patches are those of the newest head, and a later run answers for that. */
  async #isSuperseded(): Promise<boolean> {
    const { data } = await this.client.rest.pulls.get(this.#pullRequest);
    return data.head.sha !== this.request.head;
  }

  async #create(suggestions: Suggestion[]): Promise<void> {
    if (suggestions.length === 0) return;
    await this.client.rest.pulls.createReview({
      ...this.#pullRequest,
      commit_id: this.request.head,
      event: 'COMMENT',
      body: REVIEW_BODY,
      comments: suggestions.map(({ comment }) => comment),
      request: { retries: 0 },
    });
  }
}
