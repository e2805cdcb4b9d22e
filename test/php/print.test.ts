import { expect, test } from 'vitest';
import { printExpression, printType } from '../../src/php/print.js';
import { expressionOf, read } from './support.js';

test.each([
  ['use A\\B as C; namespace\\D :: E . C::class', 'D::E . A\\B::class'],
  ['namespace A; strlen( PHP_EOL )', 'strlen(PHP_EOL)'],
  ['array("a"=>0x10, ... $b, 1_0.0, NULL,)', "['a' => 16, ...$b, 10.0, null]"],
  [
    String.raw`["it's", 'A\\B\\', "\x41\n$", "a $b"]`,
    String.raw`['it\'s', 'A\B\\', "A\n\$", "a {$b}"]`,
  ],
  ['((1 + 2)) * (3 * 4) - (5 * 6)', '(1 + 2) * (3 * 4) - 5 * 6'],
  ['(-1) ** - -$a', '(-1) ** (- -$a)'],
  ['(new A)?->b(c: 1)->{$d}[0]', '(new A())?->b(c: 1)->{$d}[0]'],
  ['($a ? 1 : 2) ?: (integer)$b', '($a ? 1 : 2) ?: (int) $b'],
  [
    'static fn(int $a)=>match($a){1,2=>A::b(...),default=>A::$c}',
    'fn ($a) => match ($a) { 1, 2 => A::b(...), default => A::$c }',
  ],
])('prints %s', (code, expected) => {
  expect(printExpression(expressionOf(code))).toBe(expected);
});

test.each([
  ['?B', '?A\\B'],
  ['NULL|B', '?A\\B'],
  ['INT|string|null', 'int|string|null'],
  ['(B&\\C)|null', '(A\\B&C)|null'],
  ['Self', 'self'],
])('prints the type %s', (type, expected) => {
  const [{ returnType }] = read(`namespace A; function f(): ${type} {}`).functions;
  expect(printType(returnType)).toBe(expected);
});
