import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { parseYaml, parseYamlText } from '../../src/config/yaml.js';
import { ROOT } from '../support/project.js';

const read = (text) => parseYamlText(text, 'f');

/** The same reading by another library. */
function reference(text) {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, merge: true, logLevel: 'error' });
  const lineOf = (path) => {
    if (path.length === 0) return 1;
    const [parent, key] = [document.getIn(path.slice(0, -1), true), path.at(-1)];
    const node = isSeq(parent)
      ? parent.items[key]
      : parent?.items?.find((pair) => isScalar(pair.key) && String(pair.key.value) === key)?.key;
    return node ? lineCounter.linePos(node.range[0]).line : lineOf(path.slice(0, -1));
  };
  return { data: document.toJS(), lineOf, isValid: document.errors.length === 0 };
}

/** The data, and the line of every value in it. */
function contentOf({ data, lineOf }) {
  const linesIn = (value, path) => [
    `${path.join('.')} ${lineOf(path)}`,
    ...Object.keys(typeof value === 'object' ? (value ?? {}) : {}).flatMap((key) =>
      linesIn(value[key], [...path, Array.isArray(value) ? Number(key) : key]),
    ),
  ];
  return { data, lines: linesIn(data, []), missing: lineOf(['a', 'none']) };
}

it.each([
  'a: [1, 0x1f, 0o7, 010, 1e3, .5, 1_000, ~, null, yes, off, True, 2030-06-30, "1", 1.10]',
  '# first\n\na:\n  - b: 1\n    c: >\n      two\n      lines\n  -\n    d: "\\u00e9"\n1: one',
  'a: !php/const App\\Role::ADMIN\nb: !tagged { c: [!x 1] }\n!php/const App\\Role::USER: 1',
  'a: {\n  b: 1,\n  c: [x,\n    y] }\n__proto__: { d: 1 }',
  'a:\n  b: {\n    c: 1 # one\n  }\n  d: |\n    if {\n    }\ne: [\n  f\n]\ng: 1',
  'x: &x\n  b: 1\n\na:\n  - *x\n  - >+ # kept\n\n    text\n  - <<: [*x]\n    c: 2',
])('reads %j as another library does', (text) => {
  expect(contentOf(read(text))).toEqual(contentOf(reference(text)));
});

it.each([
  ['a: [\n  b\n]', { a: ['b'] }],
  ['a: &x { b: 1 }\nc:\n  <<: *x\n  d: 2', { a: { b: 1 }, c: { b: 1, d: 2 } }],
  ['%YAML 1.1\n---\na: no', { a: false }],
  ['a: !!str 1', { a: '1' }],
  ['a:\n  - |\n    b\n  -', { a: ['b\n', null] }],
  ['a: b\u0001', { a: 'b\u0001' }],
  ['# nothing', null],
])('reads %j', (text, data) => {
  expect(read(text).data).toEqual(data);
});

it.each([
  ['a:\n  b: 1\n c: 2', /^f:3: invalid YAML: bad indentation/],
  ['a: 1\nb: @c', /^f:2: .*`@` cannot stand there.*quotes/],
  ['a:\u00a01\nb: 2', /^f:2: .*no-break space/],
  ['a: "App\\Foo"', /^f:1: .*single quotes/],
  ['a: 1\na: 2', /^f:2: .*Remove one of the two/],
  ['a: [b\nc: 1', /^f:2: .*Close the quote or bracket/],
  ['a: 1\nb: *Service', /^f:2: .*alias "Service".*quotes/],
  ['a: &a 1\nb: &a [*a]', /^f:2: .*finished anchor/],
  ['# one\n---\na: 1\n---\nb: 2', /^f:4: .*several documents/],
  ['['.repeat(20_000), /^f:1: .*nesting/],
])('names the fault of case %#', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

it('reads the presets and the fixtures as another library does', () => {
  const texts = ['policies', 'test/fixtures']
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(ROOT, folder, name)),
    )
    .filter((file) => /\.ya?ml$/.test(file))
    .map((file) => readFileSync(file, 'utf8'))
    .filter((text) => reference(text).isValid);
  expect(texts.length).toBeGreaterThan(5);
  for (const text of texts) expect(contentOf(read(text))).toEqual(contentOf(reference(text)));
});

it('reads the punctuation of Windows-1252', () => {
  expect(parseYaml(Buffer.from('a: \x97 \x80', 'latin1'), 'f').data).toEqual({ a: '— €' });
});
