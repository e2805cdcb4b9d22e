import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { SaxesParser } from 'saxes';
import { expect, it, vi } from 'vitest';
import { block, docblock, MANIFEST } from '../../doctest/support.js';
import { CLI, php, temporaryFolder, TestProject } from '../../support/project.js';
import { run } from '../support/composer.js';

const LIBRARY = {
  'composer.json': MANIFEST,
  'src/Late.php': php('class Late extends \\RuntimeException {}'),
  'src/Desk.php': php(`class Desk {
  static function fee(int $days): int { return $days < 0 ? throw new Late('too early') : $days * 2; }
}`),
};

function installed(files) {
  const project = new TestProject({ ...LIBRARY, ...files });
  run('composer', ['dump-autoload', '--no-interaction'], { cwd: project.folder });
  return project;
}

/** A file whose one example has its fence on line 6. */
function documented(name, code, info) {
  return {
    [`src/${name}.php`]: php(`${docblock('# Examples', block(code, info))} class ${name} {}`),
  };
}

function casesIn(xml) {
  const cases = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    if (name === 'testcase') cases.push({ ...attributes });
    if (name === 'failure') cases.at(-1).failure = attributes.message;
    if (name === 'skipped') cases.at(-1).skipped = true;
  });
  parser.write(xml).close();
  return cases;
}

const THROW = 'App\\Desk::fee(-1);';

const PASSING = {
  Bare: ['assert(App\\Desk::fee(2) === 4);'],
  Tagged: ['<?php\ndeclare(strict_types=1);\nuse App\\Desk;\nassert(Desk::fee(1) === 2);'],
  Namespaced: ['namespace App;\nassert(Desk::fee(1) === 2);'],
  Globals: ['$a = 1; function one() { global $a; return $a; } assert(one() === 1);'],
  Isolated: ['function one() {} assert(!isset($a));'],
  Exits: ['exit(0);'],
  Silenced: ['@file_get_contents("nothing"); trigger_error("old", E_USER_DEPRECATED);'],
  ReadsInput: ['assert(stream_get_contents(STDIN) === "");'],
  AnyThrow: [THROW, 'php,must_throw'],
  AnyError: ['intdiv(1, 0);', 'php,must_throw'],
  FullName: [THROW, 'php,must_throw(\\App\\Late)'],
  Subclass: [THROW, 'php,must_throw(RuntimeException)'],
  Neighbour: [THROW, 'php,must_throw(Late)'],
  Imported: [`use App\\Late as Overdue; ${THROW}`, 'php,must_throw(Overdue)'],
  DeclaredInside: ['class Own extends Exception {} throw new Own();', 'php,must_throw(Own)'],
  NamedAssertion: ['assert(false);', 'php,must_throw(AssertionError)'],
};

/** Each with the line and the message of its failure. */
const FAILING = {
  Assertion: ['1;\nassert(1 === 2);', 'php', 8, 'AssertionError: assert(1 === 2)'],
  AfterTag: ['<?php\n\nassert(false);', 'php', 9, 'AssertionError'],
  Uncaught: [`1;\n${THROW}`, 'php', 8, 'App\\Late: too early'],
  Syntax: ['1;\n$a = ;', 'php', 8, 'ParseError'],
  Unclosed: ['1;\nif (1) {\n2;', 'php', 9, "Unclosed '{' on line 8"],
  Fatal: ['function a() {}\nfunction a() {}', 'php', 8, 'src/Fatal.php:7'],
  Warns: ['1;\necho $nothing;', 'php', 8, 'Warning: Undefined variable $nothing'],
  Status: ['exit(3);', 'php', 6, 'exited with status 3'],
  Destructor: ['$a = new class { function __destruct() { throw new Error(); } };', 'php', 6, '255'],
  Memory: ['ini_set("memory_limit", "8M"); for (;;) $a[] = [1];', 'php', 7, 'memory size'],
  Floods: ['for (;;) echo str_repeat("x", 65536);', 'php', 6, 'printed more than 16 MiB'],
  Bytes: ['throw new Exception("\\xff<&\\x1b");', 'php', 7, '\ufffd<&\ufffd'],
  NoThrow: ['1;', 'php,must_throw', 6, 'threw nothing'],
  ExitsInstead: ['exit(0);', 'php,must_throw', 6, 'but exited'],
  SyntaxInstead: ['$a = ;', 'php,must_throw', 7, 'ParseError'],
  SyntaxAsError: ['$a = ;', 'php,must_throw(Error)', 7, 'ParseError'],
  AssertsInstead: ['assert(false);', 'php,must_throw', 7, 'AssertionError'],
  Misspelt: ['App\\Dsk::fee(-1);', 'php,must_throw', 7, 'not found'],
  WrongClass: [THROW, 'php,must_throw(LogicException)', 7, 'must throw LogicException'],
  NoClass: [THROW, 'php,must_throw(Lat)', 6, 'no such class'],
  BadMarker: ['1;', 'php,must_trow', 6, 'Did you mean `must_throw`?'],
};

