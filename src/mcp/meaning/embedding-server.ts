// Ollama's `/api/embed` and OpenAI's `/v1/embeddings` take the same request, and differ in the answer.

import { z } from 'zod';
import { sortedBy } from '../../collections.js';
import { GateError, messageOf } from '../../errors.js';
import { clip } from '../../report/escape.js';

const LONGEST_REASON = 300;

const Vector = z.array(z.number()).min(1);

const Vectors = z.union([
  z.object({ embeddings: z.array(Vector) }).transform(({ embeddings }) => embeddings),
  z
    .object({ data: z.array(z.object({ index: z.int(), embedding: Vector })) })
    .transform(({ data }) => sortedBy(data, ({ index }) => index).map((one) => one.embedding)),
]);

const Refusal = z.object({
  error: z.union([z.string(), z.object({ message: z.string() }).transform((one) => one.message)]),
});

export interface EmbeddingServer {
  url: URL;
  model: string;
  /** Sent as a bearer token. */
  key?: string;
}

/** One vector for each text, in their order. Whatever goes wrong is a `GateError`. */
export async function embed(
  server: EmbeddingServer,
  texts: string[],
  signal: AbortSignal,
): Promise<number[][]> {
  const { status, body } = await post(server, texts, signal).catch((error: unknown) => {
    const cause = error instanceof Error && error.cause !== undefined ? error.cause : error;
    // A refused connection to `localhost` has one cause for each of its addresses.
    const first: unknown = cause instanceof AggregateError ? cause.errors[0] : cause;
    throw fault(server, `did not answer: ${messageOf(first)}`);
  });
  if (status !== 200) {
    const reason = Refusal.safeParse(body).data?.error;
    throw fault(server, `answered with status ${status}${reason ? `: ${reason}` : ''}`);
  }
  const vectors = Vectors.safeParse(body).data;
  if (vectors?.length === texts.length) return vectors;
  throw fault(
    server,
    'did not give one vector for each text. Its address should end in /api/embed or /v1/embeddings',
  );
}

async function post({ url, model, key }: EmbeddingServer, input: string[], signal: AbortSignal) {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...(key && { authorization: `Bearer ${key}` }) },
    body: JSON.stringify({ model, input }),
    // The project's texts go to the address that the user named, and to no other.
    redirect: 'manual',
    signal,
  });
  const body: unknown = await response.json().catch(() => undefined);
  return { status: response.status, body };
}

/** The message reaches the agent, so it leaves out the key and the address's query. */
export function fault({ url, key }: EmbeddingServer, problem: string): GateError {
  const reason = clip(key ? problem.replaceAll(key, '***') : problem, LONGEST_REASON);
  return new GateError(
    `The embedding server ${url.origin}${url.pathname} ${reason.replace(/\.$/, '')}.`,
  );
}
