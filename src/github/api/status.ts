import { clip } from '../../report/escape.js';
import type { Client } from './client.js';

const MAX_DESCRIPTION = 140;
const MAX_CONTEXT = 255;
/** GitHub refuses characters of four bytes in a status. */
const UNSUPPORTED = /[\p{Cc}\u{10000}-\u{10ffff}]/gu;

export interface StatusRequest {
  repository: { owner: string; repo: string };
  commit: string;
  /** A push is judged against another base, so it must not overwrite a pull request's verdict. */
  subject: 'pull-request' | 'commit';
  key: string;
  state: 'success' | 'failure' | 'error';
  description: string;
  url: string | undefined;
}

export async function setStatus(client: Client, request: StatusRequest): Promise<void> {
  // Never the bare `signal-gate`: a status named like the job would be required along with it.
  const context = `signal-gate/${request.subject}${request.key && ` (${request.key})`}`;
  await client.rest.repos.createCommitStatus({
    ...request.repository,
    sha: request.commit,
    state: request.state,
    context: clip(context.replace(UNSUPPORTED, encodeURIComponent), MAX_CONTEXT),
    description: clip(request.description.replace(UNSUPPORTED, ' '), MAX_DESCRIPTION),
    target_url: request.url,
  });
}