it('judges each kind of example, and points at the line of its failure', () => {
  const examples = Object.entries({ ...PASSING, ...FAILING, Ignored: ['exit(1);', 'php,ignore'] });
  const files = examples.map(([name, [code, info]]) => documented(name, code, info));
  const project = installed(Object.assign({}, ...files));
  const { status, stdout } = project.run(['doctest', '--format', 'junit', '--timeout', '300']);
  const cases = casesIn(stdout);
  const caseOf = (name) => cases.find(({ classname }) => classname === `App\\${name}`);

  expect([status, cases.length]).toEqual([1, examples.length]);
  for (const name of Object.keys(PASSING)) expect.soft(caseOf(name).failure, name).toBeUndefined();
  for (const [name, [, , line, message]] of Object.entries(FAILING)) {
    const expected = { line: String(line), failure: expect.stringContaining(message) };
    expect.soft(caseOf(name), name).toMatchObject(expected);
  }
  expect(caseOf('Ignored').skipped).toBe(true);
  expect(stdout).not.toMatch(/signal-gate-(test|doctest)-/);
});

it('reports as text, for READMEs too', () => {
  const project = installed({
    ...documented('Good', '1;'),
    'src/README.md': `# Examples\n\n${block(`echo "before\\n";\n${THROW}`)}`,
  });
  expect(project.run(['doctest'])).toMatchObject({
    status: 1,
    stdout: `src/README.md:5: App
  App\\Late: too early
  at src/Desk.php:5
  | before

2 examples: 1 passed, 1 failed, 0 ignored
`,
  });
  expect(project.run(['doctest', '--filter', 'Good']).status).toBe(0);
});

it('runs no more at once than --jobs allows', () => {
  const code = 'assert(@mkdir("busy")); usleep(200000); rmdir("busy");';
  const project = installed({ ...documented('A', code), ...documented('B', code) });
  expect(project.run(['doctest', '--jobs', '1']).status).toBe(0);

  const meet = (own, other) => `touch("${own}"); while (!file_exists("${other}")) usleep(1000);`;
  project.write({ ...documented('A', meet('a', 'b')), ...documented('B', meet('b', 'a')) });
  expect(project.run(['doctest', '--jobs', '2']).status).toBe(0);
});

/** Starts a child that holds a lock for as long as it lives, and then waits. */
const WITH_CHILD = `$child = '$f = fopen("lock", "c"); flock($f, LOCK_EX); touch("held"); sleep(600);';
$process = proc_open([PHP_BINARY, '-r', $child], [], $pipes);
sleep(600);`;

function expectChildGone(project) {
  expect(existsSync(project.path('held'))).toBe(true);
  const code = 'echo flock(fopen("lock", "c"), LOCK_EX | LOCK_NB) ? "free" : "held";';
  const state = () => run('php', ['-r', code], { cwd: project.folder });
  return vi.waitFor(() => expect(state()).toBe('free'), 30_000);
}

it('kills an example that takes too long, with its children', async () => {
  const project = installed(documented('Slow', WITH_CHILD));
  const { status, stdout } = project.run(['doctest', '--timeout', '5']);
  expect([status, stdout]).toEqual([1, expect.stringContaining('did not end within 5 s')]);
  await expectChildGone(project);
});

