import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parsePlainYaml } from '../../src/config/plain-yaml.js';
import { parseAnyYaml, parseYaml } from '../../src/config/yaml.js';
import { ROOT } from '../support/project.js';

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
  'a: !php/const App\\Role::ADMIN\nb: !tagged { c: [!x 1] }',
  'a: {\n  b: 1,\n  c: [x,\n    y] }\n__proto__: { d: 1 }',
])('reads %j the quick way, as the full reader does', (text) => {
  expect(contentOf(parsePlainYaml(text, 'f'))).toEqual(contentOf(parseAnyYaml(text, 'f')));
});

it.each([
  ['a: [\n  b\n]', { a: ['b'] }],
  ['a: &x { b: 1 }\nc:\n  <<: *x\n  d: 2', { a: { b: 1 }, c: { b: 1, d: 2 } }],
  ['%YAML 1.1\n---\na: no', { a: false }],
  ['a: !!str 1', { a: '1' }],
  ['a:\n  - |\n    b\n  -', { a: ['b\n', null] }],
  ['a: b\u0001', { a: 'b\u0001' }],
  ['# nothing', null],
])('leaves %j to the full reader', (text, data) => {
  expect(parsePlainYaml(text, 'f')).toBeUndefined();
  expect(parseYaml(Buffer.from(text), 'f').data).toEqual(data);
});

it('reads the presets and the fixtures alike either way', () => {
  const read = ['policies', 'test/fixtures']
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(ROOT, folder, name)),
    )
    .filter((file) => /\.ya?ml$/.test(file))
    .map((file) => readFileSync(file, 'utf8'))
    .filter((text) => parsePlainYaml(text, 'f'));
  expect(read.length).toBeGreaterThan(5);
  for (const text of read) {
    expect(contentOf(parsePlainYaml(text, 'f'))).toEqual(contentOf(parseAnyYaml(text, 'f')));
  }
});
