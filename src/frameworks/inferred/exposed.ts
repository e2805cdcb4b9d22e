// What the record of another class, other than an heir, can take from a class.

import type { PhpClass } from '../../model/codebase.js';
import { supertypeNamesOf } from '../../model/hierarchy.js';
import { constantsOf, findMethod, methodsOf } from '../../model/members.js';
import { memoizePlaced } from '../../model/memo.js';
import { allPropertiesOf, holdsData, isConstraint } from './input/symfony.js';
import { invocationOf, invocationsFrom } from './invocation.js';
import { RULES_MEMBER } from './partial-evaluation.js';
import { descendsFrom, roleOf } from './roles.js';

export interface Exposed {
  /** Equal in two revisions unless this part has changed. The names in it are JSON strings. */
  fingerprint: string;
  /** The name that whoever uses it must spell, besides that of the class. */
  member?: string;
  /** What else the file of whoever uses it must have. */
  sign?: RegExp;
}

const FORM_METHOD = /^(?:buildForm|configureOptions)$/;
const POSITION = /^(?:line|startLine|endLine|doc|source)$/;
const MAPS_PAYLOAD = /Map(?:RequestPayload|QueryString)/;
const HANDLES_MESSAGE = /Message(?:Handler|Subscriber)/;

/** By a key that is the same in each revision. */
export const exposedBy = memoizePlaced((phpClass: PhpClass): Map<string, Exposed> => {
  const properties = allPropertiesOf(phpClass);
  const members = [...constantsOf(phpClass), ...properties.filter(({ facts }) => facts.static)];
  const fields = properties.filter(holdsData).map(({ facts }) => facts);
  const parameters = findMethod(phpClass, '__construct')?.facts.parameters ?? [];
  const defaults = parameters.filter(({ initializer }) => initializer).map(({ name }) => name);
  const constrained = fields
    .map(({ name, type, attributes }) => ({
      name,
      type,
      attributes: attributes.filter(isConstraint),
    }))
    .filter(({ attributes }) => attributes.length > 0);
  const ruleBodies = methodsOf(phpClass)
    .filter(({ name }) => RULES_MEMBER.test(name) || FORM_METHOD.test(name))
    .flatMap((method) => invocationsFrom(invocationOf(method, phpClass)).map(({ body }) => body));
  const initialValues =
    ruleBodies.length > 0 ? properties.map(({ facts }) => facts.initializer) : [];

  return new Map<string, Exposed>([
    [
      'the role',
      {
        fingerprint: fingerprintOf(
          roleOf(phpClass) === 'event',
          descendsFrom(phpClass, /Request$/),
        ),
      },
    ],
    ['the rules', { fingerprint: fingerprintOf(ruleBodies, initialValues, constrained) }],
    ['the fields', { fingerprint: fingerprintOf(fields, defaults), sign: MAPS_PAYLOAD }],
    [
      'the routing',
      {
        fingerprint: fingerprintOf(supertypeNamesOf(phpClass), phpClass.attributes),
        sign: HANDLES_MESSAGE,
      },
    ],
    ...members.map(({ name, facts }): [string, Exposed] => [
      name,
      { fingerprint: fingerprintOf(facts.initializer), member: name },
    ]),
  ]);
});

export function fingerprintOf(...parts: unknown[]): string {
  return JSON.stringify(parts, (key, value: unknown) => (POSITION.test(key) ? undefined : value));
}
