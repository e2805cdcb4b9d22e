// A symbol's declaration, whatever its kind.

import type { Codebase, PhpClass, PhpFunction, PhpGlobalConstant } from '../model/codebase.js';
import { sourceNamesOf } from '../model/hierarchy.js';
import {
  constantsOf,
  type Member,
  methodsOf,
  type PhpMethod,
  propertiesOf,
} from '../model/members.js';
import {
  classSignature,
  constantSignature,
  functionSignature,
  globalConstantSignature,
  methodSignature,
  propertySignature,
  words,
} from '../model/signature.js';
import { classSite, memberSite, type Site } from '../model/site.js';
import { memberSymbol, splitSymbol } from '../model/symbols.js';
import { onOneLine, parseDocblock } from '../php/docblock.js';
import type { Declaration } from '../php/facts.js';
import { sameName } from '../php/names.js';

/** The first name before a parenthesis that is not part of the return type. */
const TAGGED_METHOD = /(?:^|\s)(?!callable\(|Closure\()(\w+)\(/;

export interface Declared {
  kind: PhpClass['kind'] | 'method' | 'property' | 'constant' | 'case' | 'function';
  symbol: string;
  signature: string;
  facts: Declaration;
  site: Site;
  /** The class itself, or the one through which the member was asked for. */
  phpClass?: PhpClass;
  member?: Member<Declaration>;
  method?: PhpMethod;
}

/** With a file, the declaration there: Composer's maps need not lead to it. */
export function findDeclared(
  codebase: Codebase,
  symbol: string,
  file?: string,
): Declared | undefined {
  const [name, member] = splitSymbol(symbol);
  const named = <Found extends Declaration>(candidates: readonly (Found | undefined)[]) =>
    candidates.filter((found): found is Found => found !== undefined && sameName(found.name, name));
  const classes = named(file ? codebase.classesIn(file) : [codebase.findClass(name)]);
  if (member !== undefined) return classes.flatMap((found) => findMember(found, member) ?? [])[0];
  if (classes[0]?.name === name) return fromClass(classes[0]);
  // A class, a function and a constant may share a name but for its case.
  const functions = named(file ? codebase.functionsIn(file) : [codebase.findFunction(name)]);
  const constants = named(file ? codebase.constantsIn(file) : [codebase.findConstant(name)]);
  const namesakes = [
    ...classes.map(fromClass),
    ...functions.map(fromFunction),
    ...constants.map(fromConstant),
  ];
  return namesakes.find((found) => found.symbol === name) ?? namesakes[0];
}

/** Methods, constants and properties, inherited ones included. */
export function membersOf(phpClass: PhpClass): Declared[] {
  const common = (member: Member<Declaration>, prefix = '') => ({
    symbol: memberSymbol(phpClass.name, prefix + member.name),
    facts: member.facts,
    site: memberSite(member),
    phpClass,
    member,
  });
  return [
    ...methodsOf(phpClass).map((method): Declared => {
      return { kind: 'method', signature: methodSignature(method), ...common(method), method };
    }),
    ...constantsOf(phpClass).map((constant): Declared => {
      const kind = constant.facts.enumCase ? 'case' : 'constant';
      return { kind, signature: constantSignature(constant), ...common(constant) };
    }),
    ...propertiesOf(phpClass).map((property): Declared => {
      return { kind: 'property', signature: propertySignature(property), ...common(property, '$') };
    }),
  ];
}

export function isClass(declared: Declared): declared is Declared & { phpClass: PhpClass } {
  return declared.facts === declared.phpClass;
}

/** What only `@method` and `@property` tags declare, as on Laravel's facades and models. */
function taggedMembersOf(phpClass: PhpClass): Declared[] {
  const sources = sourceNamesOf(phpClass).flatMap(
    (name) => phpClass.codebase.findClass(name) ?? [],
  );
  return [phpClass, ...sources].flatMap((source) =>
    parseDocblock(source.doc).tags.flatMap(({ name: tag, type, variable, description, line }) => {
      const method = tag === 'method' ? TAGGED_METHOD.exec(description)?.[1] : undefined;
      const property = tag.startsWith('property') && variable !== undefined && `$${variable}`;
      const name = method ?? property;
      if (!name) return [];
      return {
        kind: method ? 'method' : 'property',
        symbol: memberSymbol(phpClass.name, name),
        signature: onOneLine(words(`@${tag}`, type, property, description)),
        facts: { name, line, attributes: [] },
        site: classSite(source),
        phpClass,
      };
    }),
  );
}

/** The exact spelling wins: a class may have both `OPEN` and `open()`. */
function findMember(phpClass: PhpClass, name: string): Declared | undefined {
  const members = [...membersOf(phpClass), ...taggedMembersOf(phpClass)];
  const wanted = memberSymbol(phpClass.name, name);
  return (
    members.find(({ symbol }) => symbol === wanted) ??
    members.find(({ symbol }) => sameName(symbol.replace('::$', '::'), wanted))
  );
}

function fromClass(phpClass: PhpClass): Declared {
  const { kind, name: symbol } = phpClass;
  const signature = classSignature(phpClass);
  return { kind, symbol, signature, facts: phpClass, site: classSite(phpClass), phpClass };
}

function fromFunction(facts: PhpFunction): Declared {
  const signature = functionSignature(facts);
  return { kind: 'function', symbol: facts.name, signature, facts, site: facts };
}

function fromConstant(facts: PhpGlobalConstant): Declared {
  const signature = globalConstantSignature(facts);
  return { kind: 'constant', symbol: facts.name, signature, facts, site: facts };
}
