import { describe, expect, it } from 'vitest';
import { renderFailure, renderMarkdown } from '../../src/report/markdown.js';
import { headline } from '../../src/report/summary.js';
import {
  AWKWARD_TEXTS,
  change,
  endpoint,
  finding,
  renderedElements,
  result,
  resultQuoting,
  toHtml,
  waiver,
} from './support.js';

const fileUrl = (file, line, side) => `https://example.test/${side}/${file}#L${line}`;
const textsOf = (markdown, tag) =>
  renderedElements(markdown)
    .filter(({ name }) => name === tag)
    .map(({ text }) => text.trim());
const many = (length, make) => Array.from({ length }, (_, index) => make(index));

describe('the comment', () => {
  it('is two lines for a change that brings nothing', () => {
    expect(renderMarkdown(result())).toBe('### ✅ Signal Gate passed\n\n**No new findings**\n');
  });

  it('puts what needs a reviewer first, and folds the rest away', () => {
    const markdown = renderMarkdown(resultQuoting('text'));
    expect(textsOf(markdown, 'h4')).toEqual([
      'New findings',
      '🔓 New waivers to review',
      '⚙️ Policy changes to review',
      'Access changes',
      'MCP capabilities',
      'Documentation',
    ]);
    expect(textsOf(markdown, 'summary')).toEqual([
      'Fixed findings (1)',
      'Waived findings (1)',
      'What the check assumed or left out (1)',
      'Existing findings, which do not fail the check (1)',
    ]);
  });

  it('counts the same in its second line as in the headline', () => {
    const report = resultQuoting('text');
    expect(headline(report)).toBe(
      'Failed: 1 new error, 1 new warning, 1 new notice, 1 new waiver, 1 policy change, 4 documentation changes, 1 fixed finding',
    );
    expect(renderMarkdown(report).split('\n')[2]).toBe(
      '**1 new error, 1 new warning, 1 new notice** · 1 new waiver · 1 policy change · 4 documentation changes · 1 fixed finding',
    );
  });

  it('gives the line to add, the signatures and the version bump', () => {
    const findings = [
      finding({ suggestion: "#[Authorize('loans.renew')]" }),
      finding({ signatures: { before: 'renew(): void', after: 'renew(int $days): void' } }),
      finding({ signatures: { before: 'cancel(): void', after: null } }),
    ];
    const markdown = renderMarkdown(result({ findings, versionBump: 'major' }));
    expect(markdown).toContain("```php\n#[Authorize('loans.renew')]\n```");
    expect(markdown).toContain('```diff\n- renew(): void\n+ renew(int $days): void\n```');
    expect(markdown).toContain('```diff\n- cancel(): void\n```');
    expect(markdown).toContain('calls for a **major** release');
  });

  it('gives long help once for findings in a row that share it', () => {
    const long = 'Add a guard. '.repeat(10).trim();
    const findings = [long, long, 'Add it.', 'Add it.', long].map((help, index) =>
      finding({ help, message: `Fault ${index}.` }),
    );
    expect(renderMarkdown(result({ findings })).match(/(?<=^> ).*/gm)).toEqual([
      long,
      'Same fix as above.',
      'Add it.',
      'Add it.',
      long,
    ]);
  });

  it('links to the base for what the head no longer has', () => {
    const report = result({
      findings: [finding({ file: 'src/a (1).php' }), finding({ state: 'fixed' })],
      changes: [change({ endpoints: [endpoint('GET /old')] }, null)],
    });
    const links = renderedElements(renderMarkdown(report, { fileUrl })).filter(
      ({ name }) => name === 'a',
    );
    expect(links.map(({ attributes }) => attributes.href)).toEqual([
      'https://example.test/head/src/a%20%281%29.php#L41',
      'https://example.test/base/src/Loans.php#L7',
      'https://example.test/base/src/LoanController.php#L41',
    ]);
  });

  it('tells why a waiver waives nothing, and is silent on an old one that works', () => {
    const old = (symbol, rest) => waiver({ symbol, isNew: false, ...rest });
    const waivers = [
      old('Working'),
      old('Late', { status: 'expired', until: '2020-01-31' }),
      old('Idle', { status: 'unused' }),
      waiver({ symbol: 'Forbidden', status: 'refused', cause: 'The policy forbids it.' }),
    ];
    const markdown = renderMarkdown(result({ waivers }));
    expect(markdown).not.toContain('Working');
    expect(markdown).toMatch(/`Late` until 2020-01-31: “Load balancer probe”\. \*\*Expired/);
    expect(markdown).toMatch(/`Idle`.*\*\*Unused/);
    expect(markdown).toMatch(/New waivers.*\n\n.*`Forbidden`.*Refused:\*\* The policy forbids it/);
  });

  it.each([
    ['error', 'off', 'changes from `error` to `off`'],
    [null, { minimum: 'authorized' }, 'is set to `{ minimum: authorized }`'],
    [false, null, 'is removed (it was `false`)'],
    [['a', 'b'], ['b', 'c'], 'gains `c`, and loses `a`'],
    [['a', 'b'], ['b', 'a'], 'changes from `[a, b]` to `[b, a]`'],
  ])('words a setting that goes from %j to %j', (before, after, words) => {
    const policyChanges = [{ file: 'policy.yml', setting: 'x', before, after }];
    expect(renderMarkdown(result({ policyChanges }))).toContain(
      `- \`x\` in \`policy.yml\` ${words}`,
    );
  });

  it('explains a verdict that the counts would contradict', () => {
    const lenient = result({ findings: [finding()], passed: true, failOn: 'never' });
    const warned = [finding({ severity: 'warning' })];
    const strict = result({ findings: warned, passed: false, failOn: 'warning' });
    expect(renderMarkdown(lenient)).toContain('`fail-on` is set to `never`');
    expect(renderMarkdown(strict)).toContain('`fail-on` is set to `warning`');
  });

  it('folds a long list after ten items', () => {
    const markdown = renderMarkdown(
      result({ findings: many(25, (line) => finding({ line, rule: `rule-${line}` })) }),
    );
    const [shown, folded] = markdown.split('<summary>15 more</summary>');
    expect([shown, folded].map((part) => part.match(/has no guard/g).length)).toEqual([10, 15]);
  });
});

