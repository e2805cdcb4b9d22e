// The classes whose inferred records a change can have altered, so that a check reads no others.

import { isDeepStrictEqual } from 'node:util';
import { unique } from '../../collections.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { sourceNamesOf } from '../../model/hierarchy.js';
import { constantsOf, methodsOf } from '../../model/members.js';
import { wordFinder } from '../../model/outline.js';
import { foldCase, shortName } from '../../php/names.js';
import type { Inference } from './inference.js';
import { allPropertiesOf, holdsData } from './input/symfony.js';
import { invocationOf, invocationsFrom } from './invocation.js';
import { REGISTRATION_SIGN } from './listeners.js';
import { RULES_MEMBER } from './partial-evaluation.js';
import { MESSENGER_FILES } from './queues.js';
import { roleOf } from './roles.js';
import { CONSOLE_FILES, SCHEDULE_SIGN } from './schedule.js';

/** A revision, with those of its inputs that the other one does not have as they are. */
export interface Side {
  inference: Inference;
  files: string[];
}

export interface Affected {
  /** Their names, in any letter case. */
  classes: string[];
  includesTasks: boolean;
}

const FORM_METHOD = /^(?:buildForm|configureOptions)$/;
const POSITION = /^(?:line|startLine|endLine|doc|source)$/;

/** The short names of what a file extends, or imports under another name. */
const EXTENDED = {
  name: 'extended names',
  answer: (text: string) =>
    [...text.matchAll(/\bextends\b[^{;]{1,300}|(?<=\\)\w+(?=\s+as\b)/gi)].flatMap(
      ([found]) => foldCase(found).match(/[\w\u0080-\uffff]+/g) ?? [],
    ),
};

export function affectedBy(base: Side, head: Side): Affected {
  const sides = [base, head];
  const changed = sides.flatMap(({ inference, files }) =>
    files.flatMap((file) => inference.code.classesIn(file)),
  );
  const reached = dependents(changed, base.inference.code, head.inference.code);

  const isAltered = (sign: RegExp) =>
    sides.some(({ inference, files }) =>
      files.some((file) => inference.code.content(file).contains(sign)),
    );
  const differs = (file: string) => contentIdOf(file, base) !== contentIdOf(file, head);
  const includesTasks =
    isAltered(SCHEDULE_SIGN) ||
    CONSOLE_FILES.some(differs) ||
    reached.some((found) => roleOf(found) === 'command');
  const rescheduled = includesTasks
    ? differing(base, head, (side) => side.tasks().map(({ target, timing }) => [target, timing]))
    : [];
  const rewired = isAltered(REGISTRATION_SIGN)
    ? differing(base, head, (side) => side.registrations().map((one) => [one.class, one.event]))
    : [];
  const rerouted = differing(base, head, (side) =>
    [...side.endpoints].flatMap(([name, endpoints]) =>
      endpoints.map(({ handler }) => [name, handler]),
    ),
  );
  const { code } = head.inference;
  const mayAlterHandlers =
    rescheduled.length > 0 ||
    (MESSENGER_FILES.some(differs) &&
      !isDeepStrictEqual(base.inference.routing(), head.inference.routing()));
  const handlers = mayAlterHandlers
    ? code.filesThatMayMatter(/Handler/).flatMap((file) => code.classesIn(file))
    : [];

  const classes = [...reached, ...handlers].map(({ name }) => name);
  return {
    classes: unique([...classes, ...rescheduled, ...rewired, ...rerouted]).filter(Boolean),
    includesTasks,
  };
}

function contentIdOf(file: string, { inference }: Side): string {
  const { snapshot } = inference.code;
  return snapshot.isFile(file) ? snapshot.contentId(file) : '';
}

/** The classes of the facts that only one revision has. A fact is a list that starts with a class. */
function differing(
  base: Side,
  head: Side,
  factsOf: (inference: Inference) => (string | undefined)[][],
): string[] {
  const read = ({ inference }: Side) =>
    new Map(factsOf(inference).map((fact) => [fact.join('\n'), fact[0] ?? '']));
  const [before, after] = [read(base), read(head)];
  return [...before, ...after]
    .filter(([key]) => before.has(key) !== after.has(key))
    .map(([, name]) => name);
}

/** The changed classes, their heirs, and whatever names a class that now lends something else. */
function dependents(changed: PhpClass[], base: Codebase, head: Codebase): PhpClass[] {
  const reached = new Set(changed);
  const lenders = new Set<string>();
  for (let wave = changed; wave.length > 0;) {
    const newLenders = unique(wave.map(({ name }) => name)).filter(
      (name) =>
        !lenders.has(name) && lendsDifferently(base.findClass(name), head.findClass(name), lenders),
    );
    for (const name of newLenders) lenders.add(name);
    const namesLender = wordFinder(newLenders.map(shortName));
    const parents = new Set(
      wave.filter(({ final }) => !final).map(({ name }) => foldCase(shortName(name))),
    );
    const isHeir = (file: string) =>
      parents.size > 0 &&
      head
        .content(file)
        .ask(EXTENDED)
        .some((name) => parents.has(name));

    const classesWhere = (test: (file: string) => boolean) =>
      head.files.filter(test).flatMap((file) => head.classesIn(file));
    // One that was reached before may only now turn out to pass something on.
    const borrowers =
      newLenders.length > 0 ? classesWhere((file) => namesLender(head.content(file))) : [];
    wave = unique([...borrowers, ...classesWhere(isHeir).filter((heir) => !reached.has(heir))]);
    for (const phpClass of wave) reached.add(phpClass);
  }
  return [...reached];
}

function lendsDifferently(
  before: PhpClass | undefined,
  after: PhpClass | undefined,
  lenders: Set<string>,
): boolean {
  // Whatever names a class that came or went has had to change too.
  if (!before || !after) return false;
  if (after.kind === 'trait') return true;
  const lent = lentBy(after);
  return (
    lent !== lentBy(before) || [...lenders].some((name) => lent.includes(JSON.stringify(name)))
  );
}

/** All that the record of another class, other than an heir, can take from this one. */
function lentBy(phpClass: PhpClass): string {
  const bodies = methodsOf(phpClass)
    .filter(({ name }) => RULES_MEMBER.test(name) || FORM_METHOD.test(name))
    .flatMap((method) => invocationsFrom(invocationOf(method, phpClass)).map(({ body }) => body));
  const properties = allPropertiesOf(phpClass).filter(
    (property) => holdsData(property) || property.facts.static,
  );
  const members = [...constantsOf(phpClass), ...properties].map(({ facts }) => facts);
  const defaults = methodsOf(phpClass)
    .filter(({ name }) => name === '__construct')
    .flatMap(({ facts }) =>
      facts.parameters.filter(({ initializer }) => initializer).map(({ name }) => name),
    );
  return JSON.stringify(
    [sourceNamesOf(phpClass), phpClass.attributes, members, defaults, bodies],
    (key, value: unknown) => (POSITION.test(key) ? undefined : value),
  );
}
