// Rules of access as and/or/not trees, and the callers that they are tried on.

import fc from 'fast-check';

export const ROLES = ['editor', 'auditor', 'billing'];
export const ABILITIES = ['publish', 'archive'];
const RIGHTS = [...ROLES, ...ABILITIES, 'owner'];

export function subsetsOf(items) {
  return items.reduce((sets, item) => [...sets, ...sets.map((set) => [...set, item])], [[]]);
}

/** A caller is the list of what is true of them. A guest has no rights. */
export const CALLERS = [[], ...subsetsOf(RIGHTS).map((rights) => ['signed-in', ...rights])];

/** Picks one of several spellings, however many there are. */
export const choice = fc.noBias(fc.nat(5039));

export function pick(options, chosen) {
  return options[chosen % options.length];
}

const right = fc.record({
  right: fc.constantFrom('signed-in', ...RIGHTS),
  spelling: choice,
});

function ruleOfDepth(depth) {
  if (depth === 0) return right;
  const part = ruleOfDepth(depth - 1);
  const parts = fc.tuple(part, part);
  return fc.oneof(
    { weight: 5, arbitrary: right },
    { weight: 3, arbitrary: fc.record({ all: parts }) },
    { weight: 3, arbitrary: fc.record({ any: parts }) },
    { weight: 1, arbitrary: fc.record({ not: part }) },
  );
}

export const rule = ruleOfDepth(2);

export function allows(rule, caller) {
  if (rule.not) return !allows(rule.not, caller);
  if (rule.all) return rule.all.every((part) => allows(part, caller));
  if (rule.any) return rule.any.some((part) => allows(part, caller));
  return caller.includes(rule.right);
}

export function hasNegation(rule) {
  return rule.not !== undefined || (rule.all ?? rule.any ?? []).some(hasNegation);
}

/** The rule as a PHP condition. `spell` gives the code that asks for one right. */
export function conditionOf(rule, spell) {
  if (rule.not) return `!${conditionOf(rule.not, spell)}`;
  if (rule.right) return spell(rule);
  const parts = (rule.all ?? rule.any).map((part) => conditionOf(part, spell));
  return `(${parts.join(rule.all ? ' && ' : ' || ')})`;
}

/** The opposite condition, with the negation pushed down to the rights. */
export function oppositeOf(rule, spell) {
  if (rule.not) return conditionOf(rule.not, spell);
  if (rule.right) return `!${spell(rule)}`;
  const parts = (rule.all ?? rule.any).map((part) => oppositeOf(part, spell));
  return `(${parts.join(rule.all ? ' || ' : ' && ')})`;
}
