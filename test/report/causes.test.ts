import { describe, expect, it } from 'vitest';
import { renderChanges } from '../../src/report/changes.js';
import { renderMarkdown } from '../../src/report/markdown.js';
import { TestProject } from '../support/project.js';
import { change, endpoint, finding, renderedElements, result, waiver } from './support.js';

const many = (length, make) => Array.from({ length }, (_, index) => make(index));
const count = (text, part) => text.split(part).length - 1;
const codeIn = (markdown) =>
  renderedElements(markdown)
    .filter(({ name }) => name === 'code')
    .map(({ text }) => text);
const unguarded = (index, rest) =>
  finding({
    symbol: `App\\Loans::run${index}`,
    line: index + 1,
    message: `\`GET /loans/${index}\` has no guard.`,
    ...rest,
  });

describe('findings with one cause', () => {
  it('are one item that names every route', () => {
    const markdown = renderMarkdown(result({ findings: many(13, unguarded) }));
    expect(markdown).toContain('**13 places** (controller-authorize)');
    expect([count(markdown, 'has no guard'), count(markdown, 'Add an')]).toEqual([1, 1]);
    expect(markdown).toContain('Each of these routes has no guard.');
    expect(markdown).toContain('<summary>9 more</summary>');
    expect(codeIn(markdown)).toEqual(expect.arrayContaining(many(13, (it) => `GET /loans/${it}`)));
  });

  it('keep their message where only the line differs', () => {
    const message = '`Ledger` is deprecated.';
    const markdown = renderMarkdown(
      result({ findings: many(3, (line) => finding({ line, message })) }),
    );
    expect(count(markdown, message)).toBe(1);
    expect(markdown.match(/^- `src\/LoanController.php:\d`$/gm)).toHaveLength(3);
  });

  it.each([
    { severity: 'warning' },
    { rule: 'other' },
    { help: 'Do otherwise.' },
    { suggestion: '#[Guard]' },
    { message: '`GET /loans/1` lets in any signed-in user.' },
  ])('are not taken to include one with %j', (difference) => {
    const markdown = renderMarkdown(result({ findings: [unguarded(0), unguarded(1, difference)] }));
    expect(markdown).not.toContain('places');
  });

  it('keep their item in a shortened report, however many they are', () => {
    const markdown = renderMarkdown(result({ findings: many(5000, unguarded) }), {
      maxBytes: 20_000,
    });
    expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(20_000);
    expect(markdown).toContain('This report was shortened');
    expect(markdown).toContain(`_${5000 - count(markdown, 'GET /loans/')} not shown._`);
  });
});

describe('a guard that a handler with two routes loses', () => {
  const controller = (body) => `<?php
namespace App;
use Illuminate\\Support\\Facades\\Gate;
class Loans { public function update(Loan $loan) { ${body} return []; } }`;
  const routes = (middleware) => `<?php
use Illuminate\\Support\\Facades\\Route;
Route::put('loans/{loan}', [App\\Loans::class, 'update'])${middleware};
Route::post('v2/loans/{loan}', [App\\Loans::class, 'update'])${middleware};`;
  const commentOn = (edits) => {
    const project = new TestProject();
    project.commit({
      'composer.json': '{ "require": { "laravel/framework": "^12.0" } }',
      'app/Loan.php':
        '<?php namespace App; class Loan extends \\Illuminate\\Database\\Eloquent\\Model {}',
      'app/Loans.php': controller("Gate::authorize('update', $loan);"),
      'routes/web.php': routes("->middleware('auth')"),
    });
    return project.write(edits).run(['check', '--base', 'main', '--format', 'markdown']).stdout;
  };

  it('is said once, with both routes, the subject, and what holds before and now', () => {
    const markdown = commentOn({ 'app/Loans.php': controller('') });
    expect(markdown).toContain('Before: requires `update` on `$loan`');
    expect(markdown).toContain('Now: admits any signed-in user');
    expect(count(markdown, '`PUT /loans/{loan}`')).toBe(1);
    expect(count(markdown, '`POST /v2/loans/{loan}`')).toBe(1);
    expect(markdown).not.toContain('Access changes');
  });

  it('is one item also where two rules find it', () => {
    const markdown = commentOn({ 'app/Loans.php': controller(''), 'routes/web.php': routes('') });
    expect(markdown).toContain('(no-weakened-authorization, controller-authorize');
    expect(count(markdown, 'has no guard')).toBe(1);
  });

  it("is no change where only the parameter's name is new", () => {
    const edit = (code) => code.replaceAll('$loan', '$it');
    const edits = { 'app/Loans.php': edit(controller("Gate::authorize('update', $loan);")) };
    expect(commentOn(edits)).not.toContain('documentation change');
  });
});

