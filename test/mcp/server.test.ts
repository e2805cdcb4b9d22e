import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { ProtocolErrorCode } from '@modelcontextprotocol/client';
import { expect, it } from 'vitest';
import { CLI, php, TestProject } from '../support/project.js';
import { action, controller } from '../support/signal.js';
import { connect, withPackage } from './support.js';

const CALLS = {
  search: { query: 'desk' },
  lookup: { symbol: 'App\\Desk' },
  routes: {},
  diff: { base: 'main' },
  check: { base: 'main' },
  versions: {},
  project_info: {},
};

function library() {
  const project = new TestProject();
  project.commit({
    'composer.json': JSON.stringify({
      name: 'city/library',
      require: { php: '^8.2', 'acme/desk': '^1.0' },
      autoload: { 'psr-4': { 'App\\': 'src/' } },
    }),
    'src/Desk.php': controller('Desk', action('old', '/old')),
    ...withPackage('1.4.0', { 'Stamp.php': php('class Stamp {}', 'Acme') }),
  });
  project.git('tag', 'v1.9.0');
  project.git('tag', 'v1.10.0');
  return project;
}

function filesIn({ folder }) {
  return readdirSync(folder, { recursive: true }).map(
    (file) => `${file} ${statSync(`${folder}/${file}`).mtimeMs}`,
  );
}

it('offers seven tools that take a ref, and writes nothing', async () => {
  const project = library();
  const before = filesIn(project);
  const { client, ask } = await connect(project);
  const { tools } = await client.listTools();
  expect(tools.map(({ name }) => name)).toEqual(Object.keys(CALLS));
  for (const { name, inputSchema, annotations } of tools) {
    expect(inputSchema.properties.ref.type).toBe('string');
    expect(annotations.readOnlyHint).toBe(true);
    expect((await ask(name, CALLS[name])).commit).toBeNull();
    const atTag = await ask(name, { ...CALLS[name], ref: 'v1.9.0' });
    expect(atTag.commit).toBe(project.git('rev-parse', 'HEAD'));
  }
  expect(filesIn(project)).toEqual(before);
  expect(readdirSync(project.cacheFolder)).toEqual([]);
});

it('judges an uncommitted change as the commands do', async () => {
  const project = library();
  const { ask } = await connect(project);
  expect(await ask('check', { base: 'main' })).toMatchObject({ passed: true });

  project.write({ 'src/Counter.php': controller('Counter', action('lend', '/lend')) });
  const { findings, changes, counts } = project.json('check', '--base', 'main');
  expect(await ask('check', { base: 'main' })).toMatchObject({ passed: false, findings, counts });
  expect(await ask('check', { base: 'main', failOn: 'never' })).toMatchObject({ passed: true });
  expect(await ask('check', { base: 'main', ref: 'main' })).toMatchObject({ passed: true });
  expect((await ask('diff', { base: 'main' })).changes).toEqual(changes);
  expect((await ask('routes')).routes).toEqual(project.json('routes').routes);

  const paths = async (given) => (await ask('routes', given)).routes.map(({ path }) => path);
  expect(await paths({ ref: 'main' })).toEqual(['/old']);
  expect(await paths({ filter: 'COUNTER' })).toEqual(['/lend']);
  expect(await paths({ access: 'authorized' })).toEqual([]);
});

it('describes the project and its versions', async () => {
  const { ask } = await connect(library());
  expect(await ask('project_info')).toMatchObject({
    name: 'city/library',
    frameworks: ['signal'],
    inputs: ['src'],
    namespaces: [{ prefix: 'App\\', folder: 'src' }],
    counts: { files: 1, classes: 1, endpoints: 1, packages: 1 },
    access: { open: 1 },
    rules: { 'controller-authorize': 'error' },
  });
  expect(await ask('versions')).toMatchObject({
    php: '^8.2',
    tags: ['v1.10.0', 'v1.9.0'],
    branches: ['main'],
    packages: [{ name: 'acme/desk', version: '1.4.0', required: '^1.0' }],
  });
  expect(await ask('versions', { filter: '1.9' })).toMatchObject({
    tags: ['v1.9.0'],
    packages: [],
  });
});

