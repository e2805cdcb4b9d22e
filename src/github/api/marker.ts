import { createHash } from 'node:crypto';

/** Which run wrote a comment. */
export interface Stamp {
  head: string;
  runId: number;
}

const PLAIN_KEY = /^\w[\w./-]{0,99}$/;

/** The first line of our comment. Every released version has to find it, so it never changes. */
export function marker(key: string): string {
  if (key === '') return '<!-- signal-gate -->';
  // Any other key could end the HTML comment, or fill the body.
  const name = PLAIN_KEY.test(key) ? key : `#${createHash('sha256').update(key).digest('hex')}`;
  return `<!-- signal-gate key=${name} -->`;
}

/** The start of a review comment of ours. `fingerprint` tells one suggestion from another. */
export function suggestionMarker(key: string, fingerprint = ''): string {
  return `${marker(key)}\n<!-- suggestion=${fingerprint && `${fingerprint} -->`}`;
}

export function header(key: string, { head, runId }: Stamp): string {
  return `${marker(key)}\n<!-- head=${head} run=${runId} -->\n\n`;
}

export function readStamp(body: string): Stamp | undefined {
  const [, head, runId] = /^.*\r?\n<!-- head=(\w+) run=(\d+) -->/.exec(body) ?? [];
  return head === undefined ? undefined : { head, runId: Number(runId) };
}
