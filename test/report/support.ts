import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { SaxesParser } from 'saxes';
import { changedFields } from '../../src/diff/fields.js';

/** Text that a project could put in a description, a path or a reason. */
export const AWKWARD_TEXTS = [
  '@octocat and @org/team, see #12 and GH-13',
  '<img src=x> <script>1</script> </details> <b>',
  '<!-- signal-gate -->',
  '![image](https://example.test/a.png) [link](/x) [^1] <https://example.test>',
  'https://example.test www.example.test someone@example.test',
  'a | b \\| c \\\\| d `e | f` `g \\| h`',
  '`',
  '`` ` ``` a `b`` <i> `c`',
  '\\`<b>\\` ends in \\',
  '*a* **b** _c_ __d__ ~e~ ~~f~~ $g$ :octocat:',
  '&lt;b&gt; &#64;octocat &amp; &#x40;',
  'one\n\n# two\r\n```\n::error::three\r::stop-commands::four',
  '::error::first ##[error]second',
  '\u200b::warning::hidden #\u200b#[error]',
  '\u001b[31mred\u0007\u0000\u009b \u202eesrever',
  '# heading',
  '> quote',
  '- item',
  '1. item',
  '---',
  '===',
  '    indented',
  '[ ] task',
  '[label]: /target',
];

export function finding(overrides = {}) {
  return {
    rule: 'controller-authorize',
    severity: 'error',
    state: 'new',
    symbol: 'App\\LoanController::renew',
    target: null,
    file: 'src/LoanController.php',
    line: 41,
    message: '`POST /loans/{isbn}` has no guard.',
    help: 'Add an `#[Authorize]`.',
    ...overrides,
  };
}

export function waiver(overrides = {}) {
  return {
    rule: 'controller-authorize',
    symbol: 'App\\Health::ping',
    reason: 'Load balancer probe',
    until: null,
    isNew: true,
    status: 'applied',
    file: 'signal.policy.yml',
    line: 3,
    ...overrides,
  };
}

export function endpoint(route, access = 'open', ...abilities) {
  const [methods, path] = route.split(/ (.*)/s);
  return { methods: methods.split('|'), path, access, abilities };
}

/** A change to a method, whose kind follows from the records that it has. */
export function change(before, after, overrides = {}) {
  return {
    kind: (before && after && 'changed') || (after ? 'added' : 'removed'),
    subject: 'method',
    symbol: 'App\\Loans::run',
    file: 'src/Loans.php',
    line: 7,
    from: null,
    before,
    after,
    fields: before && after ? changedFields(before, after) : [],
    ...overrides,
  };
}

export function result({ findings = [], changes = [], ...rest } = {}) {
  const total = (state, severity) =>
    findings.filter((it) => it.state === state && (!severity || it.severity === severity)).length;
  return {
    version: 1,
    passed: total('new', 'error') === 0,
    failOn: 'error',
    base: 'a'.repeat(40),
    head: null,
    counts: {
      errors: total('new', 'error'),
      warnings: total('new', 'warning'),
      notices: total('new', 'notice'),
      existing: total('existing'),
      fixed: total('fixed'),
      waived: total('waived'),
      changes: changes.length,
    },
    findings,
    changes,
    waivers: [],
    policyChanges: [],
    versionBump: null,
    warnings: [],
    ...rest,
  };
}

/** A result with every kind of entry, and `text` wherever a project can put its own. */
export function resultQuoting(text) {
  const quoting = { rule: text, symbol: text, target: text, file: text, message: text, help: text };
  const place = { symbol: text, file: text };
  const tool = { kind: 'tool', name: text, description: text, uri: null, inputSchema: null };
  return result({
    findings: [
      finding({ ...quoting, suggestion: `${text};` }),
      finding({ ...quoting, severity: 'warning', signatures: { before: text, after: text } }),
      finding({ ...quoting, severity: 'notice' }),
      finding({ ...quoting, state: 'existing' }),
      finding({ ...quoting, state: 'fixed' }),
      finding({ ...quoting, state: 'waived', reason: text }),
    ],
    changes: [
      change(null, { description: text }, place),
      change(null, { capabilities: [tool] }, place),
      change({}, { deprecated: { reason: text, since: text }, tags: [text] }, place),
      change(
        { endpoints: [endpoint(`GET ${text}`, 'authorized', text)] },
        { endpoints: [endpoint(`GET ${text}`)] },
        place,
      ),
    ],
    waivers: [waiver({ ...place, rule: text, reason: text, status: 'refused', cause: text })],
    policyChanges: [{ file: text, setting: text, before: text, after: { [text]: [text] } }],
    warnings: [text],
  });
}

/** Lets raw HTML through, so that a test sees whatever escaping has missed. */
export function toHtml(markdown) {
  return micromark(markdown, {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  });
}

/** Throws on what is not well formed. */
export function parseXml(xml) {
  const open = [{ children: [] }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes: { ...attributes }, text: '', children: [] };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on('text', (text) => (open.at(-1).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(xml).close();
  return open[0].children[0];
}

/** Every element of the rendered Markdown, each with its own text. Throws if tags are unbalanced. */
export function renderedElements(markdown) {
  const flatten = (element) => [element, ...element.children.flatMap(flatten)];
  return parseXml(`<body>${toHtml(markdown)}</body>`).children.flatMap(flatten);
}
