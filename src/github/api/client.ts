import { getOctokit } from '@actions/github';
import { defaults } from '@actions/github/lib/utils';
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import { isRateLimit, statusOf } from './failures.js';

export type Client = ReturnType<typeof getOctokit>;

/** For all calls together. It has room for the one minute that a secondary rate limit asks for. */
const BUDGET_MS = 75_000;
const REQUEST_LIMIT_MS = 10_000;
const RETRIES = 2;
const TOO_LATE = 'no answer in time';

/** A client that retries, but is done within its budget whatever the server does. */
export function createClient(token: string, apiUrl: string): Client {
  const deadline = Date.now() + BUDGET_MS;
  const isWorthWaiting = (seconds: number, _options: object, _client: object, retries: number) =>
    retries < RETRIES && Date.now() + seconds * 1000 < deadline;
  const options = {
    baseUrl: apiUrl,
    userAgent: 'signal-gate',
    request: { fetch: boundedFetch(apiUrl, deadline), log: { warn: () => undefined } },
    // The throttling plug-in has the rate limits, so 429 is not retried here.
    retry: { retries: RETRIES, doNotRetry: [400, 401, 403, 404, 410, 413, 422, 429, 451] },
    throttle: { onRateLimit: isWorthWaiting, onSecondaryRateLimit: isWorthWaiting },
  };
  const client = getOctokit(token, options, nameSecondaryLimits, retry, throttling);
  client.hook.before('request', (request) => {
    if (Date.now() >= deadline) throw new Error(TOO_LATE);
    // The retry plug-in counts in this object. Shared, it would lengthen every later pause.
    request.request = { ...request.request };
  });
  return client;
}

/** The throttling plug-in knows a secondary limit by its wording alone, which not all replies have. */
function nameSecondaryLimits(client: Pick<Client, 'hook'>): void {
  client.hook.error('request', (error) => {
    const headers = 'response' in error ? error.response?.headers : undefined;
    const isPrimary = headers?.['x-ratelimit-remaining'] === '0' && !headers['retry-after'];
    if (isRateLimit(error) && !isPrimary) {
      error.message = `Secondary rate limit (HTTP ${statusOf(error)})`;
    }
    throw error;
  });
}

function boundedFetch(apiUrl: string, deadline: number): typeof fetch {
  const proxyAwareFetch = defaults.request?.fetch as typeof fetch;
  const { origin } = new URL(apiUrl);
  return async (url, init) => {
    // The address of a next page comes from the reply, and the token would go with it.
    if (typeof url !== 'string' || new URL(url).origin !== origin) {
      throw new Error(`the reply points away from ${origin}`);
    }
    const limit = Math.min(REQUEST_LIMIT_MS, deadline - Date.now());
    if (limit <= 0) throw new Error(TOO_LATE);
    const timeout = new AbortController();
    setTimeout(() => timeout.abort(new Error(TOO_LATE)), limit).unref();
    const response = await proxyAwareFetch(url, { ...init, signal: timeout.signal });
    // Octokit takes a body that breaks off for an empty one, which would read as "no comments".
    const body = await response.arrayBuffer();
    return new Response(body.byteLength > 0 ? body : null, response);
  };
}