it('leaves no process and no file behind when it is interrupted', async () => {
  const project = installed(documented('Slow', WITH_CHILD));
  const TMPDIR = temporaryFolder();
  const options = { cwd: project.folder, env: { ...process.env, TMPDIR } };
  const command = spawn(process.execPath, [CLI, 'doctest', '--timeout', '600'], options);
  await vi.waitFor(() => statSync(project.path('held')), 60_000);
  command.kill('SIGINT');
  expect(await once(command, 'exit')).toEqual([null, 'SIGINT']);
  await expectChildGone(project);
  expect(readdirSync(TMPDIR)).toEqual([]);
});

it('needs the autoloader or a bootstrap file, and one that works', () => {
  const project = new TestProject({
    ...LIBRARY,
    ...documented('Throws', THROW, 'php,must_throw'),
    'boot.php': '<?php require "src/Late.php"; require "src/Desk.php";',
  });
  const outcome = (...flags) => {
    const { status, stderr } = project.run(['doctest', ...flags]);
    return [status, stderr];
  };
  expect(outcome()).toEqual([2, expect.stringContaining('Run `composer install`')]);
  expect(outcome('--bootstrap', 'boot.php')).toEqual([0, '']);
  project.write({ 'vendor/autoload.php': '<?php throw new Exception("needs PHP 9");' });
  expect(outcome()).toEqual([2, expect.stringMatching(/needs PHP 9\nat vendor\/autoload.php:1/)]);
  expect(outcome('--php', 'true')).toEqual([2, expect.stringContaining('does not work as a PHP')]);
});

it('says once that there is no autoloader, if an example needs one', () => {
  const project = new TestProject({
    'src/fees.php': php('function fee() {}'),
    ...documented('Alone', 'assert(1 + 1 === 2);'),
  });
  expect(project.run(['doctest']).status).toBe(0);
  project.write({ ...documented('One', 'App\\fee();'), ...documented('Two', 'new App\\One();') });
  const { status, stdout, stderr } = project.run(['doctest']);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^.*no autoloader.*`App\\fee` from src\/fees.php.*--bootstrap.\n$/);
  expect(project.run(['doctest', 'src/Two.php']).stderr).toContain('`App\\One` from src/One.php');
});

it('names the file that the autoloader leaves out', () => {
  const project = installed({
    'src/fees.php': php('function fee() {}'),
    ...documented('One', 'App\\fee();'),
  });
  const { status, stdout } = project.run(['doctest']);
  expect([status, stdout]).toEqual([1, expect.stringContaining('src/fees.php declares it')]);
});

it('runs the examples of the paths that it is given', () => {
  const page = `# Examples\n\n${block('assert(App\\Desk::fee(1) === 2);')}`;
  const project = installed({
    ...documented('One', '1;'),
    ...documented('OneMore', '1;'),
    ...documented('Old', '1;'),
    'signal.json': '{ "input": "src", "exclude": ["src/Old.php"] }',
    'src/Loans/Loan.php': documented('Loan', '1;')['src/Loan.php'],
    'src/Loans/README.md': page,
    'tools/Tool.php': documented('Tool', '1;')['src/Tool.php'],
    'guide/a b.md': page,
  });
  const filesOf = (paths, options) => {
    const { status, stdout } = project.run(['doctest', '--format', 'junit', ...paths], options);
    expect(status).toBe(0);
    return casesIn(stdout).map(({ file }) => file);
  };
  const loans = ['src/Loans/Loan.php', 'src/Loans/README.md'];
  expect(filesOf(['src/One.php'])).toEqual(['src/One.php']);
  expect(filesOf(['./src/Loans/', project.path(loans[1])])).toEqual(loans);
  expect(filesOf(['.'])).toEqual([...loans, 'src/One.php', 'src/OneMore.php']);
  expect(filesOf(['src/Old.php', 'tools', 'guide'])).toEqual([
    'guide/a b.md',
    'src/Old.php',
    'tools/Tool.php',
  ]);
  expect(filesOf(['One.php', '--config', '../signal.json'], { cwd: 'src' })).toHaveLength(1);
  project.write({ 'src/Old.php': null, 'src/OneMore.php': `<?php /** ${page} */ class {` });
  expect(filesOf(['src/One.php'])).toEqual(['src/One.php']);
});

it('passes with a warning where there is no example', () => {
  expect(new TestProject(LIBRARY).run(['doctest'])).toEqual({
    status: 0,
    stdout: '0 examples: 0 passed, 0 failed, 0 ignored\n',
    stderr: expect.stringContaining('warning: No examples were found'),
  });
});
