// The library's view of a project's code: plain data, so that the model behind it is free to change.

import { sortedBy, unique, without } from './collections.js';
import { instanceTypesOf } from './diff/api/lineage.js';
import { GateError } from './errors.js';
import { builtinClass } from './model/builtin-classes.js';
import type { Codebase, PhpClass, PhpFunction } from './model/codebase.js';
import {
  ancestorsOf,
  missingSourcesOf,
  sourceNamesOf,
  supertypeNamesOf,
} from './model/hierarchy.js';
import { constantsOf, type Member, methodsOf, propertiesOf } from './model/members.js';
import {
  classSignature,
  constantSignature,
  functionSignature,
  methodSignature,
  propertySignature,
} from './model/signature.js';
import { classSite, memberSite, type Site, siteWith } from './model/site.js';
import { parameterTypeOf, propertyTypeOf, requiredCount, returnTypeOf } from './model/types.js';
import type { ProjectOptions } from './options.js';
import { parseDocblock } from './php/docblock.js';
import type { CallableFacts, Declaration } from './php/facts.js';
import { resolveClassName, withoutLeadingBackslash } from './php/names.js';
import { printExpression } from './php/print.js';
import { cleanPath } from './config/composer.js';
import { Project } from './project/project.js';
import { requireReadable } from './queries.js';
import type {
  FindClassOptions,
  ReflectedCallable,
  ReflectedClass,
  ReflectedDeclaration,
  ReflectedFunction,
  ReflectedMember,
  Reflection,
} from './reflection-types.js';
import { reflectAttributes, reflectType } from './reflection-values.js';

/** Opens a project's code. Files are parsed as they are asked about, and none is run. */
export function reflect(
  options: Pick<ProjectOptions, 'cwd' | 'config' | 'head'> = {},
): Promise<Reflection> {
  return new Promise((resolve) =>
    resolve(reflectionOf(new Project({ ...options, cache: false }).codebase())),
  );
}

function reflectionOf(codebase: Codebase): Reflection {
  // A broken file fails the question that needs it, and those after it: none may mislead.
  const checked = <Answer>(answer: Answer): Answer => {
    requireReadable({ codebase });
    return answer;
  };
  return {
    classNames: () =>
      checked(sortedBy(unique(codebase.allClasses().map(({ name }) => name)), String)),
    findClass(name, options = {}) {
      const found = codebase.findClass(withoutLeadingBackslash(name));
      return checked(found && reflectClass(found, options));
    },
    findFunction(name) {
      const found = codebase.findFunction(withoutLeadingBackslash(name));
      return checked(found && reflectFunction(found));
    },
    resolveName: (name, file, line) => checked(resolveName(name, cleanPath(file), line, codebase)),
  };
}

function resolveName(name: string, file: string, line: number | undefined, codebase: Codebase) {
  if (!codebase.snapshot.isFile(file) && !codebase.vendor.snapshot.isFile(file)) {
    throw new GateError(`${file} is not a file of the project. Give a path from its folder.`);
  }
  const { scopes } = codebase.declarations(file);
  const scope = scopes.findLast((candidate) => candidate.line <= (line ?? 0)) ?? scopes[0];
  return scope ? resolveClassName(name, scope) : name;
}

function reflectClass(phpClass: PhpClass, { inheritedPrivate }: FindClassOptions): ReflectedClass {
  const { codebase } = phpClass;
  const declared = [phpClass, ...ancestorsOf(phpClass)].flatMap(({ parent }) =>
    parent ? (codebase.findClass(parent.name) ?? parent).name : [],
  );
  const supertypes = instanceTypesOf(phpClass);
  const builtin = supertypes.filter((name) => builtinClass(name)?.isInterface === false);
  const parents = unique([...declared, ...builtin]);
  const members = <Facts>(of: (owner: PhpClass) => Member<Facts>[]) => [
    ...of(phpClass),
    ...(inheritedPrivate ? ancestorsOf(phpClass) : [])
      .flatMap(of)
      .filter(({ visibility }) => visibility === 'private'),
  ];
  return {
    ...reflectDeclaration(phpClass, classSite(phpClass), classSignature(phpClass)),
    kind: phpClass.kind,
    isAbstract: phpClass.abstract ?? false,
    isFinal: phpClass.final ?? false,
    parents,
    interfaces: supertypes.filter((name) => !parents.includes(name)),
    traits: without(sourceNamesOf(phpClass), supertypeNamesOf(phpClass)),
    missing: missingSourcesOf(phpClass),
    constants: members(constantsOf).map((one) => reflectMember(one, constantSignature(one))),
    properties: members(propertiesOf).map((property) => ({
      ...reflectMember(property, propertySignature(property)),
      isStatic: property.facts.static ?? false,
      ...reflectType(propertyTypeOf(property.facts, memberSite(property))),
    })),
    methods: members(methodsOf).map((method) => ({
      ...reflectMember(method, methodSignature(method)),
      isStatic: method.facts.static ?? false,
      isAbstract: method.facts.abstract ?? false,
      ...reflectCallable(method.facts, memberSite(method)),
    })),
  };
}

function reflectFunction(found: PhpFunction): ReflectedFunction {
  const site = siteWith(found, { function: found.name });
  return {
    ...reflectDeclaration(found, site, functionSignature(found)),
    ...reflectCallable(found, site),
  };
}

function reflectMember(member: Member<Declaration>, signature: string): ReflectedMember {
  const { name, visibility, facts, declaredIn } = member;
  const declaration = reflectDeclaration(facts, memberSite(member), signature);
  return { ...declaration, name, visibility, declaredIn: declaredIn.name };
}

function reflectDeclaration(
  declaration: Declaration,
  site: Site,
  signature: string,
): ReflectedDeclaration {
  const { name, line, doc } = declaration;
  const { summary } = parseDocblock(doc);
  const attributes = reflectAttributes(declaration, site);
  return { name, file: site.file, line, signature, summary, attributes };
}

function reflectCallable(callable: CallableFacts, site: Site): ReflectedCallable {
  const required = requiredCount(callable);
  const parameters = callable.parameters.map((parameter, index) => ({
    name: parameter.name,
    ...reflectType(parameterTypeOf(parameter, callable, site)),
    isOptional: index >= required,
    isVariadic: parameter.variadic ?? false,
    isByReference: parameter.byReference ?? false,
    defaultValue: parameter.initializer ? printExpression(parameter.initializer.value) : null,
    attributes: reflectAttributes(parameter, site),
  }));
  return { parameters, returns: reflectType(returnTypeOf(callable, site)) };
}
