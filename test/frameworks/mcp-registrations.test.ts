import { expect, it } from 'vitest';
import { Project } from '../../src/project/project.js';
import { checkFiles, php, TestProject } from '../support/project.js';

const HANDLERS = {
  'composer.json': JSON.stringify({ require: { 'mcp/sdk': '^0.7' } }),
  'src/Loans.php': php(`class Loans {
    /** Lends a book. */ function lend(string $isbn) {}
    static function renew(int $loan) {}
    function __invoke() {}
  }`),
};

function catalogueOf(files) {
  const { folder } = new TestProject({ ...HANDLERS, ...files });
  return new Project({ cwd: folder, cache: false }).revision().catalogue;
}

const script = (calls) => `<?php\nuse Mcp\\Server;\nuse App\\Loans;\nServer::builder()${calls};`;
const rows = ({ capabilities }) => capabilities.map((it) => `${it.kind} ${it.name} ${it.handler}`);

it.each([
  ["[Loans::class, 'lend']", 'lend App\\Loans::lend'],
  ["['App\\Loans', 'renew'], 'again'", 'again App\\Loans::renew'],
  ["[new Loans(), 'lend']", 'lend App\\Loans::lend'],
  ["name: 'out', handler: (new Loans())->lend(...)", 'out App\\Loans::lend'],
  ["Loans::renew(...), 'renew'", 'renew App\\Loans::renew'],
  ['Loans::class', 'Loans App\\Loans::__invoke'],
  ["fn () => 1, 'one'", 'one server.php::one'],
  ["$container->get('x'), 'served'", 'served server.php::served'],
])('lists addTool(%s)', (given, row) => {
  expect(rows(catalogueOf({ 'server.php': script(`->addTool(${given})`) }))).toEqual([
    `tool ${row}`,
  ]);
});

it('takes descriptions, URIs and schemas from the call, or else from the handler', () => {
  const { capabilities } = catalogueOf({
    'bin/mcp': script(`
      ->addTool([Loans::class, 'lend'])
      ->setServerInfo('library', '1')
      ->addTool([Loans::class, 'lend'], 'raw', 'Title', 'As it is', null, ['type' => 'object'])
      ->addResource(fn () => '9 to 5', 'library://hours', 'hours')
      ->addResourceTemplate(function (int $id) {}, uriTemplate: 'library://{id}', name: 'loan')
      ->addPrompt([Loans::class, 'renew'], description: 'Asks' . ' nicely')
      ->build()`),
  });
  expect(capabilities).toMatchObject([
    { kind: 'prompt', description: 'Asks nicely', file: 'bin/mcp', line: 10 },
    { kind: 'resource', uri: 'library://hours', inputSchema: null },
    { uri: 'library://{id}', inputSchema: { properties: { id: { type: 'integer' } } } },
    { name: 'lend', description: 'Lends a book.', inputSchema: { required: ['isbn'] } },
    { name: 'raw', description: 'As it is' },
  ]);
  expect(capabilities.at(-1).inputSchema).toEqual({ type: 'object' });
});

it('follows the builder through variables, parameters, properties and methods', () => {
  const catalogue = catalogueOf({
    'src/Setup.php': php(`use Mcp\\Server\\Builder; use PhpMcp\\Server\\Server;
      class Setup {
        function __construct(private Builder $builder, private Loans $loans, private Chat $chat) {}
        function make(): Builder {}
        function run(Builder $given) {
          $name = 'a';
          $given->addTool([$this->loans, 'lend'], $name);
          $this->builder->addTool([$this, 'make'], 'b');
          $made = $this->make();
          $made = $made->addTool(Loans::class, 'c');
          tap(function () use ($made) { $made->addTool(Loans::class, 'd'); });
          Server::make()->withTool([Loans::class, 'lend'], 'e', 'Second');
          $this->chat->addTool(Loans::class, 'other')->withPrompt('Hello');
        }
      }`),
  });
  expect(rows(catalogue)).toEqual([
    'tool a App\\Loans::lend',
    'tool b App\\Setup::make',
    'tool c App\\Loans::__invoke',
    'tool d App\\Loans::__invoke',
    'tool e App\\Loans::lend',
  ]);
  expect([catalogue.capabilities.at(-1).description, catalogue.warnings]).toEqual(['Second', []]);
});

it('lets a registration replace a discovered handler, and warns of one that it cannot read', () => {
  const catalogue = catalogueOf({
    'src/Old.php': php('class Old { #[\\Mcp\\Capability\\Attribute\\McpTool] function lend() {} }'),
    'server.php': script("->addTool([Loans::class, 'lend'])\n->addTool($handler, name($handler))"),
  });
  expect(rows(catalogue)).toEqual(['tool lend App\\Loans::lend']);
  expect(catalogue.warnings).toEqual([expect.stringMatching(/^server.php:5: .* is not listed/)]);
});

it('tells of a change in a script outside the inputs', () => {
  const project = new TestProject();
  const server = (parameters) => script(`->addTool(fn (${parameters}) => 1, 'fee')`);
  project.commit({ ...HANDLERS, 'server.php': server('') });
  project.write({ 'server.php': server('int $days') });
  const comment = project.run(['check', '--base', 'main', '--format', 'markdown']).stdout;
  expect(comment).toMatch(/The tool `fee` now requires `days`/);
  expect(project.run(['generate', '--format', 'markdown', '--format', 'html']).status).toBe(0);
});

it.each(['Mcp\\Capability\\Attribute', 'PhpMcp\\Server\\Attributes'])(
  'lists the completions of %s',
  (namespace) => {
    const prompt = (parameters) => ({
      'src/Prompts.php': php(`use ${namespace}\\{CompletionProvider, McpPrompt};
        enum Shelf: string { case Top = 'top'; case Low = 'low'; }
        class Prompts { #[McpPrompt] function review(${parameters}) {} }`),
    });
    const { capabilities } = catalogueOf(
      prompt(`#[CompletionProvider(values: ['short', 'long'])] string $length,
        #[CompletionProvider(enum: Shelf::class)] string $shelf,
        #[CompletionProvider(provider: Titles::class)] string $title,
        string $tone`),
    );
    expect(capabilities[0].completions).toEqual({
      length: { values: ['short', 'long'] },
      shelf: { values: ['top', 'low'] },
      title: { provider: 'App\\Titles' },
    });
    const { findings } = checkFiles(prompt('#[CompletionProvider(valeus: [1])] $length'));
    expect(findings.map(({ help }) => help)).toEqual(['Did you mean `values`?']);
  },
);
