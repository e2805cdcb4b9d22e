import { groupBy } from '../collections.js';
import type { Comparison } from '../diff/comparison.js';
import type { Codebase } from '../model/codebase.js';
import { foldCase } from '../php/names.js';
import type { Violation } from './rule.js';
import { codeAt } from './source-lines.js';

export interface Pairing {
  existing: Set<Violation>;
  fixed: Violation[];
}

type Keys = (violation: Violation) => string[];
/** Decides which of several alike are paired, never how many. */
type Hint = (violation: Violation) => string;

function identity(symbol: string, target: string, { variant = '' }: Violation): string {
  return `${foldCase(symbol)}\0${foldCase(target)}\0${variant}`;
}

/**
 * Finds which of the head's violations the base had too. Each old one excuses one, and those on an
 * unchanged line are paired first, so that of several alike the one that was added gets the blame.
 */
export function pairViolations(
  before: Violation[],
  after: Violation[],
  comparison: Comparison,
): Pairing {
  const { base, head, moves } = comparison;
  const asItIs: Keys = (violation) => [
    identity(violation.symbol, violation.target ?? '', violation),
  ];
  const afterMoves: Keys = (violation) => {
    const targets = violation.target ? moves.successorsOf(violation.target) : [''];
    return moves
      .successorsOf(violation.symbol)
      .flatMap((symbol) => targets.map((target) => identity(symbol, target, violation)));
  };

  const existing = new Set<Violation>();
  let unpaired = before;
  const pair = (baseKeys: Keys, baseHint: Hint, headHint: Hint) => {
    if (unpaired.length === 0) return;
    const open = after.filter((violation) => !existing.has(violation));
    const candidates = groupBy(open, (now) => `${asItIs(now)[0]}\0${headHint(now)}`);
    unpaired = unpaired.filter((old) => {
      const keys = baseKeys(old).map((key) => `${key}\0${baseHint(old)}`);
      const match = keys
        .map((key) => candidates.get(key))
        .find((alike) => alike?.length)
        ?.shift();
      if (match) existing.add(match);
      return !match;
    });
  };

  const [baseLine, headLine] = [lineAndMessage(base.codebase), lineAndMessage(head.codebase)];
  const message: Hint = (violation) => violation.message;
  const nothing: Hint = () => '';
  for (const keys of [asItIs, afterMoves]) {
    pair(keys, baseLine, headLine);
    pair(keys, message, message);
    pair(keys, nothing, nothing);
  }
  return { existing, fixed: unpaired };
}

function lineAndMessage(codebase: Codebase): Hint {
  return ({ file, line, message }) =>
    codebase.isInput(file) ? `${codeAt(codebase, file, line)} ${message}` : message;
}
