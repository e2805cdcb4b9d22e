import { expect, test } from 'vitest';
import { constantValue } from '../../src/model/evaluate.js';
import { findConstant, methodsOf } from '../../src/model/members.js';
import { TestProject } from '../support/project.js';
import { describeValue, openCodebase, UNKNOWN } from './describe.js';

function classIn(files, name = 'A') {
  return openCodebase(new TestProject(files).folder).findClass(name);
}

function valueOf(files) {
  return describeValue(constantValue(findConstant(classIn(files), 'VALUE')));
}

/** `VALUE`, defined through a line of constants that each use the next. */
function lineOfConstants(length, use) {
  const constants = Array.from(
    { length },
    (_, index) => `const C${index} = ${use(`self::C${index + 1}`)};`,
  );
  return {
    'A.php': `<?php class A { const VALUE = self::C0, C${length} = 'x'; ${constants.join('')} }`,
  };
}

test("constants of other files are followed, and paths are from the project's folder", () => {
  const files = {
    'A.php': '<?php use Far\\B; class A { const VALUE = [B::PLACE, Far\\LOOSE]; }',
    'far/B.php': '<?php namespace Far; const LOOSE = __DIR__; class B { const PLACE = __FILE__; }',
  };
  expect(valueOf(files)).toBe('[0 => "far/B.php", 1 => "far"]');
});

test.each(['Missing::NAME', 'PHP_OS', 'self::VALUE', "'a' | 'b'", 'strlen(...)'])(
  '%s is unknown',
  (code) => {
    expect(valueOf({ 'A.php': `<?php class A { const VALUE = ${code}; }` })).toBe(UNKNOWN);
  },
);

test.each([
  ["define('SIZE', 2 * 3);", '6'],
  ["if (!defined('SIZE')) { define('SIZE', 'big'); }", '"big"'],
  ["if (PHP_OS) define('SIZE', 1); else define('SIZE', 2);", UNKNOWN],
  ["function later() { define('SIZE', 1); }", UNKNOWN],
  ["define('size', 1);", UNKNOWN],
  ["define('SIZE', SIZE);", UNKNOWN],
])('after %s the constant is %s', (code, expected) => {
  const files = { 'A.php': '<?php class A { const VALUE = SIZE; }', 'boot.php': `<?php ${code}` };
  expect(valueOf(files)).toBe(expected);
});

test('a line of a hundred constants is followed', () => {
  expect(valueOf(lineOfConstants(100, (next) => next))).toBe('"x"');
});

test.each([
  ['a line without end', 5000, (next) => next],
  ['deep expressions in a line', 100, (next) => next + ' + 1'.repeat(500)],
  ['text that doubles', 60, (next) => `${next} . ${next}`],
  ['an array that doubles', 60, (next) => `[${next}, ${next}]`],
])('%s is unknown', (_, length, use) => {
  expect(valueOf(lineOfConstants(length, use))).toBe(UNKNOWN);
});

test('a cycle of parents and traits gives each method once', () => {
  const code = `<?php
    class A extends B { use T; function a() {} }
    class B extends A { function b() {} }
    trait T { use T; function t() {} }`;
  expect(methodsOf(classIn({ 'A.php': code })).map(({ name }) => name)).toEqual(['a', 't', 'b']);
});
