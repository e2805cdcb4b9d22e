import { expect, test } from 'vitest';
import { MAX_CHAIN, MAX_FILE_BYTES, MAX_NESTING, MAX_TOKENS } from '../../src/php/limits.js';
import { printExpression } from '../../src/php/print.js';
import { readPhp } from '../../src/php/read.js';
import { walkStatements } from '../../src/php/walk.js';
import { expressionOf, read } from './support.js';

const FAR = 50_000;
const NESTED = `the code is nested more than ${MAX_NESTING} levels deep`;
const CHAINED = `the code chains more than ${MAX_CHAIN} operations`;

const nest = (open, close, depth) => `${open.repeat(depth)}$a${close.repeat(depth)}`;
const ladder = (length) => `if ($a) {}${' elseif ($a) {}'.repeat(length)}`;

test.each([
  ['arrays', `${nest('[', ']', FAR)};`, NESTED],
  ['signs', `${'!'.repeat(FAR)}$a;`, NESTED],
  ['blocks', '{'.repeat(FAR), NESTED],
  ['classes', 'class A { function b() {'.repeat(FAR), NESTED],
  ['strings', `${nest('"{$a[', ']}"', FAR)};`, NESTED],
  ['variable variables', `${'$'.repeat(FAR)}a;`, NESTED],
  ['namespaces', 'namespace A {'.repeat(FAR), NESTED],
  ['calls', `$a${'->b()'.repeat(FAR)};`, CHAINED],
  ['sums', `1${' + 1'.repeat(FAR)};`, CHAINED],
  ['elseif', ladder(FAR), CHAINED],
  ['tokens', ';'.repeat(MAX_TOKENS + 1), `the file has more than ${MAX_TOKENS} tokens`],
  ['bytes', ' '.repeat(MAX_FILE_BYTES), 'the file is larger than 8 MB'],
  [
    'long names',
    `namespace ${'A'.repeat(FAR)}; ${'new B;'.repeat(FAR)}`,
    "the file's facts take more than 128 MB",
  ],
])(
  'too many %s are refused',
  (_, code, message) => {
    expect(readPhp(`<?php ${code}`, 'bodies').error).toEqual({ message, line: 1 });
  },
  60_000,
);

test.each([
  ['arrays', `${nest('[', ']', MAX_NESTING - 5)};`],
  ['calls', `$a${'->b()'.repeat(MAX_CHAIN - 5)};`],
  ['elseif', ladder(MAX_CHAIN - 5)],
  [
    'closures with attributes',
    `${'#[A(function () {'.repeat(60)}$a;${'})] fn () => $a;'.repeat(60)}`,
  ],
])('%s within the limits can be read, stored and walked', (_, code) => {
  const { statements } = JSON.parse(JSON.stringify(structuredClone(read(code))));
  const kinds = new Set();
  walkStatements(statements, ({ kind }) => kinds.add(kind));
  expect(kinds).toContain('variable');
});

test('any number of strings can be joined, and they keep their order', () => {
  const numbers = Array.from({ length: FAR }, (_, index) => index).join(' . ');
  expect(printExpression(expressionOf(numbers)).replace(/[()]/g, '')).toBe(numbers);
});
