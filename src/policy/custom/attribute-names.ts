import { unique } from '../../collections.js';
import type { Policy } from '../../config/policy.js';
import { listOf } from '../../config/schema.js';
import { ADAPTERS } from '../../frameworks/index.js';
import { signalAttribute, signalName } from '../../frameworks/signal/definitions.js';
import { argumentFor } from '../../model/attributes.js';
import type { Codebase } from '../../model/codebase.js';
import { findMethod } from '../../model/members.js';
import type { AttributeFacts } from '../../php/facts.js';
import { sameName, shortName, withoutLeadingBackslash } from '../../php/names.js';
import { likelyMeant } from '../../spelling.js';

function knownAttributes() {
  return ADAPTERS.flatMap(({ attributes }) => attributes);
}

/** The full names that a policy means by a name. A short one is Signal's, or else a framework's. */
export function fullAttributeNames(written: string): string[] {
  if (written.includes('\\')) return [withoutLeadingBackslash(written)];
  if (signalAttribute(signalName(written))) return [signalName(written)];
  const known = knownAttributes().filter(({ name }) => sameName(shortName(name), written));
  return [written, ...known.map(({ name }) => name)];
}

/** A short name that means nothing would let its rule pass everything, and nobody would see it. */
export function attributeWarnings({ custom }: Policy, codebase: Codebase): string[] {
  if (custom.size === 0) return [];
  const known = knownAttributes().map(({ name }) => shortName(name));
  const isUnknown = (written: string) =>
    !/[\\*]/.test(written) &&
    !known.some((name) => sameName(name, written)) &&
    !codebase.findClass(written);
  return [...custom].flatMap(([id, { select, require, forbid }]) => {
    const conditions = [...require, ...forbid];
    const criteria = [
      select,
      ...conditions.flatMap((one) => [
        one.dependency,
        one.among,
        ...listOf(one['depends-only-on']),
      ]),
    ];
    const parts = [...conditions, ...criteria, ...criteria.flatMap((one) => listOf(one?.except))];
    return unique(parts.flatMap((part) => listOf(part?.attribute)))
      .filter(isUnknown)
      .map((written) => {
        const meant = likelyMeant(written, known);
        const fix = meant
          ? `Did you mean \`${meant}\`?`
          : `Give its full name: \`\\${written}\` if it has no namespace.`;
        return `The custom rule \`${id}\` names the unknown attribute \`${written}\`. ${fix}`;
      });
  });
}

/** An attribute's argument, whether the policy or the code names it or gives its position. */
export function findArgument(
  attribute: AttributeFacts,
  wanted: string | number,
  codebase: Codebase,
) {
  const names = parameterNames(attribute.name, codebase);
  return typeof wanted === 'number'
    ? argumentFor(attribute.arguments, names[wanted] ?? '', wanted)
    : argumentFor(attribute.arguments, wanted, names.indexOf(wanted));
}

function parameterNames(attribute: string, codebase: Codebase): string[] {
  const known = knownAttributes().find(({ name }) => sameName(name, attribute));
  const phpClass = known ? undefined : codebase.findClass(attribute);
  const parameters =
    known?.parameters ?? (phpClass && findMethod(phpClass, '__construct')?.facts.parameters);
  return parameters?.map(({ name }) => name) ?? [];
}
