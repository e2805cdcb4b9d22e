// Calls to Laravel's gate.

import { isKind } from '../../../model/value.js';
import { shortName } from '../../../php/names.js';
import { printExpression } from '../../../php/print.js';
import type { Expression, ExpressionOf } from '../../../php/syntax.js';
import { walkStatements } from '../../../php/walk.js';
import type { Call, Check, Meaning } from '../../guards/dialect.js';
import { RESOURCE_ABILITIES } from '../conventions.js';
import { checksOf, given } from './checks.js';

export const GATE_RESPONSE = 'Illuminate\\Auth\\Access\\Response';

/** Each with the answer that lets a user pass. */
const GATE_QUESTIONS = new Map([
  ['allows', true],
  ['check', true],
  ['any', true],
  ['denies', false],
  ['none', false],
]);

function isGateClass(name: string | undefined): boolean {
  return name !== undefined && /^(Illuminate\\.*\\)?Gate$/.test(name);
}

function isGate(expression: Expression | undefined): boolean {
  if (expression?.kind === 'methodCall')
    return (
      (expression.name === 'forUser' || expression.name === 'inspect') &&
      isGate(expression.receiver)
    );
  if (expression?.kind === 'classConstant' || expression?.kind === 'staticCall') {
    return expression.class.kind === 'class' && isGateClass(expression.class.name);
  }
  const isMade = expression?.kind === 'call' && /^(app|resolve)$/.test(shortName(expression.name));
  return isMade && isGate(expression.arguments[0]?.value);
}

export function gateMeaning(call: Call): Meaning | undefined {
  const { name, target } = call;
  if (!isGateClass(call.class) && !isGate(target)) return undefined;
  // `Gate::inspect(…)->allowed()` has its question in the receiver.
  const isResponse =
    (target?.kind === 'staticCall' || target?.kind === 'methodCall') && target.name === 'inspect';
  const asked = isResponse ? target : call;
  const first = asked.arguments[0]?.value;
  if (!first) return undefined;
  const checks = (label: string) =>
    checksOf(call, `Gate::${label}`, first, given(asked, 1, 'arguments'));

  if (name === 'authorize') return { kind: 'enforces', checks: checks(name) };
  if (name === 'allowif' || name === 'denyif') {
    const continuesWhen = name === 'allowif';
    if (first.kind !== 'closure')
      return { kind: 'asserts', condition: first, continuesWhen, denies: true };
    const source = continuesWhen ? 'Gate::allowIf' : 'Gate::denyIf';
    const code = callbackCode(first);
    const ability = continuesWhen ? code : `!(${code})`;
    const check: Check = { access: 'authorized', source, ability, about: [first] };
    return { kind: 'enforces', checks: [check] };
  }
  const passesWhen =
    isResponse && /^(allowed|denied)$/.test(name) ? name === 'allowed' : GATE_QUESTIONS.get(name);
  if (passesWhen === undefined) return undefined;
  return { kind: 'answers', checks: checks(isResponse ? 'inspect' : name), passesWhen };
}

/** What a callback asks of the user, whatever it calls them. */
function callbackCode({ declaration }: ExpressionOf<'closure'>): string {
  const parts: string[] = [];
  walkStatements(declaration.body ?? [], (part) => {
    parts.push(printExpression(part));
    return false;
  });
  const user = declaration.parameters[0]?.name;
  return parts.join('; ').replace(/\$(\w+)/g, (code, name) => (name === user ? '$user' : code));
}

/** A form request may answer with the gate's response in place of a `bool`. */
export function responseMeaning(call: Call): Meaning | undefined {
  if (call.class === GATE_RESPONSE && call.name.startsWith('deny'))
    return { kind: 'stops', denies: true };
  const ability = call.name === 'inspect' && isGateClass(call.class) && given(call, 0, 'ability');
  if (!ability) return undefined;
  const checks = checksOf(call, 'Gate::inspect', ability, given(call, 1, 'arguments'));
  return { kind: 'answers', checks, passesWhen: true };
}

export function controllerMeaning(call: Call, handlerName: string): Meaning | undefined {
  const offset = ['authorize', 'authorizeforuser'].indexOf(call.name);
  const ability = call.isOwn && offset >= 0 ? given(call, offset, 'ability') : undefined;
  if (!ability) return undefined;
  const about = given(call, offset + 1, 'arguments');
  const value = call.valueOf(ability);
  const isModel =
    typeof value === 'string'
      ? value.includes('\\')
      : !about && ability.kind === 'variable' && isKind(value, 'unknown');
  const guessed = RESOURCE_ABILITIES.get(handlerName) ?? handlerName;
  const checks = isModel
    ? checksOf(call, 'authorize()', { kind: 'string', value: guessed, line: ability.line }, ability)
    : checksOf(call, 'authorize()', ability, about);
  return { kind: 'enforces', checks };
}