it('routes that lose one guard and keep different ones are one item, with a count for each level', () => {
  const kept = [['open'], ['authorized', 'b'], ['authorized', 'c']];
  const changes = kept.map(([access, ...others], index) =>
    change(
      { endpoints: [endpoint(`GET /loans/${index}`, 'authorized', 'a', ...others)] },
      { endpoints: [endpoint(`GET /loans/${index}`, access, ...others)] },
      { symbol: `App\\Loans::run${index}` },
    ),
  );
  const rule = 'no-weakened-authorization';
  const findings = many(3, (index) =>
    unguarded(index, { rule, message: `\`GET /loans/${index}\` no longer requires \`a\`.` }),
  );
  expect(renderMarkdown(result({ findings, changes }))).toContain(
    [
      'Each of these routes no longer requires `a`.',
      'Now, for 1 of them: **has no guard**',
      'Now, for 2 of them: checks a role or ability',
    ].join('  \n'),
  );
});

it('a route that loses several guards has one sentence', () => {
  const findings = ['a', 'b', 'c'].map((target) =>
    finding({
      rule: 'no-weakened-authorization',
      target,
      message: `\`GET /x\` no longer requires \`${target}\`.`,
    }),
  );
  const markdown = renderMarkdown(result({ findings }));
  expect(markdown.match(/^.*no longer.*$/gm)).toEqual([
    '`GET /x` no longer requires `a`, `b` and `c`.',
  ]);
});

describe('routes that changed alike', () => {
  const sentences = (before, after) => {
    const side = (make, index) => make && { endpoints: [make(index)] };
    const changes = many(3, (index) =>
      change(side(before, index), side(after, index), { symbol: `A::run${index}` }),
    );
    return renderChanges('text', { changes }).match(/(?<=^ {2}- ).*/gm);
  };
  const open = (index) => endpoint(`GET /${index}`);
  const LIST = '`GET /0`, `GET /1`, `GET /2`';

  it.each([
    [null, open, `Added 3 routes, each of which has no guard: ${LIST}`],
    [open, null, `Removed 3 routes: ${LIST}`],
    [
      open,
      (index) => endpoint(`GET /${index}`, 'authorized', 'a'),
      `Each of these 3 routes now requires \`a\`: ${LIST}`,
    ],
    [
      (index) => endpoint(`GET /v1/${index}`),
      (index) => ({
        ...open(index),
        was: [{ symbol: `A::run${index}`, route: `GET /v1/${index}` }],
      }),
      `Each of these 3 routes moved from \`/v1/\` to \`/\`: ${LIST}`,
    ],
    [
      null,
      (index) => ({ ...open(index), isImplemented: false }),
      `Added 3 routes, each of which is not implemented: ${LIST}`,
    ],
  ])('share a sentence (%#)', (before, after, sentence) => {
    expect(sentences(before, after)).toEqual([sentence]);
  });

  it('are not listed again where the findings name them', () => {
    const changes = many(3, (index) =>
      change(null, { endpoints: [endpoint(`GET /loans/${index}`)] }),
    );
    const markdown = renderMarkdown(result({ findings: many(3, unguarded), changes }));
    expect(markdown).toContain('- Added 3 routes, which the findings name');
    expect(count(markdown, 'GET /loans/0')).toBe(1);
  });
});

it('the comment counts older findings, and the summary lists them', () => {
  const report = result({
    findings: [
      unguarded(0, { state: 'existing' }),
      unguarded(1, { state: 'waived', reason: 'Old' }),
      unguarded(2, { state: 'waived', reason: 'New' }),
    ],
    waivers: [waiver({ reason: 'Old', isNew: false }), waiver({ reason: 'New' })],
  });
  const comment = renderMarkdown(report, { isComment: true, fullReportUrl: '/run' });
  expect(comment).toContain('For 2 older findings, see [the job summary](/run).');
  expect(comment.match(/loans\/\d/g)).toEqual(['loans/2']);
  expect(renderMarkdown(report).match(/loans\/\d/g)).toHaveLength(3);
});

it.each(['GET /a`b', 'GET /a`b`/c', 'GET /a`', 'src/a`b.php'])('%s stays one code span', (path) => {
  const message = `Both \`${path}\` and \`GET /d\` are *open*.`;
  const markdown = renderMarkdown(result({ findings: [finding({ message, help: '' })] }));
  expect(codeIn(markdown).slice(1)).toEqual([path, 'GET /d']);
  expect(markdown).toMatch(/Both `.*` and `GET \/d` are \\\*open\\\*\./);
});
