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
  typeText,
} from './model/signature.js';
import { memberSite, type Site } from './model/site.js';
import {
  type DeclaredType,
  parameterTypeOf,
  propertyTypeOf,
  requiredCount,
  returnTypeOf,
} from './model/types.js';
import type { ProjectOptions } from './options.js';
import { parseDocblock } from './php/docblock.js';
import type { CallableFacts, Declaration } from './php/facts.js';
import { resolveClassName, withoutLeadingBackslash } from './php/names.js';
import { printExpression } from './php/print.js';
import { cleanPath } from './config/composer.js';
import { Project } from './project/project.js';
import { requireReadable } from './queries.js';
import type {
  ReflectedCallable,
  ReflectedClass,
  ReflectedDeclaration,
  ReflectedFunction,
  ReflectedMember,
  ReflectedType,
  Reflection,
} from './reflection-types.js';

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
    findClass(name) {
      const found = codebase.findClass(withoutLeadingBackslash(name));
      return checked(found && reflectClass(found));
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

function reflectClass(phpClass: PhpClass): ReflectedClass {
  const { codebase } = phpClass;
  const declared = [phpClass, ...ancestorsOf(phpClass)].flatMap(({ parent }) =>
    parent ? (codebase.findClass(parent.name) ?? parent).name : [],
  );
  const supertypes = instanceTypesOf(phpClass);
  const builtin = supertypes.filter((name) => builtinClass(name)?.isInterface === false);
  const parents = unique([...declared, ...builtin]);
  return {
    ...reflectDeclaration(phpClass, phpClass, classSignature(phpClass)),
    kind: phpClass.kind,
    isAbstract: phpClass.abstract ?? false,
    isFinal: phpClass.final ?? false,
    parents,
    interfaces: supertypes.filter((name) => !parents.includes(name)),
    traits: without(sourceNamesOf(phpClass), supertypeNamesOf(phpClass)),
    missing: missingSourcesOf(phpClass),
    constants: constantsOf(phpClass).map((one) => reflectMember(one, constantSignature(one))),
    properties: propertiesOf(phpClass).map((property) => ({
      ...reflectMember(property, propertySignature(property)),
      isStatic: property.facts.static ?? false,
      ...reflectType(propertyTypeOf(property.facts, memberSite(property))),
    })),
    methods: methodsOf(phpClass).map((method) => ({
      ...reflectMember(method, methodSignature(method)),
      isStatic: method.facts.static ?? false,
      isAbstract: method.facts.abstract ?? false,
      ...reflectCallable(method.facts, memberSite(method)),
    })),
  };
}

function reflectFunction(found: PhpFunction): ReflectedFunction {
  return {
    ...reflectDeclaration(found, found, functionSignature(found)),
    ...reflectCallable(found, found),
  };
}

function reflectMember(member: Member<Declaration>, signature: string): ReflectedMember {
  const { name, visibility, facts, declaredIn } = member;
  const declaration = reflectDeclaration(facts, declaredIn, signature);
  return { ...declaration, name, visibility, declaredIn: declaredIn.name };
}

function reflectDeclaration(
  { name, line, doc }: Declaration,
  { file }: Site,
  signature: string,
): ReflectedDeclaration {
  return { name, file, line, signature, summary: parseDocblock(doc).summary };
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
  }));
  return { parameters, returns: reflectType(returnTypeOf(callable, site)) };
}

function reflectType({ type, native }: DeclaredType): ReflectedType {
  return { type: type ? typeText(type) : null, nativeType: native ? typeText(native) : null };
}
