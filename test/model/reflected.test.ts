import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fixture } from '../support/project.js';
import { describeClass, openCodebase } from './describe.js';

// The records are PHP's own answers. test/conformance/php/reflection.test.ts keeps them true.
describe.each(['members', 'values'])('%s.php is read as PHP reflects it', (name) => {
  const record = JSON.parse(readFileSync(fixture('php/reflected', `${name}.json`), 'utf8'));

  test.each(Object.keys(record))('%s', (className) => {
    const codebase = openCodebase(fixture('php/reflected'), [`${name}.php`]);
    expect(describeClass(codebase.findClass(className))).toEqual(record[className]);
  });
});
