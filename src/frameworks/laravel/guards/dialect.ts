// How Laravel spells the checks in a handler's body.

import { argumentFor } from '../../../model/attributes.js';
import { isKind, itemsOf } from '../../../model/value.js';
import { foldCase, shortName } from '../../../php/names.js';
import type { Expression } from '../../../php/syntax.js';
import { abilityText } from '../../guards/ability.js';
import type { Call, Check, Dialect, Meaning } from '../../guards/dialect.js';
import { isDenial, isDenyingStatus } from '../../guards/responses.js';
import { RESOURCE_ABILITIES } from '../conventions.js';

const MENTIONS = /authoriz|abort|throw_|\bGate\b|\bauth\b|user\(|->can(not|t|Any)?\(|CurrentUser/i;

/** Questions to a user that take abilities, with the answer that lets them pass. */
const USER_QUESTIONS = new Map([
  ['can', true],
  ['canany', true],
  ['cannot', false],
  ['cant', false],
  ['tokencan', true],
  ['tokencant', false],
]);
const GATE_QUESTIONS = new Map([
  ['allows', true],
  ['check', true],
  ['any', true],
  ['denies', false],
  ['none', false],
]);
/** As in `hasRole('editor')` and `isAdmin()`. */
const HAS_PRIVILEGE = /^(has(any|all|direct|team)?(role|permission|access)s?(to)?|isableto|isan?)$/;
const IS_PRIVILEGED =
  /^is(?!not)\w*(admin|administrator|superuser|staff|moderator|manager|editor)$/;
const OWNS = /^(owns\w*|belongsto\w+)$/;

/** `handlerName` is the ability that `$this->authorize($post)` leaves Laravel to guess. */
export function laravelDialect(handlerName = ''): Dialect {
  return {
    mentions: MENTIONS,
    denials: [
      'Illuminate\\Auth\\Access\\AuthorizationException',
      'Illuminate\\Auth\\AuthenticationException',
    ],
    userAttributes: ['CurrentUser', 'Authenticated'].map(
      (name) => `Illuminate\\Container\\Attributes\\${name}`,
    ),
    meaningOf: (call) =>
      call.kind === 'function'
        ? helperMeaning(call)
        : (gateMeaning(call) ??
          controllerMeaning(call, handlerName) ??
          requestMeaning(call) ??
          authMeaning(call) ??
          userMeaning(call)),
  };
}

function given(call: Call, position: number, name: string): Expression | undefined {
  return argumentFor(call.arguments, name, position)?.value;
}

function helperMeaning(call: Call): Meaning | undefined {
  const denies = (status?: Expression) =>
    status !== undefined && (isDenyingStatus(status, call.valueOf(status)) || isDenial(status));
  if (call.name === 'abort') return { kind: 'stops', denies: denies(given(call, 0, 'code')) };
  const [, verb, sense] = /^(abort|throw)_(if|unless)$/.exec(call.name) ?? [];
  const condition = verb && given(call, 0, verb === 'abort' ? 'boolean' : 'condition');
  if (!condition) return undefined;
  const outcome = given(call, 1, verb === 'abort' ? 'code' : 'exception');
  // `throw_if($no, Denied::class)` says as much as `new Denied()`.
  const thrown: Expression | undefined =
    outcome?.kind === 'classConstant' && outcome.name === 'class'
      ? { kind: 'new', class: outcome.class, arguments: [], line: outcome.line }
      : outcome;
  return { kind: 'asserts', condition, continuesWhen: sense === 'unless', denies: denies(thrown) };
}

/** A list of abilities must all be granted, unless any one of them will do. */
function checksOf(call: Call, source: string, ability: Expression, about?: Expression): Check[] {
  const value = call.valueOf(ability);
  const names = isKind(value, 'array')
    ? itemsOf(value).map(abilityText)
    : [call.abilityOf(ability)];
  const isAny = /any|^none$|^hasrole$/.test(call.name);
  return (isAny ? [names.toSorted().join(' or ')] : names).map((name) => ({
    access: 'authorized',
    source,
    ability: name,
    about: about ? subjectsIn(about) : [],
  }));
}

/** A request gives a route's parameter as a property too, which is `route('post')` to the search. */
function subjectsIn(about: Expression): Expression[] {
  if (about.kind === 'array') return about.items.flatMap(({ value }) => subjectsIn(value));
  if (about.kind !== 'property' || typeof about.name !== 'string') return [about];
  const { receiver, name, line } = about;
  if (receiver.kind !== 'variable' || !/^(this|request)$/.test(receiver.name))
    return subjectsIn(receiver);
  const parameter = { value: { kind: 'string', value: name, line } } as const;
  return [{ kind: 'methodCall', receiver, name: 'route', arguments: [parameter], line }];
}

function isGateClass(name: string | undefined): boolean {
  return name !== undefined && /^(Illuminate\\.*\\)?Gate$/.test(name);
}

function isGate(expression: Expression | undefined): boolean {
  if (expression?.kind === 'methodCall')
    return expression.name === 'forUser' && isGate(expression.receiver);
  if (expression?.kind === 'classConstant' || expression?.kind === 'staticCall') {
    return expression.class.kind === 'class' && isGateClass(expression.class.name);
  }
  const isMade = expression?.kind === 'call' && /^(app|resolve)$/.test(shortName(expression.name));
  return isMade && isGate(expression.arguments[0]?.value);
}

function gateMeaning(call: Call): Meaning | undefined {
  if (!isGateClass(call.class) && !isGate(call.receiver)) return undefined;
  const { name, receiver } = call;
  // `Gate::inspect(…)->allowed()` has its question in the receiver.
  const isResponse = receiver?.kind === 'staticCall' && receiver.name === 'inspect';
  const asked = isResponse ? { ...call, arguments: receiver.arguments } : call;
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
    return { kind: 'enforces', checks: checksOf(call, source, first, first) };
  }
  const passesWhen =
    isResponse && /^(allowed|denied)$/.test(name) ? name === 'allowed' : GATE_QUESTIONS.get(name);
  if (passesWhen === undefined) return undefined;
  return { kind: 'answers', checks: checks(isResponse ? 'inspect' : name), passesWhen };
}

function controllerMeaning(call: Call, handlerName: string): Meaning | undefined {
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

function isRequest({ class: className, receiver }: Pick<Call, 'class' | 'receiver'>): boolean {
  if (className?.endsWith('Request')) return true;
  const isNamed =
    receiver?.kind === 'variable' || receiver?.kind === 'call' || receiver?.kind === 'property';
  return isNamed && typeof receiver.name === 'string' && shortName(receiver.name) === 'request';
}

function requestMeaning(call: Call): Meaning | undefined {
  const { name, receiver } = call;
  if (name === 'user') return call.isOwn || isRequest(call) ? { kind: 'user' } : undefined;
  const isOnRoute = receiver?.kind === 'methodCall' && receiver.name === 'route';
  const isLookUp =
    name === 'route' ? call.isOwn || isRequest(call) : name === 'parameter' && isOnRoute;
  const key = isLookUp ? call.arguments[0]?.value : undefined;
  const parameter = key && call.valueOf(key);
  return typeof parameter === 'string' ? { kind: 'subject', name: parameter } : undefined;
}

function isAuthClass(name: string | undefined): boolean {
  return /^((Illuminate\\Support\\Facades\\)?Auth|Illuminate\\(Contracts\\)?Auth\\(\w*Guard|Factory|AuthManager))$/.test(
    name ?? '',
  );
}

function isAuth(expression: Expression | undefined): boolean {
  switch (expression?.kind) {
    case 'call':
      return shortName(expression.name) === 'auth';
    case 'property':
      return expression.name === 'auth';
    case 'methodCall':
      return expression.name === 'guard' && isAuth(expression.receiver);
    case 'staticCall':
      return (
        expression.name === 'guard' &&
        expression.class.kind === 'class' &&
        isAuthClass(expression.class.name)
      );
    default:
      return false;
  }
}

function authMeaning({ name, class: className, receiver }: Call): Meaning | undefined {
  if (!isAuthClass(className) && !isAuth(receiver)) return undefined;
  if (name === 'user' || name === 'id') return { kind: 'user' };
  const checks: Check[] = [{ access: 'authenticated', source: `Auth::${name}`, ability: null }];
  if (name === 'authenticate') return { kind: 'enforces', checks };
  const isQuestion = name === 'check' || name === 'guest';
  return isQuestion ? { kind: 'answers', checks, passesWhen: name === 'check' } : undefined;
}

function userMeaning(call: Call): Meaning | undefined {
  const { name, receiver } = call;
  const first = call.arguments[0]?.value;
  // Many projects have a helper function for the signed-in user.
  const isOnUser = () =>
    call.isOnUser || (receiver?.kind === 'call' && foldCase(receiver.name).endsWith('user'));
  const answers = (checks: Check[], passesWhen = true): Meaning => ({
    kind: 'answers',
    checks,
    passesWhen,
  });
  const named = (ability: string, about: Expression[]) =>
    answers([{ access: 'authorized', source: 'user check', ability, about }], name !== 'isnot');

  const passesWhen = USER_QUESTIONS.get(name) ?? (HAS_PRIVILEGE.test(name) || undefined);
  if (passesWhen !== undefined && first && isOnUser()) {
    return answers(checksOf(call, 'user check', first, given(call, 1, 'arguments')), passesWhen);
  }
  if (IS_PRIVILEGED.test(name) && isOnUser()) return named(name.slice(2), first ? [first] : []);
  const isOwnership = OWNS.test(name) || name === 'is' || name === 'isnot';
  return isOwnership && first && isOnUser() ? named('owner', [first]) : undefined;
}
