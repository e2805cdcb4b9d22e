import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fixture } from '../support/project.js';
import { hasShortOpenTag, recordedMutants } from './mutations.js';
import { disagreement } from './support.js';

// test/conformance/php/grammar.test.ts records the verdicts: `.` parses and `x` does not.
test('a damaged file is refused exactly when PHP refuses it', () => {
  const verdicts = readFileSync(fixture('php/verdicts.txt'), 'utf8').replaceAll('\n', '');
  const texts = recordedMutants();

  const faults = texts
    .map((text, index) => ({ text, fault: disagreement(text, verdicts[index] === '.') }))
    .filter(({ text, fault }) => fault && !hasShortOpenTag(text));

  expect(verdicts).toHaveLength(texts.length);
  expect(faults.slice(0, 3)).toEqual([]);
}, 120_000);
