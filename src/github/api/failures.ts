import { messageOf } from '../../errors.js';

interface RequestFailure {
  status?: number;
  response?: { headers: Record<string, string | number | undefined> };
}

/** Octokit gives 500 where there was no answer at all. */
export function statusOf(error: unknown): number | undefined {
  return (error as RequestFailure).status;
}

export function isRateLimit(error: unknown): boolean {
  const { status, response } = error as RequestFailure;
  if (status !== 403) return status === 429;
  return (
    response?.headers['retry-after'] !== undefined ||
    response?.headers['x-ratelimit-remaining'] === '0' ||
    /rate limit/i.test(messageOf(error))
  );
}

/** The request may or may not have taken effect. */
export function isOutage(error: unknown): boolean {
  return (statusOf(error) ?? 0) >= 500;
}

/** GitHub answers 404 for what a token may not see. */
export function isMissingPermission(error: unknown): boolean {
  const status = statusOf(error);
  const isForbidden = status === 403 && !isRateLimit(error) && !/locked/i.test(messageOf(error));
  return isForbidden || status === 404;
}

/** In a line: a gateway's error page can be long. */
export function describeFailure(error: unknown): string {
  const [firstLine = ''] = messageOf(error).trim().split('\n');
  const { response, status } = error as RequestFailure;
  const isPage = firstLine === '' || firstLine.startsWith('<');
  if (response && isPage) return `HTTP ${status}`;
  return firstLine.replace(/ - https?:\S+$/, '');
}
