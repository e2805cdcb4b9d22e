import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import { CLI, php, TestProject } from '../support/project.js';
import { embeddingServer } from './embedding-server.js';
import { connect } from './support.js';

const FILES = {
  'src/LateFee.php': php('/** Charged after the due date. */ class LateFee {}'),
  'src/Shelf.php': php('class Shelf { function restock() { return "a body"; } }'),
  'src/Card.php': php('class Card {}'),
};
const TEXTS = ['card', 'late fee. Charged after the due date.', 'shelf', 'shelf restock'];

async function searcher(project, args, env) {
  const { ask } = await connect(project, { args, env });
  return async (query) => {
    const { results, ...rest } = await ask('search', { query });
    return { symbols: results.map(({ symbol }) => symbol), ...rest };
  };
}

it.each(['/api/embed', '/v1/embeddings'])('fuses meaning from %s with words', async (path) => {
  const server = await embeddingServer();
  const search = await searcher(new TestProject(FILES), server.flags(path), {
    SIGNAL_GATE_EMBEDDING_KEY: 'made-up',
  });
  expect(await search('penalty')).toMatchObject({
    symbols: ['App\\LateFee'],
    rankedBy: ['words', 'meaning'],
    warnings: [],
  });
  expect(server.takeTexts()).toEqual(['penalty', ...TEXTS]);
  expect(server.requests[0].headers.authorization).toBe('Bearer made-up');
  // By both, then by one of them.
  expect((await search('restocking furniture')).symbols).toEqual([
    'App\\Shelf::restock',
    'App\\Shelf',
  ]);
  expect((await search('restock penalty')).symbols).toEqual([
    'App\\LateFee',
    'App\\Shelf::restock',
  ]);
  expect((await search('Shelf::restock')).symbols[0]).toBe('App\\Shelf::restock');
});

it('keeps vectors by content and model', async () => {
  const server = await embeddingServer();
  const project = new TestProject(FILES);
  const textsFor = async (model) => {
    const search = await searcher(project, server.flags('/api/embed', model));
    expect((await search('penalty')).symbols).toEqual(['App\\LateFee']);
    return server.takeTexts().slice(1);
  };
  expect(await textsFor('small')).toEqual(TEXTS);
  expect(await textsFor('small')).toEqual([]);
  expect(await textsFor('large')).toEqual(TEXTS);
  project.write({ 'src/Card.php': php('/** Of a reader. */ class Card {}') });
  expect(await textsFor('small')).toEqual(['card. Of a reader.']);
  // Another model under the old name.
  server.topics = [/nothing/, ...server.topics];
  expect(await textsFor('small')).toHaveLength(TEXTS.length);
  expect(await textsFor('small')).toEqual([]);
});

it('sends nothing unless the command line names the server', async () => {
  const server = await embeddingServer();
  const embeddingUrl = `${server.origin}/api/embed`;
  const project = new TestProject({
    ...FILES,
    '.env': `OLLAMA_HOST=${server.origin}`,
  });
  const search = await searcher(project, [], { OLLAMA_HOST: server.origin });
  expect(await search('penalty')).toMatchObject({ symbols: [], rankedBy: ['words'] });
  project.write({ 'signal.json': JSON.stringify({ embeddingUrl, embeddingModel: 'small' }) });
  await expect(search('penalty')).rejects.toThrow('`embeddingUrl` is an unknown key');
  expect(server.requests).toEqual([]);
});

it('answers by words when the server fails, says why, and recovers', async () => {
  const [server, other] = [await embeddingServer(), await embeddingServer()];
  const search = await searcher(new TestProject(FILES), server.flags(), {
    SIGNAL_GATE_EMBEDDING_KEY: 'made-up',
  });
  const expectWordsAlone = async (reason) =>
    expect(await search('card')).toMatchObject({
      symbols: ['App\\Card'],
      rankedBy: ['words'],
      warnings: [expect.stringMatching(new RegExp(`by words alone.*${reason}`))],
    });
  for (const [reason, ...answer] of [
    ['status 404: model "small" not found', 404, { error: 'model "small" not found' }],
    ['status 401: Wrong key \\*\\*\\*', 401, { error: { message: 'Wrong key made-up' } }],
    ['status 307', 307, {}, { location: `${other.origin}/api/embed` }],
    ['should end in /api/embed', 200, { embedding: [] }],
    ['one vector for each text', 200, undefined],
    ['one vector for each text', 200, { embeddings: [[1, 2]] }],
  ]) {
    server.intercept = (_, reply) => reply(...answer);
    await expectWordsAlone(reason);
  }
  expect(other.requests).toEqual([]);
  server.intercept = ({ input }, reply) => input.length === 1 && reply(200, { embeddings: [[1]] });
  await expectWordsAlone('different lengths');

  server.intercept = undefined;
  expect((await search('penalty')).symbols).toEqual(['App\\LateFee']);
  server.stop();
  await expectWordsAlone('did not answer');
});

it('does not wait for a slow server, and goes on embedding meanwhile', async () => {
  const server = await embeddingServer();
  let release;
  const held = new Promise((resolve) => (release = resolve));
  server.intercept = ({ input }) => input.length > 1 && held;
  const search = await searcher(new TestProject(FILES), [...server.flags(), '--embedding-wait=3']);
  expect(await search('card')).toMatchObject({
    symbols: ['App\\Card'],
    warnings: [expect.stringContaining('0 of 4 symbols')],
  });
  release();
  expect((await search('penalty')).symbols).toEqual(['App\\LateFee']);
  expect(server.takeTexts()).toEqual(['card', ...TEXTS, 'penalty']);
});

it('answers and exits when its input ends, though the server hangs', async () => {
  const server = await embeddingServer();
  server.intercept = ({ input }) => input.length > 1 && new Promise(() => {});
  const project = new TestProject(FILES);
  const child = spawn(process.execPath, [CLI, 'mcp', ...server.flags(), '--embedding-wait=1'], {
    cwd: project.folder,
    env: { ...process.env, SIGNAL_GATE_CACHE_DIR: project.cacheFolder },
  });
  const params = { name: 'search', arguments: { query: 'card' } };
  child.stdin.end(`${JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params })}\n`);
  const [output, [status]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
  expect([JSON.parse(output).result.structuredContent.total, status]).toEqual([1, 0]);
});

it('names a flag that is wrong or missing', async () => {
  const { origin } = await embeddingServer();
  const project = new TestProject(FILES);
  for (const [flags, message] of [
    [['--embedding-url', origin], 'needs both'],
    [['--embedding-model', 'small'], 'needs both'],
    [['--embedding-url', origin.replace('http://', '')], 'a full address'],
    [['--embedding-url', origin.replace('//', '//a:b@'), '--embedding-model=m'], 'EMBEDDING_KEY'],
    [['--embedding-wait', '0'], 'above 0'],
  ]) {
    const { status, stderr } = project.run(['mcp', ...flags]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  }
});