describe('a shortened comment', () => {
  const crowded = (length) =>
    result({
      findings: [
        ...many(length, (line) =>
          finding({ line, message: `貸出😀 ${line}`, suggestion: '#[Guard]' }),
        ),
        ...many(length, (line) => finding({ line, state: 'existing' })),
      ],
      waivers: [waiver({ reason: 'long '.repeat(50_000) }), waiver({ symbol: 'Second' })],
      changes: [change(null, { endpoints: [endpoint('GET /admin')] })],
    });

  it('keeps the verdict, the counts, the waivers and the changes among 50,000 findings', () => {
    const options = { maxBytes: 65_536, fileUrl, fullReportUrl: 'https://example.test/run' };
    const markdown = renderMarkdown(crowded(25_000), options);
    expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(65_536);
    expect(Buffer.byteLength(markdown)).toBeGreaterThan(60_000);
    expect(markdown).toMatch(/^### ❌ Signal Gate failed\n\n\*\*25000 new errors\*\*/);
    expect(markdown).toContain('[the full report](https://example.test/run)');
    expect(markdown).toContain('`Second`');
    expect(markdown).toContain('`GET /admin`');
    expect(markdown).toContain(`_${25_000 - markdown.match(/貸出/g).length} not shown._`);
  });

  it('fits any limit, with every fold and block closed', () => {
    const report = crowded(30);
    const whole = renderMarkdown(report);
    const size = Buffer.byteLength(whole);
    expect(renderMarkdown(report, { maxBytes: size })).toBe(whole);
    for (let maxBytes = size - 1; maxBytes > 250; maxBytes -= 173) {
      const markdown = renderMarkdown(report, { maxBytes });
      expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(maxBytes);
      expect(markdown).toContain('signal-gate check --format markdown');
      expect(textsOf(`${markdown}\n# End`, 'h1')).toEqual(['End']);
    }
  });
});

describe.each(AWKWARD_TEXTS)('with %j from the project', (text) => {
  const skeleton = (markdown) =>
    renderedElements(markdown)
      .map(({ name }) => name)
      .filter((name) => name !== 'code');

  it('the comment has the elements that it has with plain words, and no mention', () => {
    const render = (words) => renderMarkdown(resultQuoting(words), { fileUrl, title: words });
    const markdown = render(text);
    expect(skeleton(markdown)).toEqual(skeleton(render('words')));
    expect(markdown).not.toContain('<!--');
    expect(toHtml(markdown).replace(/<code.*?<\/code>|<a .*?>/gs, '')).not.toMatch(/@\w|\s#\d/);
  });

  it('so has the report of a check that could not run', () => {
    const markdown = renderFailure(text, { title: text });
    expect(skeleton(markdown)).toEqual(['h3', 'pre', 'p']);
    expect(markdown).not.toMatch(/<!--|^\s*::|##\[/m);
  });
});
