import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FALSE, Logic, TooComplex, TRUE } from '../../src/access/logic.js';

const RUNS = { seed: 4096, numRuns: 200 };
const VARIABLES = [0, 1, 2, 3];
/** Bit `n` of a row is the value of variable `n`. */
const ROWS = Array.from({ length: 2 ** VARIABLES.length }, (_, row) => row);

const variable = fc.constantFrom(...VARIABLES);
const literal = fc.tuple(variable, fc.boolean());

const OPERATIONS = {
  not: (a) => !a,
  and: (a, b) => a && b,
  or: (a, b) => a || b,
  without: (a, b) => a && !b,
  choose: (a, b, c) => (a ? b : c),
};

/** A constant, a variable's number, or an operation with its operands. */
function expressionOfDepth(depth) {
  const leaf = fc.oneof({ weight: 6, arbitrary: variable }, fc.boolean());
  if (depth === 0) return leaf;
  const operand = expressionOfDepth(depth - 1);
  const operations = Object.entries(OPERATIONS).map(([name, { length }]) =>
    fc.tuple(fc.constant(name), ...Array(length).fill(operand)),
  );
  return fc.oneof(leaf, ...operations);
}

const expression = expressionOfDepth(3);

function valueIn(row, index) {
  return (row & (1 << index)) !== 0;
}

function withValue(row, [index, value]) {
  return value ? row | (1 << index) : row & ~(1 << index);
}

function evaluate(given, row) {
  if (typeof given === 'boolean') return given;
  if (typeof given === 'number') return valueIn(row, given);
  const [name, ...operands] = given;
  return OPERATIONS[name](...operands.map((operand) => evaluate(operand, row)));
}

function build(given, logic) {
  if (typeof given === 'boolean') return given ? TRUE : FALSE;
  if (typeof given === 'number') return logic.variable(given);
  const [name, ...operands] = given;
  return logic[name](...operands.map((operand) => build(operand, logic)));
}

function rowsOf(formula, logic) {
  return ROWS.filter((row) => logic.assume(formula, (index) => valueIn(row, index)) === TRUE);
}

function rowsWhere(given) {
  return ROWS.filter((row) => evaluate(given, row));
}

/** Runs a law with a fresh `Logic`, which it is given first. */
function forAll(arbitraries, law) {
  fc.assert(
    fc.property(...arbitraries, (...values) => law(new Logic(), ...values)),
    RUNS,
  );
}

describe('a formula, against its truth table', () => {
  it('holds in the rows where its expression does', () => {
    forAll([expression], (logic, given) => {
      expect(rowsOf(build(given, logic), logic)).toEqual(rowsWhere(given));
    });
  });

  it('is the same number as its table, spelled out row by row', () => {
    forAll([expression], (logic, given) => {
      const cell = (row, index) => build(valueIn(row, index) ? index : ['not', index], logic);
      const rows = rowsWhere(given).map((row) =>
        logic.all(VARIABLES.map((index) => cell(row, index))),
      );
      expect(build(given, logic)).toBe(logic.any(rows));
    });
  });

  it('implies and overlaps another as their rows do', () => {
    forAll([expression, expression], (logic, first, second) => {
      const [a, b] = [build(first, logic), build(second, logic)];
      const inSecond = (row) => evaluate(second, row);
      expect(logic.implies(a, b)).toBe(rowsWhere(first).every(inSecond));
      expect(logic.overlap(a, b)).toBe(rowsWhere(first).some(inSecond));
    });
  });

  it('takes a value for one variable, and tells where that value decides', () => {
    forAll([expression, literal], (logic, given, [index, value]) => {
      const formula = build(given, logic);
      const holdsWith = (row, set) => evaluate(given, withValue(row, [index, set]));
      expect(rowsOf(logic.assumeOne(formula, [index, value]), logic)).toEqual(
        ROWS.filter((row) => holdsWith(row, value)),
      );
      expect(rowsOf(logic.decidedBy(formula, [index, value]), logic)).toEqual(
        ROWS.filter((row) => holdsWith(row, value) && !holdsWith(row, !value)),
      );
    });
  });

  it('names just the variables that matter', () => {
    forAll([expression], (logic, given) => {
      const matters = (index) =>
        ROWS.some((row) => evaluate(given, row) !== evaluate(given, row ^ (1 << index)));
      expect(logic.variablesOf(build(given, logic))).toEqual(VARIABLES.filter(matters));
    });
  });

  it('has cases that cover its rows, with no needless case or literal', () => {
    const covered = (cases) =>
      ROWS.filter((row) =>
        cases.some((one) => one.every(([index, value]) => valueIn(row, index) === value)),
      );
    forAll([expression], (logic, given) => {
      const cases = logic.casesOf(build(given, logic));
      const rows = rowsWhere(given);
      expect(covered(cases)).toEqual(rows);
      cases.forEach((literals, position) => {
        expect(covered(cases.toSpliced(position, 1))).not.toEqual(rows);
        for (const dropped of literals.keys()) {
          expect(covered(cases.with(position, literals.toSpliced(dropped, 1)))).not.toEqual(rows);
        }
      });
    });
  });
});

describe('a formula that is too large', () => {
  it('is not listed case by case', () => {
    const logic = new Logic();
    const pair = (index) => logic.or(logic.variable(2 * index), logic.variable(2 * index + 1));
    const pairs = (length) => logic.all(Array.from({ length }, (_, index) => pair(index)));
    expect(logic.casesOf(pairs(4))).toHaveLength(16);
    expect(() => logic.casesOf(pairs(12))).toThrow(TooComplex);
  });

  it('is not built', () => {
    // Pairs whose members lie far apart double the diagram, each of them.
    const logic = new Logic();
    const pair = (index) => logic.and(logic.variable(index), logic.variable(index + 20));
    expect(() => logic.any(Array.from({ length: 20 }, (_, index) => pair(index)))).toThrow(
      TooComplex,
    );
  });
});
