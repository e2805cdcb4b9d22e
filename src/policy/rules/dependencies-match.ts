import { uniqueBy } from '../../collections.js';
import type { Component, ComponentType } from '../../frameworks/records.js';
import { inBatches } from '../../model/batches.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { isSubtypeOf, missingSourcesOf } from '../../model/hierarchy.js';
import { findMethod } from '../../model/members.js';
import type { NativeType } from '../../php/facts.js';
import {
  foldCase,
  isRelativeClassName,
  sameName,
  shortName,
  withoutLeadingBackslash,
} from '../../php/names.js';
import type { Rule, Violation } from '../rule.js';
import { spellAttribute } from '../signal-syntax.js';

/** Their constructors take collaborators. Those of the other types take data. */
const INJECTED_TYPES: ComponentType[] = [
  'service',
  'repository',
  'action',
  'controller',
  'listener',
  'middleware',
];
const PLAIN_VALUES = /^(DateTime\w*|DateInterval|Closure|stdClass|Stringable|Traversable)$/i;

export const dependenciesMatch: Rule<'dependencies-match'> = {
  id: 'dependencies-match',
  summary: "A class's `#[DependsOn]` attributes name what its constructor takes.",
  inspect: ({ revision: { catalogue, codebase } }) =>
    inBatches(codebase, catalogue.components.filter(isChecked), (view, components) =>
      components.flatMap((component) => {
        const phpClass = view.findClass(component.name);
        return phpClass ? mismatches(component, phpClass) : [];
      }),
    ),
};

/** A module stands for a part of the system, and its dependencies are other parts. */
function isChecked({ notes: { type, depends_on: declared } }: Component): boolean {
  return type !== 'module' && (declared.length > 0 || INJECTED_TYPES.includes(type));
}

function mismatches(
  { name, file, line, notes, unevaluated }: Component,
  phpClass: PhpClass,
): Violation[] {
  const { codebase } = phpClass;
  const constructor = findMethod(phpClass, '__construct');
  if (!constructor && missingSourcesOf(phpClass).length > 0) return [];
  const parameters = (constructor?.facts.parameters ?? []).map(({ type }) => classNamesIn(type));
  const declared = notes.depends_on.map((dependency) => withoutLeadingBackslash(dependency.class));
  const fits = (documented: string, taken: string[]) =>
    taken.some((type) => areRelated(documented, type, codebase));

  const stale = declared
    .filter(
      (documented) => !unevaluated.includes(documented) && !fits(documented, parameters.flat()),
    )
    .map((target) => ({
      target,
      message: `\`${shortName(name)}\` is documented as depending on \`${shortName(target)}\`, which its constructor does not take.`,
      help: 'Remove that `#[DependsOn]`, or name the class that is really used.',
    }));
  const undocumented = parameters
    .filter((taken) => !declared.some((documented) => fits(documented, taken)))
    .flatMap((taken) => taken.filter((type) => isCollaborator(type, codebase)).slice(0, 1));
  const missing = uniqueBy(undocumented, foldCase).map((target) => {
    const suggestion = spellAttribute('DependsOn', `\\${target}::class`, phpClass.names);
    const message = `The constructor of \`${shortName(name)}\` takes a \`${shortName(target)}\` that is not documented.`;
    return { target, message, help: `Add \`${suggestion}\` above the class.`, suggestion };
  });
  return [...stale, ...missing].map((mismatch) => ({ symbol: name, file, line, ...mismatch }));
}

function classNamesIn(type: NativeType | undefined): string[] {
  if (type === undefined || type.kind === 'builtin') return [];
  return type.kind === 'class' ? [type.name] : type.types.flatMap(classNamesIn);
}

function isCollaborator(name: string, codebase: Codebase): boolean {
  return (
    !isRelativeClassName(name) &&
    !PLAIN_VALUES.test(name) &&
    codebase.findClass(name)?.kind !== 'enum'
  );
}

/** An interface may be documented by its implementation, and the other way round. */
function areRelated(documented: string, taken: string, codebase: Codebase): boolean {
  const extendsOther = (name: string, other: string) => {
    const phpClass = codebase.findClass(name);
    return phpClass !== undefined && isSubtypeOf(phpClass, other);
  };
  const isSpeltAlike = sameName(documented, taken) || sameName(documented, shortName(taken));
  return isSpeltAlike || extendsOther(documented, taken) || extendsOther(taken, documented);
}
