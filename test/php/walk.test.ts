import { expect, test } from 'vitest';
import { childExpressions, childStatements, walkStatements } from '../../src/php/walk.js';
import { expressionOf, read } from './support.js';

function variablesIn(code, visit = () => true) {
  let names = '';
  walkStatements(read(code).statements, (expression) => {
    if (expression.kind === 'variable') names += expression.name;
    return visit(expression);
  });
  return names;
}

test('every expression is visited, in source order', () => {
  const code = `
    if ($a[$b]) { $c->$d($e); } else { echo "$f"; }
    foreach ([$g => $h] as $i => $j) { while (!$k) { $l = new $m(fn () => $n); } }
    switch ($o) { case $p: return $q ? $r::S : match ($s) { $t => $u }; }
    try { $v(); } catch (E) { throw $w; } finally { isset($x, $y) . $z; }`;
  expect(variablesIn(code)).toBe('abcdefghijklmnopqrstuvwxyz');
});

test('a class inside an expression is not entered, but its arguments are', () => {
  expect(variablesIn('new class ($a) { function f() { $b; } };')).toBe('a');
});

test('false skips the children', () => {
  expect(variablesIn('[f($a), $b];', ({ kind }) => kind !== 'call')).toBe('b');
});

test('children are the direct ones', () => {
  expect(childExpressions(expressionOf('A::b($c, d($e))'))).toMatchObject([
    { name: 'c' },
    { name: 'd' },
  ]);
  const [branch] = read('if ($a) { while ($b) { echo 1; } } else return;').statements;
  expect(childStatements(branch)).toMatchObject([{ kind: 'loop' }, { kind: 'return' }]);
});
