import { expect, it } from 'vitest';
import { Project } from '../../src/project/project.js';
import { checkFiles, TestProject } from '../support/project.js';

async function capabilitiesOf(project) {
  const { catalogue } = new Project({ cwd: project.folder, cache: false }).revision();
  return catalogue.capabilities;
}

function tools(code, namespace = 'Mcp\\Capability\\Attribute') {
  return { 'src/Tools.php': `<?php\nuse ${namespace}\\McpTool;\nclass Tools {\n${code}\n}` };
}

it('lists the handlers that discovery finds, and no others', async () => {
  const found = await capabilitiesOf(TestProject.fromFixture('mcp/handlers'));
  expect(found.map((it) => [it.kind, it.name, it.handler, it.uri, it.description])).toEqual([
    ['prompt', 'review', 'App\\Catalogue::review', null, 'Asks for a review.'],
    ['resource', 'hours', 'App\\Catalogue::hours', 'library://hours', 'The opening hours.'],
    ['resource-template', 'book', 'App\\Catalogue::show', 'library://books/{isbn}', ''],
    ['tool', 'Ping', 'App\\Ping::__invoke', null, 'Answers.'],
    ['tool', 'find_books', 'App\\Catalogue::find', null, 'Finds books.\n\nThe best come first.'],
    ['tool', 'import', 'App\\Catalogue::import', null, ''],
    ['tool', 'rate', 'App\\Catalogue::rate', null, 'Gives stars.'],
    ['tool', 'renew', 'App\\Catalogue::renew', null, ''],
  ]);
  expect(found.at(-1)).toMatchObject({ file: 'src/Renewals.php', line: 9 });
});

it('takes the input schema from signature, docblock and #[Schema]', async () => {
  const found = await capabilitiesOf(TestProject.fromFixture('mcp/handlers'));
  const schemas = Object.fromEntries(found.map(({ name, inputSchema }) => [name, inputSchema]));
  expect(schemas.find_books).toEqual({
    type: 'object',
    properties: {
      text: { type: 'string', description: 'Words of the title', minLength: 2 },
      tags: { type: 'array', items: { type: 'string' } },
      years: {
        type: 'object',
        properties: { from: { type: 'integer' }, to: { type: 'integer' } },
        required: ['from', 'to'],
      },
      shelf: { type: 'string', enum: ['fiction', 'science'], default: 'fiction' },
      limit: { type: ['integer', 'null'], default: 10 },
      hint: { default: null },
    },
    required: ['text', 'tags', 'years'],
  });
  expect(schemas.rate).toEqual({
    type: 'object',
    additionalProperties: false,
    properties: {
      stars: { type: 'number', maximum: 5 },
      isbns: { type: 'array', items: { type: 'string' } },
    },
    required: ['stars'],
  });
  expect(schemas.import).toEqual({ type: 'object', properties: { raw: { type: 'string' } } });
  expect(schemas.renew.properties).toEqual({
    loan: { type: ['integer', 'string'] },
    notes: { type: 'object' },
  });
  expect(schemas.hours).toBeNull();
});

it('takes an array with string keys for an object', async () => {
  const project = new TestProject(
    tools('/** @param array<string, int> $fees */ #[McpTool] function set(array $fees) {}'),
  );
  const [{ inputSchema }] = await capabilitiesOf(project);
  expect(inputSchema.properties.fees).toEqual({
    type: 'object',
    additionalProperties: { type: 'integer' },
  });
});

it.each([
  ['PhpMcp\\Server\\Attributes', { 'php-mcp/server': '^3.0' }, 'Second'],
  ['Mcp\\Capability\\Attribute', { 'mcp/sdk': '^0.4' }, 'Second'],
  ['Mcp\\Capability\\Attribute', { 'mcp/sdk': '^0.5' }, ''],
])('knows the order of the arguments in %s with %j', async (namespace, require, description) => {
  const project = new TestProject({
    'composer.json': JSON.stringify({ require }),
    ...tools(`#[McpTool('first', 'Second')] function run() {}`, namespace),
  });
  expect(await capabilitiesOf(project)).toMatchObject([{ name: 'first', description }]);
});

it('documents handlers and tells of their changes', () => {
  const project = new TestProject();
  project.commit(tools('#[McpTool] function lend(string $isbn) {} #[McpTool] function old() {}'));
  project.write(tools('/** Lends. */ #[McpTool] function lend(string $isbn, int $days) {}'));

  const comment = project.run(['check', '--base', 'main', '--format', 'markdown']).stdout;
  expect(comment).toMatch(/The tool `lend` now requires `days`/);
  expect(comment).toMatch(/Removed tool `old`/);
  expect(project.run(['diff', '--base', 'main']).stdout).toContain('now requires');
  project.run(['generate']);
  expect(project.read('docs/signal.md')).toMatch(/lend[^]*days/);
  expect(project.read('docs/signal.json')).toContain('"days"');
});

it('reports a missing import and a misspelt argument', () => {
  const { findings } = checkFiles(
    tools(`#[McpTool(descripton: 'x')] function a() {} #[McpPrompt] function b() {}`),
  );
  expect(findings.map(({ help }) => help).sort()).toEqual([
    'Add `use Mcp\\Capability\\Attribute\\McpPrompt;`.',
    'Did you mean `description`?',
  ]);
});
