import { expect, it } from 'vitest';
import { possibleConstants, possibleSources } from '../../src/model/outline.js';

const contentOf = (code) => ({ ask: ({ answer }) => answer(`<?php ${code}`) });

it.each([
  'class X extends A\\Base {}',
  'use A\\{Base as C, D}; class X extends C implements D {}',
  '/* a class */ use A\\{Base as C}; class X extends C {}',
  'class Y {} use A\\Base /* renamed */ as C; class X extends /* { */ C {}',
  '// a class\nuse Base as C; class X extends C {}',
  'use A\\Interface\\Base as C; class X implements C {}',
  'use A\\{Enum, /* ; class */ Base as C}; class X implements C {}',
  'class X { use /* ; */ T, Base { a as b; } }',
  'use A\\BASE AS C; ENUM X: int IMPLEMENTS C {}',
  'interface X extends#and\nBase {}',
])('finds the heir of Base in %j', (code) => {
  expect(possibleSources(contentOf(code))).toContain('base');
});

it('passes over a class that is only imported', () => {
  expect(possibleSources(contentOf('use A\\Base; class X extends Y { }'))).toEqual(['y']);
});

it.each([
  'const A = 1, LIMIT/* rows */= 2;',
  'define("App\\\\LIMIT", 1);',
  "\\DEFINE(constant_name: 'LIMIT' , value: 2);",
])('finds the constant in %j', (code) => {
  expect(possibleConstants(contentOf(code))).toContain('LIMIT');
});

it('passes over the constants of a class', () => {
  expect(possibleConstants(contentOf('class X { public const LIMIT = 1; }'))).toEqual([]);
});

it('copes with a comment that says "use" 20,000 times', () => {
  const code = `class Y {}\n${'// we use this\n'.repeat(20_000)}class X extends Base {}`;
  expect(possibleSources(contentOf(code))).toContain('base');
});
