import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readPhp } from '../../src/php/read.js';
import { fixture } from '../support/project.js';
import { BROKEN, VALID } from './corners.js';
import { SAMPLES } from './mutations.js';
import { disagreement, expressionOf, grouping } from './support.js';

test.each(readdirSync(fixture('grammar')))('reads %s', (name) => {
  expect(disagreement(readFileSync(fixture('grammar', name), 'utf8'), true)).toBeUndefined();
});

test.each(SAMPLES)('reads $name alike at both depths', ({ text }) => {
  expect(disagreement(text, true)).toBeUndefined();
});

test.each(VALID)('reads %j', (code) => {
  expect(disagreement(`<?php ${code}`, true)).toBeUndefined();
});

test.each(BROKEN)('refuses %j', (code, line, message) => {
  expect(readPhp(`<?php ${code}`, 'bodies')).toEqual({
    scopes: [],
    classes: [],
    functions: [],
    constants: [],
    error: { line, message: `syntax error, ${message}` },
  });
});

test.each([
  ['$a . $b + $c', '($a . ($b + $c))'],
  ['$a - $b - $c * $d', '(($a - $b) - ($c * $d))'],
  ['-$a ** $b ** $c', '(- ($a ** ($b ** $c)))'],
  ['$a ?? $b ?? $c || $d', '($a ?? ($b ?? ($c || $d)))'],
  ['$a . $b |> $c |> $d == $e', '(((($a . $b) |> $c) |> $d) == $e)'],
  ['!$a instanceof B && $c', '((! ($a instanceof B)) && $c)'],
  ['!$a = $b && $c or $d', '((! ($a = ($b && $c))) or $d)'],
  ['$a ?: $b = $c AND $d', '(($a ?  : ($b = $c)) and $d)'],
  ['(INTEGER) $a <> @$b', '(((int) $a) != (@ $b))'],
  ['print $a and $b', '((print $a) and $b)'],
  ['$a ?? throw $b or $c', '($a ?? (throw ($b or $c)))'],
  ['yield $a => $b or $c', '((yield $a => $b) or $c)'],
])('groups %s', (code, expected) => {
  expect(grouping(expressionOf(code))).toBe(expected);
});
