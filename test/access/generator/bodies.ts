// The statements of a case's handler, policy or voter.

import { LEAKY_FORMS, PREDICATE_FORMS, TIGHT_FORMS } from './forms.js';
import { conditionOf, oppositeOf, pick } from './rules.js';

const FORMS = { ...TIGHT_FORMS, ...LEAKY_FORMS };

function conditionsOf(rule, scope) {
  const spell = (right) => scope.framework.ask(right, scope);
  return { yes: conditionOf(rule, spell), no: oppositeOf(rule, spell) };
}

function predicateBody({ rule, spelling }, scope) {
  return pick(PREDICATE_FORMS, spelling)({ ...conditionsOf(rule, scope), v: scope.local });
}

/** `extract(returnType, bodyIn)` moves code into a helper and gives the call of that helper. */
function extractedConditions(check, extract) {
  const call = extract('bool', (inner) => predicateBody(check, inner));
  return { yes: call, no: `!${call}` };
}

function checkStatements(check, scope, { rest, position, conditions }) {
  const { framework } = scope;
  const { yes, no } = conditions ?? conditionsOf(check.rule, scope);
  const raise = pick(framework.raises(scope), check.spelling);
  const returns = framework.refusals(scope).map((response) => `return ${response};`);
  const rule = conditions ? {} : check.rule;
  return FORMS[check.form]({
    yes,
    no,
    raise,
    rest,
    refuse: refusesByThrowing(check) ? `${raise};` : pick(returns, check.spelling >> 3),
    enforce: pick(framework.enforcements({ rule, yes, no }, scope), check.spelling >> 4),
    flag: framework.flag(scope),
    mode: framework.mode(scope),
    v: `${scope.local}${position}`,
    captured: scope.parameters.join(', '),
  });
}

function refusesByThrowing({ spelling }) {
  return spelling % 5 < 3;
}

/** A helper can stand for a check only if the check throws, and wraps nothing that follows it. */
function isSelfContained(check) {
  return refusesByThrowing(check) && !/nested if|if and else|work in finally/.test(check.form);
}

export function handlerBody(one, scope, extract) {
  const { framework } = scope;
  let part = extract && one.extraction.part;
  if (part === 'body') return `return ${extract('mixed', (inner) => handlerBody(one, inner))};`;
  if (part === 'check' && !isSelfContained(one.checks[0])) part = 'condition';

  const checked = one.checks.reduceRight(
    (rest, check, position) => {
      if (position === 0 && part === 'check') {
        const alone = (inner) => checkStatements(check, inner, { rest: '', position });
        return `${extract('void', alone)};\n${rest}`;
      }
      const conditions = position === 0 && part ? extractedConditions(check, extract) : undefined;
      return checkStatements(check, scope, { rest, position, conditions });
    },
    endingOf(one, scope),
  );
  const openings = {
    nothing: '',
    read: `${scope.local}Title = ${framework.read(scope)};\n`,
    validation: `if (${framework.mode(scope)} === 'broken') { ${framework.invalid()} }\n`,
    write: `${framework.write(scope)}\n`,
  };
  return openings[one.opening] + checked;
}

export function endingOf({ ending = 'write and answer' }, scope) {
  const { framework } = scope;
  const write = ending === 'answer' ? '' : `${framework.write(scope)}\n`;
  const response = ending === 'write and redirect' ? framework.redirect() : framework.answer(scope);
  return `${write}return ${response};`;
}

/** Each check but the last is a guard clause, and the last gives the answer. */
export function deciderBody(one, scope, extract) {
  const part = extract && one.extraction.part;
  if (part === 'body') return `return ${extract('bool', (inner) => deciderBody(one, inner))};`;
  const statements = one.checks.map((check, position) => {
    const conditions =
      position === 0 && part
        ? extractedConditions(check, extract)
        : conditionsOf(check.rule, scope);
    if (position < one.checks.length - 1) return `if (${conditions.no}) { return false; }`;
    return pick(PREDICATE_FORMS, check.spelling >> 2)({ ...conditions, v: scope.local });
  });
  return statements.join('\n');
}
