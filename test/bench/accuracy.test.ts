import { spawnSync } from 'node:child_process';
import { appendFileSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { GIT_ENVIRONMENT, ROOT, TestProject } from '../support/project.js';

const COMPOSER = JSON.stringify({ require: { 'laravel/framework': '^12' } });
const CONTROLLER = `<?php
namespace App;
class LoanController { public function index() {} public function show() {} }
`;
const route = (path, method, middleware = '') =>
  `Route::get('/${path}', [App\\LoanController::class, '${method}'])${middleware};\n`;
const routes = (...lines) => ({
  'routes/web.php': `<?php\nuse Illuminate\\Support\\Facades\\Route;\n${lines.join('')}`,
});
const AUTH = "->middleware('auth')";

/** A route is added without a guard, and guarded two commits later. */
function setUp() {
  const app = new TestProject();
  const index = route('loans', 'index', AUTH);
  app.commit({ 'composer.json': COMPOSER, 'app/LoanController.php': CONTROLLER, ...routes(index) });
  const hole = app.commit(routes(index, route('loan', 'show')));
  app.commit({ 'README.md': 'Not replayed.' });
  const fix = app.commit(routes(index, route('loan', 'show', AUTH)));
  const desk = new TestProject({ 'judgements.json': '{}' });
  desk.git('clone', '--quiet', app.folder, 'clones/acme+library');
  const run = (...args) =>
    spawnSync(
      process.execPath,
      [
        join(ROOT, 'bench/accuracy/run.js'),
        'clones',
        '--out=out',
        '--judgements=judgements.json',
        ...args,
      ],
      { cwd: desk.folder, env: { ...process.env, ...GIT_ENVIRONMENT }, encoding: 'utf8' },
    );
  return { desk, run, hole, fix };
}

/** The totals of the first table that has any, by heading. */
function totals(report) {
  const table = report.split('\n\n').find((section) => /^\| All /m.test(section));
  const rows = table.split('\n').map((line) => line.split('|').map((cell) => cell.trim()));
  return Object.fromEntries(rows[0].map((heading, column) => [heading, rows.at(-1)[column]]));
}

const findingsFile = (report) => /findings: (.*)$/m.exec(report)[1];

it('replays the commits that touch PHP, and counts unjudged blocks apart', () => {
  const { desk, run, hole } = setUp();
  const { stdout } = run();
  expect(totals(stdout)).toMatchObject({
    Commits: '2',
    Blocked: '1',
    Unjudged: '1',
    Deserved: '0',
    'Against itself': '1 of 1 pass',
  });
  expect(JSON.parse(readFileSync(findingsFile(stdout), 'utf8'))).toMatchObject({
    commit: hole,
    rule: 'controller-authorize',
  });

  const judgement = { [hole.slice(0, 9)]: { verdict: 'deserved' } };
  desk.write({ 'judgements.json': JSON.stringify({ 'acme/library': judgement }) });
  expect(totals(run().stdout)).toMatchObject({ Unjudged: '0', Deserved: '1' });
});

it('goes on from a journal that was cut short, without checking a commit twice', () => {
  const { run } = setUp();
  const journal = join(dirname(findingsFile(run('--commits=1').stdout)), 'acme+library.jsonl');
  appendFileSync(journal, '\n["check ');
  expect(totals(run().stdout)).toMatchObject({ Commits: '2', Blocked: '1' });
  expect(readFileSync(journal, 'utf8').match(/"passed"/g)).toHaveLength(3);
});

it.each([
  ['LoanController::show', '1'],
  ['LoanController::index', '0'],
])('measures a fix that names %s', (symbol, named) => {
  const { desk, run, fix } = setUp();
  const entry = { repo: 'acme/library', fix, kind: 'middleware', files: [], symbols: [symbol] };
  desk.write({ 'fixes.json': JSON.stringify([entry]) });
  expect(totals(run('--fixes', '--list=fixes.json').stdout)).toMatchObject({
    'Undoing is reported': '1',
    'Named before': named,
    'Fix is blocked': '0',
  });
});

it('names a missing clone and an unknown verdict', () => {
  const { desk, run } = setUp();
  expect(run('acme/shop')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('acme+shop'),
  });
  desk.write({ 'judgements.json': '{"acme/library": {"abcdef0": {"verdict": "fine"}}}' });
  expect(run()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('blocked-for-nothing'),
  });
});

it('finds the commit of a batch that loses a check, and tallies the verdicts on it', () => {
  const app = new TestProject();
  const plugin = (check) => ({ 'src/loans.php': `<?php function renew() {\n${check}\nsave(); }` });
  app.commit({
    'signal.json': '{ "input": "src/" }',
    ...plugin("if (!current_user_can('renew')) wp_die();"),
  });
  app.commit({ 'src/fines.php': '<?php // Before.' });
  const loss = app.commit(plugin(''));
  app.commit(plugin('// After.'));
  const { desk, run } = setUp();
  desk.git('clone', '--quiet', app.folder, 'clones/acme+plugin');
  const search = () => run('acme/plugin', '--lost-checks', '--verdicts=verdicts.json');
  desk.write({ 'verdicts.json': '[]' });
  const { stdout } = search();
  expect(totals(stdout)).toMatchObject({ Commits: '3', Findings: '1', Unjudged: '1' });
  const { repo, commit, symbol, target } = JSON.parse(readFileSync(findingsFile(stdout), 'utf8'));
  expect(commit).toBe(loss);

  const verdict = { repo, commit, symbol, target, isGone: true, reason: 'Anyone can renew.' };
  desk.write({ 'verdicts.json': JSON.stringify([verdict]) });
  expect(totals(search().stdout)).toMatchObject({ 'Really gone': '1', Unjudged: '0' });
  desk.write({ 'verdicts.json': JSON.stringify([{ ...verdict, isGone: 'yes' }]) });
  expect(search().stderr).toContain('verdicts.json must be a list of');
});
