import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  ability,
  allOf,
  anyOf,
  CREDENTIAL,
  implies,
  not,
  SIGNED_IN,
  Translator,
} from '../../src/access/requirement.js';
import { subsetsOf } from './generator/rules.js';
import { holds } from './support.js';

const RUNS = { seed: 4096, numRuns: 500 };

const [post, comment] = ['$post', '$comment'].map((id) => ({ id, parameters: [] }));
const EDITOR = ability('ROLE_EDITOR');
const ADMIN = { ...ability('ROLE_ADMIN'), implies: ['ROLE_EDITOR'] };
const VERIFIED = { kind: 'sign-in', name: 'verified', isNarrow: true };
const OPEN = { kind: 'condition', name: '$post->isOpen()' };
const NEED_SIGN_IN = [
  EDITOR,
  ADMIN,
  VERIFIED,
  ability('edit', post),
  ability('edit', comment),
  { kind: 'ownership', name: 'author', subject: post },
];
const ATOMS = [SIGNED_IN, CREDENTIAL, OPEN, ...NEED_SIGN_IN];

/** A row is the list of the atoms that are true. */
const ROWS = subsetsOf(ATOMS);

/** No guest has a privilege, and each administrator is an editor. */
const POSSIBLE_ROWS = ROWS.filter(
  (row) =>
    (row.includes(SIGNED_IN) || !NEED_SIGN_IN.some((atom) => row.includes(atom))) &&
    (row.includes(EDITOR) || !row.includes(ADMIN)),
);

function treeOfDepth(depth) {
  const atom = fc.constantFrom(...ATOMS);
  if (depth === 0) return atom;
  const part = treeOfDepth(depth - 1);
  const parts = fc.array(part, { maxLength: 3 });
  return fc.oneof(
    { weight: 2, arbitrary: atom },
    fc.record({ kind: fc.constant('all'), parts }),
    fc.record({ kind: fc.constant('any'), parts }),
    fc.record({ kind: fc.constant('not'), part }),
  );
}

const tree = fc.noBias(treeOfDepth(3));

function holdsIn(requirement, row) {
  return holds(requirement, (atom) => row.includes(atom));
}

function tableOf(requirement) {
  return ROWS.map((row) => Number(holdsIn(requirement, row))).join('');
}

describe('implies', () => {
  it('agrees with the truth table of the callers who can exist', () => {
    const answers = new Set();
    const property = fc.property(tree, tree, (premise, conclusion) => {
      const expected = POSSIBLE_ROWS.every(
        (row) => !holdsIn(premise, row) || holdsIn(conclusion, row),
      );
      answers.add(expected);
      expect(implies(premise, conclusion)).toBe(expected);
    });
    fc.assert(property, RUNS);
    expect(answers.size).toBe(2);
  });

  it('takes an atom that is not compared to be whatever lets a request through', () => {
    const mayHold = (requirement, row) =>
      [[...row, OPEN], row.filter((atom) => atom !== OPEN)].some((one) =>
        holdsIn(requirement, one),
      );
    const property = fc.property(tree, tree, (premise, conclusion) => {
      expect(implies(premise, conclusion, (atom) => atom !== OPEN)).toBe(
        POSSIBLE_ROWS.every((row) => !mayHold(premise, row) || mayHold(conclusion, row)),
      );
    });
    fc.assert(property, RUNS);
  });
});

describe('a tree keeps its truth table', () => {
  it('when `allOf`, `anyOf` and `not` simplify it', () => {
    const property = fc.property(fc.array(tree, { maxLength: 3 }), tree, (parts, part) => {
      expect(tableOf(allOf(parts))).toBe(tableOf({ kind: 'all', parts }));
      expect(tableOf(anyOf(parts))).toBe(tableOf({ kind: 'any', parts }));
      expect(tableOf(not(part))).toBe(tableOf({ kind: 'not', part }));
    });
    fc.assert(property, { ...RUNS, numRuns: 100 });
  });

  it('when it is turned into a formula and back', () => {
    const property = fc.property(tree, (given) => {
      const translator = new Translator();
      expect(tableOf(translator.treeOf(translator.formulaOf(given)))).toBe(tableOf(given));
    });
    fc.assert(property, { ...RUNS, numRuns: 200 });
  });
});
