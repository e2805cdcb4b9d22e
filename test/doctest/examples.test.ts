import { describe, expect, it } from 'vitest';
import { blocksIn } from '../../src/doctest/blocks.js';
import { findExamples } from '../../src/doctest/examples.js';
import { scriptOf } from '../../src/doctest/script.js';
import { Project } from '../../src/project/project.js';
import { php, TestProject } from '../support/project.js';
import { block, docblock, MANIFEST } from './support.js';

describe('the blocks of a text', () => {
  it('are the php blocks of the two sections and their subsections', () => {
    const text = [
      block('before'),
      '## Examples',
      block('first'),
      block('shell', 'sh'),
      block('unlabelled', ''),
      block('other language', 'phpunit'),
      `<!--\n${block('commented out')}\n-->`,
      '### In a list',
      '- item\n\n  ~~~PHP\n  nested\n  ~~~',
      '## Notes',
      block('after'),
      '**Exceptions:**\n===',
      block('# Notes\nlast'),
    ].join('\n\n');
    expect(blocksIn(text).map(({ code }) => code)).toEqual([
      'first\n',
      'nested\n',
      '# Notes\nlast\n',
    ]);
  });

  it.each([
    ['php title="a b.php" {1,2}', { kind: 'succeed' }],
    ['php,ignore', { kind: 'ignore' }],
    ['php, must_throw, ignore', { kind: 'ignore' }],
    ['php,must_throw', { kind: 'throw' }],
    ['php must_throw( \\App\\Late )', { kind: 'throw', exception: '\\App\\Late' }],
    ['php,must_throw(App\\ignore)', { kind: 'throw', exception: 'App\\ignore' }],
    ['php,ignroe', { kind: 'invalid', problem: expect.stringContaining('mean `ignore`') }],
    ['php,must_throw(A', { kind: 'invalid', problem: expect.stringContaining('not a marker') }],
    ['php,must_throw(A),must_throw(B)', { kind: 'invalid', problem: expect.any(String) }],
  ])('take their markers from %s', (info, expectation) => {
    expect(blocksIn(`# Examples\n${block('1;', info)}`)[0].expectation).toEqual(expectation);
  });
});

it.each([
  ['echo 1;', '<?php echo 1;'],
  ['\n<?php\necho 1;', '<?php \n\necho 1;'],
  ['// a.php\n<?php echo 1;', '<?php // a.php\n echo 1;'],
  ['<p><?= 1 ?></p>', '<p><?= 1 ?></p>'],
  ['echo "<?php";', '<?php echo "<?php";'],
])('keeps the lines of %j in its script', (code, script) => {
  expect(scriptOf({ code })).toBe(script);
});

it.each(['\n', '\r\n'])('finds each example at its line, with %j ending the lines', (end) => {
  const example = docblock('# Examples', block('1;'));
  const afterTags = docblock('@return array{', '  a: int', '} Text', '', '# Examples', block('1;'));
  const code = php(`${example}
class Desk {
${example}
const A = 1, B = 2;
${example}
private $clerk;
${afterTags}
function lend() {}
}
${example}
function fee() {}`);
  const project = new TestProject({
    'composer.json': MANIFEST,
    'src/Desk.php': code.replaceAll('\n', end),
    'src/README.md': `# App\n\n## Examples\n\n${block('1;')}`.replaceAll('\n', end),
    'README.md': `# Examples\n${block('1;')}`,
  });
  const examples = findExamples(new Project({ cwd: project.folder, cache: false }).codebase());
  expect(examples.map(({ symbol, file, line }) => `${file}:${line} ${symbol}`)).toEqual([
    'src/Desk.php:6 App\\Desk',
    'src/Desk.php:13 App\\Desk::A',
    'src/Desk.php:20 App\\Desk::$clerk',
    'src/Desk.php:31 App\\Desk::lend',
    'src/Desk.php:39 App\\fee',
    'src/README.md:5 App',
  ]);
});

describe('the command', () => {
  const desk = { 'src/Desk.php': php(`${docblock('# Examples', block('1;'))} class Desk {}`) };

  it('says what to install when there is no PHP', () => {
    const project = new TestProject(desk);
    const { status, stdout, stderr } = project.run(['doctest'], { env: { PATH: project.folder } });
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/`php` was not found\. Install .*apt install php-cli.*--php/);
  });

  it.each([
    [['--timeout', 'soon'], {}, 'a number above 0'],
    [['--jobs', '0'], {}, 'a whole number'],
    [['--bootstrap', 'boot.php'], {}, 'boot.php does not exist'],
    [['src/Nothing.php'], {}, 'src/Nothing.php does not exist'],
    [['..'], {}, 'outside the project'],
    [['--filter', 'Shelf'], {}, 'No example has `Shelf`'],
    [[], { 'src/Broken.php': `${desk['src/Desk.php']} class {` }, 'src/Broken.php:'],
  ])('cannot run with %j %#', (flags, files, message) => {
    const { status, stderr } = new TestProject({ ...desk, ...files }).run(['doctest', ...flags]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});
