import { describe, expect, it } from 'vitest';
import { renderReport } from '../../src/report/formats.js';
import { checkChange, checkFiles, php, TestProject } from '../support/project.js';
import { result } from './support.js';

const json = JSON.stringify;
const CODE = { 'src/A.php': php('class A {}') };
const APPLICATION = {
  'composer.json': json({ require: { 'laravel/framework': '^12.0' } }),
  'app/A.php': php('class A {}'),
  'routes/web.php': `<?php
use Illuminate\\Support\\Facades\\Route;
Route::get('a', fn () => 1)->middleware('auth');
Route::get('b', fn () => 1)->middleware(random_name());`,
};

describe('what was seen', () => {
  it('is counted by framework in each command', () => {
    const project = new TestProject();
    project.commit(APPLICATION);
    for (const command of [['check'], ['routes'], ['diff', '--base', 'main']]) {
      expect(project.json(...command).coverage).toMatchObject({
        files: 1,
        entryPoints: 2,
        unknown: 1,
        frameworks: [{ name: 'laravel', entryPoints: 2, unknown: 1 }],
        isBlind: false,
      });
      expect(project.run(command).stdout).toContain(
        'Seen: 1 PHP file and 2 entry points (laravel), 1 with unknown access.',
      );
    }
  });

  const gap = {
    kind: 'route-file',
    file: 'routes/old.php',
    message: 'Unmounted.',
    remedy: 'Mount it.',
  };
  const report = (isNew) =>
    result({
      coverage: {
        files: 9,
        entryPoints: 5,
        unknown: 0,
        frameworks: [
          { name: 'laravel', entryPoints: 3, unknown: 0 },
          { name: 'livewire', entryPoints: 2, unknown: 0 },
        ],
        isBlind: false,
        gaps: [{ ...gap, isNew }],
      },
      warnings: ['routes/old.php: Unmounted. Mount it.'],
    });

  it.each(['text', 'markdown', 'summary', 'github', 'sarif', 'junit'])(
    'is a line in %s',
    (format) => {
      expect(renderReport(format, report(false))).toContain(
        'Seen: 9 PHP files and 5 entry points (3 laravel, 2 livewire), none with unknown access. Not read: 1 place.',
      );
    },
  );

  it.each([false, true])('comes with each gap once, folded unless it is new (%s)', (isNew) => {
    const markdown = renderReport('markdown', report(isNew));
    expect(markdown.match(/Unmounted. Mount it./g)).toHaveLength(1);
    expect(markdown.includes('<details>')).toBe(!isNew);
  });
});

describe('a check that saw no entry point', () => {
  const requiring = (rest) => ({
    'composer.json': json({ require: { 'laravel/framework': '*' }, ...rest }),
  });

  it.each([
    ['a front controller', { 'public/index.php': '<?php' }],
    ['a framework', requiring({ name: 'shop/shop', type: 'project' })],
    ['a WordPress header', { 'desk.php': '<?php // Plugin Name: Desk' }],
  ])('says so in its verdict, and passes, where there is %s', (_, files) => {
    const project = new TestProject({ ...CODE, ...files });
    const { status, stdout, stderr } = project.run(['check']);
    expect(stdout).toMatch(
      /\nPassed, but saw no entry point in this web application: no new findings\n$/,
    );
    expect([status, stderr.match(/^warning:/gm).length]).toEqual([0, 1]);
    expect(project.run(['check', '-f', 'markdown']).stdout).toMatch(
      /^### ⚠️ .* but saw no entry point/,
    );
  });

  it.each([
    ['a library', {}],
    ['a package for a framework', requiring({ name: 'shop/till' })],
  ])('is an ordinary pass in %s', (_, files) => {
    expect(new TestProject({ ...CODE, ...files }).run(['check'])).toEqual({
      status: 0,
      stdout: 'Seen: 1 PHP file and no entry points.\nPassed: no new findings\n',
      stderr: '',
    });
  });
});

describe('PHP outside the inputs', () => {
  const outside = { 'modules/Desk/A.php': '<?php', 'modules/Till/B.php': '<?php' };

  it('is named with the remedy, and fails nothing', () => {
    const { passed, coverage, warnings } = checkFiles({ ...CODE, ...outside });
    expect(passed).toBe(true);
    expect(coverage.gaps).toMatchObject([
      { kind: 'outside-inputs', file: 'modules', isNew: false },
    ]);
    expect(warnings).toEqual([
      expect.stringMatching(/^modules: .*2 PHP files.*`input`.*`exclude`/),
    ]);
  });

  it('is narrowed to what lies beside an input', () => {
    const { coverage } = checkFiles({ ...outside, 'signal.json': json({ input: 'modules/Desk' }) });
    expect(coverage.gaps).toMatchObject([{ file: 'modules/Till' }]);
  });

  it('is not tests, set-up code, templates, tools or what is excluded', () => {
    const files = [
      'tests/A',
      'qa/A',
      'config/a',
      'resources/views/a',
      'rector',
      'public/index',
      'old/A',
    ];
    const { coverage } = checkFiles({
      ...CODE,
      ...Object.fromEntries(files.map((file) => [`${file}.php`, '<?php'])),
      'composer.json': json({ 'autoload-dev': { 'psr-4': { 'Qa\\': 'qa/' } } }),
      'signal.json': json({ exclude: ['old'] }),
    });
    expect(coverage.gaps).toEqual([]);
  });

  it('is new only in a folder that the base did not leave out', () => {
    const edits = { 'modules/C.php': '<?php', 'admin/D.php': '<?php' };
    expect(checkChange({ ...CODE, ...outside }, edits).coverage.gaps).toMatchObject([
      { file: 'admin', isNew: true },
      { file: 'modules', isNew: false },
    ]);
  });
});

describe('a package that adds routes', () => {
  const requiring = (...names) => ({
    'composer.json': json({
      require: Object.fromEntries(['laravel/framework', ...names].map((name) => [name, '^12.0'])),
      'require-dev': { 'laravel/telescope': '*' },
    }),
  });

  it('is named, as new when it is added, and fails nothing', () => {
    const { coverage, findings } = checkChange(
      { ...APPLICATION, ...requiring('laravel/fortify') },
      requiring('laravel/fortify', 'laravel/horizon'),
    );
    expect(coverage.gaps.filter(({ kind }) => kind === 'package')).toMatchObject([
      {
        kind: 'package',
        message: expect.stringContaining(': laravel/fortify, laravel/horizon.'),
        isNew: true,
      },
    ]);
    expect(findings.filter(({ state }) => state === 'new')).toEqual([]);
  });

  it('does not make a library count as a web application', () => {
    const manifest = { name: 'library/keys', require: { 'laravel/passport': '*' } };
    expect(checkFiles({ ...CODE, 'composer.json': json(manifest) }).coverage.isBlind).toBe(false);
  });
});
