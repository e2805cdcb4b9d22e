// Finds the declaration that a deprecation names as its replacement.

import type { Codebase, PhpClass } from '../../model/codebase.js';
import { type Deprecation, deprecationOf } from '../../model/markers.js';
import { findConstant, findMethod } from '../../model/members.js';
import { classSite, memberSite, type Site } from '../../model/site.js';
import { splitSymbol } from '../../model/symbols.js';
import type { Declaration, ParameterFacts } from '../../php/facts.js';
import { qualify, resolveClassName, withoutLeadingBackslash } from '../../php/names.js';
import { printType } from '../../php/print.js';

export interface Declared {
  kind: 'class' | 'function' | 'method' | 'constant';
  /** A member's own name, and the full name of anything else. */
  name: string;
  holder?: PhpClass;
  /** It can be reached without an object. */
  isStatic: boolean;
  isPublic: boolean;
  parameters: ParameterFacts[];
  facts: Declaration;
  site: Site;
}

/** A name in prose, perhaps in quotes or a `{@see}`. With arguments, it is not a mere new name. */
const NAME = String.raw`(?:\{@(?:see|link) |[\x60"'])?(?:\$this->)?([\w\\]+(?:::\w+)?)(?:\(\))?[\x60"'}]?`;
const END = String.raw`(?: (?:method|class|function|constant))?(?: instead\b|[.;](?: |$)|$)`;
const STATED = new RegExp(
  String.raw`(?:^|(?<!not |n't |never )\b(?:use|(?:replaced|superseded) (?:by|with)|in favou?r of|renamed to) (?:the )?)${NAME}${END}`,
  'i',
);

export function findDeclared(symbol: string, codebase: Codebase): Declared | undefined {
  const [name, memberName] = splitSymbol(symbol);
  const phpClass = codebase.findClass(name);
  if (memberName !== undefined) return phpClass && findMember(phpClass, memberName);
  const common = { isStatic: true, isPublic: true };
  if (phpClass) {
    const parameters = findMethod(phpClass, '__construct')?.facts.parameters ?? [];
    const site = classSite(phpClass);
    return { ...common, kind: 'class', name: phpClass.name, parameters, facts: phpClass, site };
  }
  const found = codebase.findFunction(name);
  if (!found) return undefined;
  const { parameters } = found;
  return { ...common, kind: 'function', name: found.name, parameters, facts: found, site: found };
}

function findMember(holder: PhpClass, name: string): Declared | undefined {
  const method = findMethod(holder, name);
  const member = findConstant(holder, name) ?? method;
  if (!member) return undefined;
  const isMethod = member === method;
  return {
    kind: isMethod ? 'method' : 'constant',
    name: member.name,
    holder,
    isStatic: !isMethod || Boolean(method.facts.static),
    isPublic: member.visibility === 'public',
    parameters: isMethod ? method.facts.parameters : [],
    facts: member.facts,
    site: memberSite(member),
  };
}

export function deprecationAt({ facts, site }: Declared): Deprecation | undefined {
  return deprecationOf(facts, site);
}

/** What "Use `add()` instead" names, if it exists and can stand wherever the old one does. */
export function statedReplacement(old: Declared): Declared | undefined {
  const { replacement = '', reason = '' } = deprecationAt(old) ?? {};
  const written = STATED.exec(replacement || reason)?.[1];
  if (written === undefined) return undefined;
  return meaningsOf(written, old)
    .map((symbol) => findDeclared(symbol, old.site.codebase))
    .find((found) => found && canStandFor(found, old));
}

function meaningsOf(written: string, { holder, site: { names } }: Declared): string[] {
  const [name, member] = splitSymbol(written);
  const inFull = withoutLeadingBackslash(name);
  if (member === undefined && holder) return [`${holder.name}::${name}`];
  if (member === undefined) {
    return [resolveClassName(name, names), qualify(names.namespace, inFull), inFull];
  }
  const isOwn = holder && /^(self|static)$/i.test(name);
  const classes = isOwn ? [holder.name] : [resolveClassName(name, names), inFull];
  return classes.map((className) => `${className}::${member}`);
}

function canStandFor(found: Declared, old: Declared): boolean {
  return (
    found.facts !== old.facts &&
    found.kind === old.kind &&
    found.isStatic === old.isStatic &&
    (found.isPublic || !old.isPublic) &&
    old.parameters.every((parameter, index) => accepts(found.parameters[index], parameter)) &&
    !reorders(found, old) &&
    found.parameters.slice(old.parameters.length).every(isOptional)
  );
}

/** Types alone do not tell two strings apart. */
function reorders(found: Declared, old: Declared): boolean {
  return old.parameters.some(({ name }, index) =>
    found.parameters.some((other, position) => other.name === name && position !== index),
  );
}

function accepts(parameter: ParameterFacts | undefined, old: ParameterFacts): boolean {
  if (!parameter || parameter.variadic !== old.variadic) return false;
  const hasSameType =
    !parameter.type ||
    (old.type !== undefined && printType(parameter.type) === printType(old.type));
  return hasSameType && (isOptional(parameter) || !isOptional(old));
}

function isOptional({ initializer, variadic }: ParameterFacts): boolean {
  return Boolean(initializer ?? variadic);
}
