// The guards that a policy names.

import { memoize } from '../collections.js';
import type { CustomGuards } from '../config/policy.js';
import type { Codebase } from '../model/codebase.js';
import { sourceNamesOf } from '../model/hierarchy.js';
import { findMethod } from '../model/members.js';
import { evaluate } from '../model/evaluate.js';
import type { Site } from '../model/site.js';
import { splitSymbol } from '../model/symbols.js';
import { isKind, type Value } from '../model/value.js';
import type { Declaration } from '../php/facts.js';
import { foldCase, sameName, shortName, withoutLeadingBackslash } from '../php/names.js';
import { abilityText } from './ability.js';
import { listTerm } from './callees.js';
import type { AccessContext } from './analysis.js';
import type { Guard } from './guard.js';
import { ability, SIGNED_IN } from './requirement.js';
import { subjectOf } from './terms.js';
import type { Call, Meaning } from './vocabulary.js';

const QUESTION = /^(is|has|can|may|allows)(?![a-z])/;

/** A policy may give a class's full name or its short one. A subclass counts as its parent. */
function isClassNamed(name: string, wanted: string, codebase: Codebase): boolean {
  const phpClass = codebase.findClass(name);
  const names = [name, ...(phpClass ? sourceNamesOf(phpClass) : [])];
  return wanted.includes('\\')
    ? names.some((known) => sameName(known, withoutLeadingBackslash(wanted)))
    : names.some((known) => sameName(shortName(known), wanted));
}

function abilityFor(name: string, values: Value[]): string {
  const known = values.filter(
    (value) => !isKind(value, 'unknown') || value.expression.kind === 'classConstant',
  );
  return known.length > 0 ? `${name}(${known.map(abilityText).join(', ')})` : name;
}

/** The guards that the policy's attributes put on a class or a method. */
export function customAttributeGuards(
  { attributes }: Pick<Declaration, 'attributes'>,
  site: Site,
  custom: CustomGuards,
  parameters: readonly { name: string }[] = [],
): Guard[] {
  const named = Object.entries(custom.attributes);
  if (named.length === 0) return [];
  return attributes.flatMap((attribute) => {
    const [, access] =
      named.find(([wanted]) => isClassNamed(attribute.name, wanted, site.codebase)) ?? [];
    if (!access) return [];
    const name = shortName(attribute.name);
    const values = attribute.arguments.map(({ value }) => evaluate(value, site));
    return {
      access,
      source: `#[${name}]`,
      ability: access === 'authorized' ? abilityFor(name, values) : null,
      subjects: parameters.map((parameter) => parameter.name).filter((it) => values.includes(it)),
      file: site.file,
      line: attribute.line,
    };
  });
}

const namedCalls = memoize(({ calls }: CustomGuards) =>
  Object.entries(calls).map(([written, access]) => {
    const [first, member] = splitSymbol(written.replace(/\(\)$/, ''));
    const name = withoutLeadingBackslash(member ?? first);
    return { class: member === undefined ? undefined : first, name, access };
  }),
);

/** A call that is named like a question, or returns a `bool`, guards only where it is heeded. */
export function customMeaning(
  call: Call,
  { custom, codebase }: AccessContext,
): Meaning | undefined {
  const named = namedCalls(custom).find(
    (wanted) =>
      foldCase(shortName(wanted.name)) === shortName(call.name) &&
      (wanted.class === undefined ||
        (call.class !== undefined && isClassNamed(call.class, wanted.class, codebase))),
  );
  if (!named) return undefined;
  const { name, access } = named;
  const given = call.arguments.map(({ value }) => value);
  const values = given.flatMap(({ constant }) => (constant === undefined ? [] : [constant]));
  const about = [...given, ...(call.receiver ? [call.receiver] : [])].filter(
    ({ roots }) => roots.length > 0,
  );
  const granted = ability(abilityFor(name, values), subjectOf(listTerm(about)));
  const requirement = access === 'authorized' ? granted : SIGNED_IN;
  const source = `${name}()`;
  if (access === 'public') return { kind: 'declares-public', source };

  const phpClass = call.class === undefined ? undefined : codebase.findClass(call.class);
  const type = phpClass && findMethod(phpClass, name)?.facts.returnType;
  const isQuestion = type ? type.kind === 'builtin' && type.name === 'bool' : QUESTION.test(name);
  return isQuestion
    ? { kind: 'answers', source, requirement, passesWhen: true }
    : { kind: 'enforces', source, requirement };
}
