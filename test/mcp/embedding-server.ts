// A stand-in on loopback. Its requests and answers are those of `EmbedRequest` and `EmbedResponse`
// in Ollama's OpenAPI description, and of `CreateEmbeddingRequest` and `…Response` in OpenAI's.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished } from 'vitest';
import { z } from 'zod';

const Request = z.strictObject({
  model: z.string(),
  input: z.array(z.string().min(1)).min(1).max(2048),
});

/** The "model" has a dimension for each topic. */
const TOPICS = [/penalty|late fee/, /shelf|furniture/, /card/];

const ANSWERS = {
  '/api/embed': (model, embeddings) => ({ model, embeddings, total_duration: 1 }),
  '/v1/embeddings': (model, embeddings) => ({
    object: 'list',
    model,
    // `index` says where each belongs, so they need not be in order.
    data: embeddings
      .map((embedding, index) => ({ object: 'embedding', index, embedding }))
      .reverse(),
    usage: { prompt_tokens: 1, total_tokens: 1 },
  }),
};

/** `intercept` may answer in its place, or hold a request back. */
export async function embeddingServer() {
  const state = { requests: [], topics: TOPICS, intercept: undefined };
  const server = createServer(async (request, response) => {
    const body = await json(request);
    state.requests.push({ body, method: request.method, headers: request.headers });
    const reply = (status, answer, headers = {}) =>
      response.writeHead(status, headers).end(JSON.stringify(answer));
    await state.intercept?.(body, reply);
    if (response.writableEnded) return;
    const vectors = body.input.map((text) => state.topics.map((topic) => topic.test(text) * 0.7));
    reply(200, ANSWERS[request.url](body.model, vectors));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => server.close().closeAllConnections();
  onTestFinished(() => {
    stop();
    for (const { body, method, headers } of state.requests) {
      expect([method, headers['content-type']]).toEqual(['POST', 'application/json']);
      Request.parse(body);
    }
  });
  const origin = `http://127.0.0.1:${server.address().port}`;
  let taken = 0;
  return Object.assign(state, {
    origin,
    stop,
    flags: (path = '/api/embed', model = 'small') => [
      ...['--embedding-url', origin + path],
      ...['--embedding-model', model],
    ],
    /** The texts that were sent since the last call. */
    takeTexts() {
      const fresh = state.requests.slice(taken);
      taken = state.requests.length;
      return fresh.flatMap(({ body }) => body.input);
    },
  });
}
