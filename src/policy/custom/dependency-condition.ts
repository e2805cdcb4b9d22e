// A class depends on every class that it names. Each counts once, however often it is named.

import { getOrCreate, uniqueBy } from '../../collections.js';
import type { Condition, Selection, UseKind } from '../../config/custom-rule-schema.js';
import { listOf } from '../../config/schema.js';
import type { Revision } from '../../frameworks/revision.js';
import type { PhpClass } from '../../model/codebase.js';
import { sourceNamesOf } from '../../model/hierarchy.js';
import { projectClass } from '../../model/project-code.js';
import { splitSymbol } from '../../model/symbols.js';
import { type ClassReference, classReferencesIn } from '../../model/usage/class-references.js';
import { foldCase, sameName, shortName } from '../../php/names.js';
import type { Breach, Mode } from './breach.js';
import { type SelectedSubject, selector, type Subject } from './selection.js';

/** `through` is the parent, interface or trait that has it. */
type Reference = ClassReference & { through?: string };
type Test = (subject: SelectedSubject) => Breach[];

/** PHP's classes have no namespace, but for those of a few newer extensions. */
const NAME_OF_PHP =
  /^(?:(?:BcMath|Dom|FFI|FTP|LDAP|Pdo|PgSql|Random(?:\\Engine)?|Uri\\\w+)\\)?\w+$/i;

const POLYFILL = /polyfill|compat|stubs/i;
/** Laravel gives its facades and helpers these names at run time, so no file declares them. */
const LARAVEL_ALIASES = new Set(
  (
    'App Arr Artisan Auth Blade Broadcast Bus Cache Concurrency Config Context Cookie Crypt Date DB ' +
    'Eloquent Event File Gate Hash Http Js Lang Log Mail Notification Number Password Process Queue ' +
    'RateLimiter Redirect Request Response Route Schedule Schema Session Storage Str Uri URL ' +
    'Validator View Vite'
  ).split(' '),
);

const VERBS: Record<UseKind, string> = {
  new: 'instantiates',
  static: 'uses a static member of',
  constant: 'uses a constant of',
  name: 'names',
  type: 'has a type that names',
  instanceof: 'tests for',
  catch: 'catches',
  extends: 'extends',
  implements: 'implements',
  trait: 'uses the trait',
  attribute: 'has the attribute',
  docblock: 'has a docblock type that names',
};

export function dependencyTest(condition: Condition, mode: Mode, revision: Revision): Test {
  const { dependency = {}, use } = condition;
  const referencesOf = referenceFinder(condition, selector(dependency, revision));
  if (mode === 'forbid') {
    return (subject) => referencesOf(subject).map((one) => breach(one, condition, subject));
  }
  const wanted = Object.entries(dependency)
    .filter(([key]) => key !== 'except')
    .map(([key, value]) => `${key} \`${listOf(value as string | string[]).join('` or `')}\``)
    .join(' and ');
  const how = use ? ` as \`${listOf(use).join('` or `')}\`` : '';
  const missing = { fact: `uses no class with ${wanted}${how}`, help: 'Use one.' };
  return (subject) => (referencesOf(subject).length > 0 ? [] : [missing]);
}

/** The selected classes may use each other, and any class may use PHP's. */
export function allowListTest(condition: Condition, own: Selection, revision: Revision): Test {
  const { among = {} } = condition;
  const selectsClasses = own.kind ? own.kind === 'class' : !own.route && !own.visibility;
  const allowed = [...listOf(condition['depends-only-on']), ...(selectsClasses ? [own] : [])];
  const tests = allowed.map((criteria) => selector(criteria, revision));
  const isConcerned = selector(among, revision);
  const isOutside = (used: Subject) =>
    isConcerned(used) && !isOfPhp(used, revision) && !tests.some((isAllowed) => isAllowed(used));
  const referencesOf = referenceFinder(condition, isOutside);
  return (subject) =>
    referencesOf(subject).map((reference) => {
      const found = breach(reference, condition, subject);
      return { ...found, fact: `${found.fact}, which is not among what it may depend on` };
    });
}

function isOfPhp({ symbol, phpClass }: Subject, { codebase, catalogue }: Revision): boolean {
  if (!NAME_OF_PHP.test(symbol)) return false;
  // A package may declare a class of PHP for the versions that lack it.
  if (phpClass) return codebase.vendor.contains(phpClass.file) && POLYFILL.test(phpClass.file);
  const usesLaravel =
    catalogue.frameworks.includes('laravel') ||
    codebase.composer.requires.has('illuminate/support');
  return !(usesLaravel && LARAVEL_ALIASES.has(symbol));
}

/** The first reference to each class that is wanted. */
function referenceFinder(
  { use, inherited }: Condition,
  isWanted: (used: Subject) => boolean,
): (subject: SelectedSubject) => Reference[] {
  const referencesByFile = new Map<string, ClassReference[]>();
  const referencesOf = (holder: PhpClass, method?: string) =>
    getOrCreate(referencesByFile, holder.file, () =>
      classReferencesIn(holder.codebase, holder.file),
    ).filter(({ symbol }) => {
      const [owner, member] = splitSymbol(symbol);
      return owner === holder.name && (method === undefined || member === method);
    });
  const inheritedBy = (heir: PhpClass) =>
    sourceNamesOf(heir)
      .flatMap((name) => projectClass(heir.codebase, name) ?? [])
      .flatMap((source) =>
        referencesOf(source).map((one) => ({ ...one, line: heir.line, through: source.name })),
      );

  return ({ phpClass, method }) => {
    const holder = method?.declaredIn ?? phpClass;
    const references: Reference[] = [
      ...referencesOf(holder, method?.facts.name),
      ...(inherited && !method ? inheritedBy(phpClass) : []),
    ].filter((one) => !sameName(one.name, holder.name) && (!use || listOf(use).includes(one.use)));
    return uniqueBy(references, ({ name }) => foldCase(name)).filter(({ name }) =>
      isWanted({ symbol: name, phpClass: phpClass.codebase.findClass(name) }),
    );
  };
}

function breach(reference: Reference, condition: Condition, { phpClass }: SelectedSubject): Breach {
  const { name, line, use, through } = reference;
  const origin = through ? ` through \`${shortName(through)}\`` : '';
  const label = `\`${shortName(name)}\``;
  return {
    target: phpClass.codebase.findClass(name)?.name ?? name,
    line,
    fact: `${condition.use || use === 'docblock' ? VERBS[use] : 'uses'} ${label}${origin}`,
    help: condition.use ? `Remove that use of ${label}.` : `Remove its uses of ${label}.`,
  };
}
