import { describe, expect, it } from 'vitest';
import { findingsOf } from '../../support/project.js';
import { application, withController } from './support.js';

const SIGNAL = '\\JustSteveKing\\Signal\\Attributes';
const job = (name) => ({
  [`app/${name}.php`]: `class ${name} implements ShouldQueue { public $queue = 'mail'; }`,
});
const infer = (value) => ({ 'signal.json': JSON.stringify({ infer: value }) });
const FILES = withController(
  "function store(Request $request) { $request->validate(['isbn' => 'required']); }",
  job('Remind'),
);
const ANNOTATED = {
  ...job('Sweep'),
  'app/Remind.php': `#[${SIGNAL}\\Job('Nudges', queue: 'slow')] /** Reminds. */ class Remind implements ShouldQueue { public $queue = 'mail'; }`,
  ...withController(`#[${SIGNAL}\\Validates('title')]
    function store(Request $request) { $request->validate(['isbn' => 'required']); event(new Lent); }`),
};

describe('inference', () => {
  it('is off where a Signal attribute is used, and where signal.json says so', async () => {
    const annotated = application('laravel', ANNOTATED);
    expect(Object.keys(await annotated.records())).toEqual(['LoanController', 'Remind']);
    expect(annotated.project.read('docs/signal.md')).not.toMatch(/inferred/i);
    expect(annotated.changes(job('Index'))).toEqual([]);
    expect(await application('laravel', { ...FILES, ...infer(false) }).records()).toEqual({});
  });

  it("fills in only what Signal's attributes leave blank", async () => {
    const { Remind, Sweep, LoanController } = await application('laravel', {
      ...ANNOTATED,
      ...infer(true),
    }).records();
    expect(Remind).toMatchObject({ description: 'Nudges', queue: 'slow' });
    expect(Remind).not.toHaveProperty('inferred');
    expect(Sweep).toMatchObject({ queue: 'mail', inferred: true });
    expect(LoanController.methods).toMatchObject([
      {
        validates: [{ field: 'title' }],
        emits: [{ event: 'App\\Lent' }],
        inferred_notes: ['route', 'emits'],
      },
    ]);
  });

  it('is no change when it is turned on or off', () => {
    expect(application('laravel', { ...FILES, ...infer(false) }).changes(infer(true))).toEqual([]);
    expect(application('laravel', FILES).changes(infer(false))).toEqual([]);
  });

  it('takes only true or false', () => {
    const { status, stderr } = application('laravel', infer('yes')).project.run(['generate']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('infer')]);
  });

  it('gives no rule anything to find', () => {
    const policy = { 'signal.policy.yml': 'extends: [strict]' };
    const findingsWith = (value) =>
      application('laravel', { ...FILES, ...policy, ...infer(value) }).project.json('check')
        .findings;
    expect(findingsWith(true)).toEqual(findingsWith(false));
  });

  it('warns of a broken file that only it opens, and goes on', () => {
    const { project } = application('laravel', { ...FILES, 'app/Stub.php': 'class {{ name }} {}' });
    const { status, stderr } = project.run(['generate']);
    expect([status, stderr]).toEqual([0, expect.stringContaining('app/Stub.php:2')]);
  });
});

describe('committed documentation', () => {
  const POLICY = { 'signal.policy.yml': 'rules: { docs-up-to-date: error }' };
  const staleFiles = (project) => findingsOf(project.json('check'), 'docs-up-to-date');

  it('may lack the inferred records, until it is written again', () => {
    const { project } = application('laravel', { ...FILES, ...POLICY, ...infer(false) });
    project.run(['generate']);
    project.write({ 'signal.json': null });
    expect(project.run(['generate', '--check']).status).toBe(0);
    expect(staleFiles(project)).toEqual([]);
    project.run(['generate']);
    expect(project.read('docs/signal.md')).toContain('## Jobs');
  });

  it('is held to them by `generate --check`, and by the gate only on request', () => {
    const { project, edit } = application('laravel', { ...FILES, ...POLICY });
    project.run(['generate']);
    expect(project.run(['generate', '--check']).status).toBe(0);
    edit(job('Sweep'));
    expect(project.run(['generate', '--check']).status).toBe(1);
    expect(staleFiles(project)).toEqual([]);
    expect(staleFiles(edit(infer(true)))).toHaveLength(2);
  });

  it('is still held to its endpoints by the gate', () => {
    const { project, edit } = application('laravel', { ...FILES, ...POLICY });
    project.run(['generate']);
    expect(staleFiles(edit({ 'routes/web.php': "Route::get('/', fn () => 1);" }))).toHaveLength(2);
  });
});

it('shows the same records in signal.md and on the site', () => {
  const { project } = application('laravel', FILES);
  project.run(['generate', '--format', 'markdown,html']);
  expect(project.read('docs/signal.md')).toMatch(
    /## Controllers\s+### LoanController\s+_Inferred from the code._.*`POST \/loans` \(open\).*`isbn` \| `required`.*## Jobs.*\*\*Queue:\*\* `mail`/s,
  );
  const textOf = (name) => {
    const [, page] = new RegExp(`href="([^"]*)" title="App\\\\${name}"`).exec(
      project.read('docs/index.html'),
    );
    return project.read(`docs/${page}`).replace(/<.*?>/g, ' ').replace(/\s+/g, ' ');
  };
  expect(textOf('Remind')).toMatch(/job inferred .* Queue mail/);
  expect(textOf('LoanController')).toContain('Validates isbn : required');
});

it('shows closures and inherited handlers on the site, though no class declares them', () => {
  const { project } = application('laravel', {
    'routes/web.php': `Route::post('/fines', fn (Request $request) => $request->validate(['amount' => 'numeric']));
      Route::post('/loans', [App\\Desk::class, 'store']);`,
    'routes/console.php': "Schedule::command('model:prune')->daily();",
    'app/Desk.php': 'class Desk extends Base {}',
    'app/Base.php': 'abstract class Base { function store() { Remind::dispatch(); } }',
  });
  project.run(['generate', '--format', 'html']);
  const textOf = (page) =>
    project.read(`docs/${page}.html`).replace(/<.*?>/g, ' ').replace(/\s+/g, ' ');
  expect(textOf('index')).toMatch(
    /model:prune .*Schedule daily\(\) .* POST \/fines Validates amount : numeric/,
  );
  expect(textOf('site/class-app-desk')).toMatch(/store\(\) Dispatches App\\ ?Remind/);
});

it('warns of a Signal attribute that lacks its import, and stops at one that PHP would refuse', () => {
  const desk = (attribute) => ({
    'app/Desk.php': `use JustSteveKing\\Signal\\Attributes\\Service; #[${attribute}] class Desk {}`,
  });
  const { project, edit } = application('laravel', desk("Repository('Keeps loans')"));
  expect(project.run(['generate'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('app/Desk.php:2'),
  });
  expect(edit(desk('Service')).run(['generate']).status).toBe(2);
});
