// The classes whose inferred records a change can have altered, so that a check reads no others.

import { isDeepStrictEqual } from 'node:util';
import { unique } from '../../collections.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import type { PhpContent, TextQuestion } from '../../model/content.js';
import { wordFinder } from '../../model/outline.js';
import { foldCase, shortName } from '../../php/names.js';
import { type Exposed, exposedBy, fingerprintOf } from './exposed.js';
import type { Inference } from './inference.js';
import { VALIDATION_HELPER } from './invocation.js';
import { REGISTRATION_SIGN } from './listeners.js';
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

const SUPERTYPES = /\b(?:extends|implements)\s[^{;*]{1,500}|\buse\s[^;$]{1,500}\sas\s[^;]{1,500}/gi;

/** The words among which are the short names of a file's supertypes, also under an alias. */
const EXTENDED: TextQuestion<string[]> = {
  name: 'extended names',
  answer: (text) => unique(foldCase((text.match(SUPERTYPES) ?? []).join(' ')).split(/[\s,\\]+/)),
};

export function affectedBy(base: Side, head: Side): Affected {
  const sides = [base, head];
  const changed = sides.flatMap(({ inference, files }) =>
    files.flatMap((file) => inference.code.classesIn(file)),
  );
  const reached = dependents(
    [...changed, ...helperUsers(base, head)],
    base.inference.code,
    head.inference.code,
  );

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

/** The classes that call a validation helper which has changed. */
function helperUsers(base: Side, head: Side): PhpClass[] {
  const helpersIn = ({ inference: { code }, files }: Side) =>
    files
      .filter((file) => code.functionsIn(file).some(({ name }) => VALIDATION_HELPER.test(name)))
      .flatMap((file) => code.bodies(file).functions)
      .filter(({ name }) => VALIDATION_HELPER.test(name));
  const before = new Map(helpersIn(base).map(({ name, body }) => [name, fingerprintOf(body)]));
  const altered = helpersIn(head).filter(
    ({ name, body }) => before.get(name) !== fingerprintOf(body),
  );
  const { code } = head.inference;
  return code
    .filesMentioning(altered.map(({ name }) => shortName(name)))
    .flatMap((file) => code.classesIn(file));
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

/** A part of a class that is no longer what it was. */
interface Altered extends Omit<Exposed, 'fingerprint'> {
  class: string;
}

/** The changed classes, their heirs, and whatever uses an altered part of one, at any distance. */
function dependents(changed: PhpClass[], base: Codebase, head: Codebase): PhpClass[] {
  const reached = new Set(changed);
  const altered = new Map<string, Altered>();
  for (let wave = changed; wave.length > 0;) {
    const news = unique(wave.map(({ name }) => name))
      .flatMap((name) =>
        alteredParts(base.findClass(name), head.findClass(name), [...altered.values()]),
      )
      .filter(([key]) => !altered.has(key));
    for (const [key, part] of news) altered.set(key, part);
    // A user that was reached before may only now turn out to pass something on.
    const users = usersOf(
      news.map(([, part]) => part),
      head,
    );
    wave = unique([...users, ...possibleHeirs(wave, head).filter((heir) => !reached.has(heir))]);
    for (const phpClass of wave) reached.add(phpClass);
  }
  return [...reached];
}

function alteredParts(
  before: PhpClass | undefined,
  after: PhpClass | undefined,
  known: Altered[],
): [string, Altered][] {
  // Whatever names a class that came or went has had to change too.
  if (!before || !after) return [];
  const { name, kind } = after;
  if (kind === 'trait') return [[name, { class: name }]];
  const [old, now] = [exposedBy(before), exposedBy(after)];
  const restsOnAltered = ({ fingerprint, sign }: Exposed) =>
    !sign && known.some((part) => fingerprint.includes(JSON.stringify(part.member ?? part.class)));
  return [...now]
    .filter(([key, part]) => old.get(key)?.fingerprint !== part.fingerprint || restsOnAltered(part))
    .map(([key, { member, sign }]) => [`${name} ${key}`, { class: name, member, sign }]);
}

function usersOf(parts: Altered[], codebase: Codebase): PhpClass[] {
  const tests = parts.map(({ class: name, member, sign }) => {
    const namesClass = wordFinder([shortName(name)]);
    const namesMember = wordFinder([member ?? shortName(name)]);
    return (content: PhpContent) =>
      (!sign || content.mayMatter(sign)) && namesMember(content) && namesClass(content);
  });
  return codebase.files
    .filter((file) => tests.some((test) => test(codebase.content(file))))
    .flatMap((file) => codebase.classesIn(file));
}

function possibleHeirs(classes: PhpClass[], codebase: Codebase): PhpClass[] {
  const parents = new Set(
    classes.filter(({ final }) => !final).map(({ name }) => foldCase(shortName(name))),
  );
  if (parents.size === 0) return [];
  return codebase.files
    .filter((file) =>
      codebase
        .content(file)
        .ask(EXTENDED)
        .some((name) => parents.has(name)),
    )
    .flatMap((file) => codebase.classesIn(file));
}
