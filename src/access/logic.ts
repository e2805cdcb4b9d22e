// Boolean formulas as ordered binary decision diagrams. Equal formulas are the same number,
// however the code spells them, and the branches of an `if` cancel out where they meet again.

import { getOrCreate } from '../collections.js';
import { TripleMap } from './triple-map.js';

export type Formula = number;

export const FALSE: Formula = 0;
export const TRUE: Formula = 1;

/** A variable with the value that it has. */
export type Literal = [variable: number, value: boolean];

const MAX_NODES = 2 ** 17;
/** Of steps that are not known from before. It bounds the time that any one analysis takes. */
const MAX_STEPS = 200_000;
const MAX_CASES = 64;

export class TooComplex extends Error {}

export class Logic {
  /** A later variable stands nearer the root, so that adding a condition to a path is one step. */
  private readonly variables = [-1, -1];
  private readonly lows = [FALSE, TRUE];
  private readonly highs = [FALSE, TRUE];
  private readonly nodes = new TripleMap();
  private readonly choices = new TripleMap();
  private readonly supports = new Map<Formula, number[]>();

  variable(index: number): Formula {
    return this.node(index, FALSE, TRUE);
  }

  not(formula: Formula): Formula {
    return this.choose(formula, FALSE, TRUE);
  }

  and(first: Formula, second: Formula): Formula {
    return this.choose(first, second, FALSE);
  }

  or(first: Formula, second: Formula): Formula {
    return this.choose(first, TRUE, second);
  }

  without(formula: Formula, excluded: Formula): Formula {
    return this.choose(excluded, FALSE, formula);
  }

  any(formulas: readonly Formula[]): Formula {
    return formulas.reduce((first, second) => this.or(first, second), FALSE);
  }

  all(formulas: readonly Formula[]): Formula {
    return formulas.reduce((first, second) => this.and(first, second), TRUE);
  }

  overlap(first: Formula, second: Formula): boolean {
    return this.and(first, second) !== FALSE;
  }

  implies(premise: Formula, conclusion: Formula): boolean {
    return this.without(premise, conclusion) === FALSE;
  }

  /** `condition ? then : otherwise`, from which all other operations are made. */
  choose(condition: Formula, then: Formula, otherwise: Formula): Formula {
    if (condition === TRUE || then === otherwise) return then;
    if (condition === FALSE) return otherwise;
    if (then === TRUE && otherwise === FALSE) return condition;
    let result = this.choices.get(condition, then, otherwise);
    if (result === undefined) {
      const top = Math.max(this.topOf(condition), this.topOf(then), this.topOf(otherwise));
      const side = (value: boolean) =>
        this.choose(
          this.below(condition, top, value),
          this.below(then, top, value),
          this.below(otherwise, top, value),
        );
      result = this.node(top, side(false), side(true));
      if (this.choices.add(condition, then, otherwise, result) > MAX_STEPS) throw new TooComplex();
    }
    return result;
  }

  /** Rebuilds a formula from the leaves up. The parts with only variables before `first` stay. */
  fold(
    formula: Formula,
    combine: (variable: number, ifFalse: Formula, ifTrue: Formula) => Formula,
    first = 0,
  ): Formula {
    const results = new Map<Formula, Formula>();
    const visit = (node: Formula): Formula => {
      const top = this.topOf(node);
      if (top < first) return node;
      let result = results.get(node);
      if (result === undefined) {
        result = combine(
          top,
          visit(this.below(node, top, false)),
          visit(this.below(node, top, true)),
        );
        results.set(node, result);
      }
      return result;
    };
    return visit(formula);
  }

  /** Gives values to some variables. */
  assume(formula: Formula, valueOf: (variable: number) => boolean | undefined): Formula {
    return this.fold(formula, (variable, low, high) => {
      const value = valueOf(variable);
      if (value === undefined) return this.node(variable, low, high);
      return value ? high : low;
    });
  }

  assumeOne(formula: Formula, [fixed, value]: Literal): Formula {
    const combine = (variable: number, low: Formula, high: Formula) =>
      variable !== fixed ? this.node(variable, low, high) : value ? high : low;
    return this.fold(formula, combine, fixed);
  }

  /** Where the formula holds with this value, and would not with the other. */
  decidedBy(formula: Formula, [variable, value]: Literal): Formula {
    const withValue = this.assumeOne(formula, [variable, value]);
    return this.without(withValue, this.assumeOne(formula, [variable, !value]));
  }

  variablesOf(formula: Formula): readonly number[] {
    return getOrCreate(this.supports, formula, () => {
      const found = new Set<number>();
      this.fold(formula, (variable) => (found.add(variable), TRUE));
      return [...found].sort((first, second) => first - second);
    });
  }

  /** The formula as a list of cases, none of them needless (Minato and Morreale's method). */
  casesOf(formula: Formula): Literal[][] {
    return this.cover(formula, formula).cases;
  }

  private cover(lower: Formula, upper: Formula): { cases: Literal[][]; covered: Formula } {
    if (lower === FALSE) return { cases: [], covered: FALSE };
    if (upper === TRUE) return { cases: [[]], covered: TRUE };
    const top = Math.max(this.topOf(lower), this.topOf(upper));
    const side = (value: boolean) => {
      const needed = this.below(lower, top, value);
      const own = this.without(needed, this.below(upper, top, !value));
      const { cases, covered } = this.cover(own, this.below(upper, top, value));
      const prefixed = cases.map((literals): Literal[] => [[top, value], ...literals]);
      return { cases: prefixed, covered, left: this.without(needed, covered) };
    };
    const [low, high] = [side(false), side(true)];
    const rest = this.cover(
      this.or(low.left, high.left),
      this.and(this.below(upper, top, false), this.below(upper, top, true)),
    );
    const cases = [...low.cases, ...high.cases, ...rest.cases];
    if (cases.length > MAX_CASES) throw new TooComplex();
    return { cases, covered: this.or(this.node(top, low.covered, high.covered), rest.covered) };
  }

  private topOf(formula: Formula): number {
    return this.variables[formula] as number;
  }

  private below(formula: Formula, variable: number, value: boolean): Formula {
    if (this.topOf(formula) !== variable) return formula;
    return (value ? this.highs : this.lows)[formula] as Formula;
  }

  private node(variable: number, low: Formula, high: Formula): Formula {
    if (low === high) return low;
    let node = this.nodes.get(variable, low, high);
    if (node === undefined) {
      node = this.variables.push(variable) - 1;
      if (node >= MAX_NODES) throw new TooComplex();
      this.lows.push(low);
      this.highs.push(high);
      this.nodes.add(variable, low, high, node);
    }
    return node;
  }
}
