// Questions to Laravel's gate, and to a user about their roles.

import { FALSE, TRUE } from '../../../access/logic.js';
import { ability, allOf, anyOf, type Requirement } from '../../../access/requirement.js';
import {
  boolean,
  constant,
  listOf,
  nameOf,
  subjectOf,
  type Term,
  term,
  textOf,
} from '../../../access/terms.js';
import { argumentOf, type Call, type Meaning } from '../../../access/vocabulary.js';
import { printExpression } from '../../../php/print.js';
import type { ExpressionOf } from '../../../php/syntax.js';
import { walkStatements } from '../../../php/walk.js';
import { RESOURCE_ABILITIES } from '../conventions.js';

const GATE = 'Illuminate\\Contracts\\Auth\\Access\\Gate';
const GATE_CLASS = /^(Illuminate\\.*\\)?Gate$/;
const GATE_RESPONSE = 'Illuminate\\Auth\\Access\\Response';

/** Each with the answer that lets a user pass. */
const GATE_QUESTIONS = new Map<string, boolean | 'object'>([
  ['allows', true],
  ['check', true],
  ['any', true],
  ['denies', false],
  ['none', false],
  ['inspect', 'object'],
]);
const USER_QUESTIONS = new Map([
  ['can', true],
  ['canany', true],
  ['cannot', false],
  ['cant', false],
  ['tokencan', true],
  ['tokencant', false],
]);
/** As in `hasRole('editor')`. */
const HAS_PRIVILEGE = /^(has(any|all|direct|team)?(role|permission|access)s?(to)?|isableto|isan?)$/;
/** As in `$user->owns($post)` and `$post->isOwnedBy($user)`. */
const OWNS = /^(owns\w*|belongsto\w+|(is)?(owned|authored)by)$/;

export function gateMeaning(call: Call): Meaning | undefined {
  const { receiver, class: className = '' } = call;
  if (GATE_CLASS.test(className)) return questionMeaning(call);
  if (receiver?.decision !== undefined) return responseMeaning(call, receiver);
  if (className === GATE_RESPONSE) {
    const decision = call.name === 'allow' ? TRUE : FALSE;
    return { kind: 'gives', result: term(call.text, { role: 'object', decision }) };
  }
  return controllerMeaning(call) ?? userMeaning(call);
}

/** A list of abilities must all be granted, unless any one of them will do. */
function abilities({ name }: Call, asked: Term, about: Term | undefined): Requirement {
  const subject = subjectOf(about);
  const atoms = listOf(asked).map((item) => ability(nameOf(item), subject));
  return (/any|^none$|^hasrole$/.test(name) ? anyOf : allOf)(atoms);
}

function questionMeaning(call: Call): Meaning | undefined {
  const { name } = call;
  const first = call.arguments[0]?.value;
  if (!first) return undefined;
  if (name === 'foruser')
    return { kind: 'gives', result: term('Gate', { class: GATE, role: 'object' }) };
  if (name === 'allowif' || name === 'denyif') {
    const passesWhen = name === 'allowif';
    if (!first.closure) return { kind: 'asserts', condition: first, passesWhen, refusal: 'denial' };
    const code = callbackCode(first.closure.expression);
    const requirement = ability(passesWhen ? code : `!(${code})`, subjectOf(first));
    return { kind: 'enforces', source: passesWhen ? 'Gate::allowIf' : 'Gate::denyIf', requirement };
  }
  const requirement = abilities(call, first, argumentOf(call, 1, 'arguments'));
  const asked = { source: `Gate::${name}`, requirement };
  if (name === 'authorize') return { kind: 'enforces', ...asked };
  const passesWhen = GATE_QUESTIONS.get(name);
  return passesWhen === undefined ? undefined : { kind: 'answers', ...asked, passesWhen };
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

function responseMeaning({ name, text }: Call, response: Term): Meaning | undefined {
  const { decision = FALSE } = response;
  if (name === 'authorize')
    return {
      kind: 'asserts',
      condition: response,
      passesWhen: true,
      refusal: 'denial',
      source: 'Gate::authorize',
    };
  if (name === 'allowed') return { kind: 'gives', result: boolean(decision, text, [response]) };
  return name === 'denied' ? { kind: 'negates', condition: response } : undefined;
}

function controllerMeaning(call: Call): Meaning | undefined {
  const offset = ['authorize', 'authorizeforuser'].indexOf(call.name);
  const asked = call.isOwn && offset >= 0 ? argumentOf(call, offset, 'ability') : undefined;
  if (!asked) return undefined;
  const about = argumentOf(call, offset + 1, 'arguments');
  // `$this->authorize($post)` leaves Laravel to guess the ability from the calling method.
  const isModel =
    textOf(asked)?.includes('\\') ?? (!about && asked.owner !== undefined && !asked.path?.length);
  const caller = call.site.function ?? '';
  const requirement = isModel
    ? abilities(call, constant(RESOURCE_ABILITIES.get(caller) ?? caller), asked)
    : abilities(call, asked, about);
  return { kind: 'enforces', source: 'authorize()', requirement };
}

function userMeaning(call: Call): Meaning | undefined {
  const { name, receiver } = call;
  const first = call.arguments[0]?.value;
  if (!first || !receiver) return undefined;
  const isOnUser = receiver.role === 'user';
  const passesWhen = HAS_PRIVILEGE.test(name) || USER_QUESTIONS.get(name);
  if (passesWhen !== undefined && isOnUser) {
    const requirement = abilities(call, first, argumentOf(call, 1, 'arguments'));
    return { kind: 'answers', source: 'user check', requirement, passesWhen };
  }
  if (!OWNS.test(name) || !(isOnUser || first.role === 'user')) return undefined;
  const requirement = {
    kind: 'ownership',
    name,
    subject: subjectOf(isOnUser ? first : receiver),
  } as const;
  return { kind: 'answers', source: 'owner check', requirement, passesWhen: true };
}