const AGAINST_THE_SCHEMA = [
  ['search', {}, '`query`'],
  ['search', undefined, '`query`'],
  ['search', { query: 7 }, 'expected string'],
  ['search', { query: '  ' }, '`query`'],
  ['search', { query: 'x'.repeat(501) }, '`query`'],
  ['search', { query: 'a', limit: 0 }, '`limit`'],
  ['lookup', { symbol: 'A', reff: 'main' }, 'reff'],
];
const BAD_VALUES = [
  ['search', { query: 'a', scope: 'acme/dsk' }, 'Did you mean `acme/desk`?'],
  ['routes', { ref: '--all' }, 'hyphen'],
  ['routes', { ref: 'a\0b' }, 'control'],
  ['diff', { base: '--all' }, 'hyphen'],
  ['versions', { ref: 'nowhere' }, '`nowhere` names no commit'],
  ['check', { base: 'nowhere' }, '`nowhere` names no commit'],
];
const MALFORMED = [
  ['search', 'desk', 'arguments'],
  ['serch', {}, 'Did you mean `search`?'],
];

it.each([
  ['2026-07-28', [...AGAINST_THE_SCHEMA, ...BAD_VALUES], MALFORMED],
  ['2025-11-25', [...AGAINST_THE_SCHEMA, ...BAD_VALUES], MALFORMED],
  ['2025-06-18', BAD_VALUES, [...AGAINST_THE_SCHEMA, ...MALFORMED]],
  ['2024-11-05', BAD_VALUES, [...AGAINST_THE_SCHEMA, ...MALFORMED]],
])('answers bad arguments as revision %s asks, and goes on', async (revision, results, errors) => {
  const { client, ask } = await connect(library(), { revision });
  expect(client.getNegotiatedProtocolVersion()).toBe(revision);
  for (const [name, given, message] of results) {
    expect(await client.callTool({ name, arguments: given })).toMatchObject({
      isError: true,
      content: [{ text: expect.stringContaining(message) }],
    });
  }
  for (const [name, given, message] of errors) {
    await expect(client.callTool({ name, arguments: given })).rejects.toMatchObject({
      code: ProtocolErrorCode.InvalidParams,
      message: expect.stringContaining(message),
    });
  }
  expect((await ask('routes')).total).toBe(1);
});

it.each(['2026-07-28', '2025-06-18'])('offers resources in revision %s', async (revision) => {
  const project = library();
  const { client } = await connect(project, { revision });
  const read = async (name) =>
    (await client.readResource({ uri: `signal-gate://${name}` })).contents[0].text;
  const pages = readdirSync('docs/rules').map((file) => `rules/${file.replace('.md', '')}`);
  const { resources } = await client.listResources();
  expect(resources.map(({ name }) => name).sort()).toEqual(
    ['routes', 'signal.md', ...pages].sort(),
  );
  expect(await read(pages[0])).toBe(readFileSync(`docs/${pages[0]}.md`, 'utf8'));
  expect(await read('signal.md')).not.toContain('Counter');

  project.write({ 'src/Counter.php': controller('Counter', action('lend', '/lend')) });
  expect(await read('signal.md')).toContain('Counter');
  expect(await read('routes')).toBe(project.run(['routes', '--format', 'markdown']).stdout);
  await expect(read('rules/nothing')).rejects.toThrow('not found');

  project.write({ 'src/Desk.php': php('#[S\\Controller] class {') });
  await expect(read('signal.md')).rejects.toThrow('src/Desk.php:4');
  await expect(read('routes')).rejects.toThrow('src/Desk.php:4');
});

it("gives the project's faults as tool errors, where an answer would mislead", async () => {
  const project = library().write({ 'src/Desk.php': php('#[S\\Controller] class {') });
  const { client, ask } = await connect(project);
  const { isError, content } = await client.callTool({ name: 'routes' });
  expect([isError, content[0].text]).toEqual([true, expect.stringContaining('src/Desk.php:4')]);
  expect(await ask('check', { base: 'main' })).toMatchObject({ passed: false });
});

it('serves the project that --config names, also without git', async () => {
  const project = new TestProject({
    'api/signal.json': '{ "input": "code" }',
    'api/code/Desk.php': php('class Desk {}'),
  });
  const { client, ask } = await connect(project, { args: ['--config', 'api/signal.json'] });
  expect(await ask('lookup', { symbol: 'Desk' })).toMatchObject({ file: 'code/Desk.php' });
  expect(await ask('versions')).toMatchObject({ tags: [], packages: [] });
  expect(await client.callTool({ name: 'routes', arguments: { ref: 'main' } })).toMatchObject({
    isError: true,
    content: [{ text: expect.stringContaining('not in a git repository') }],
  });
});

it('answers what was asked before its input ended, and then exits', () => {
  const call = { jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name: 'routes' } };
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, 'mcp'], {
    cwd: library().folder,
    input: `not JSON\n${JSON.stringify(call)}\n`,
    encoding: 'utf8',
  });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ id: 1, result: { structuredContent: { total: 1 } } });
  expect(stderr).toMatch(/^warning: .*JSON/);
});
