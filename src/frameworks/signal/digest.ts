import type { Codebase, PhpClass } from '../../model/codebase.js';
import { sourceNamesOf } from '../../model/hierarchy.js';
import { isMagicMethod, methodsOf, type PhpMethod } from '../../model/members.js';
import { classSite, memberSite } from '../../model/site.js';
import { memberSymbol } from '../../model/symbols.js';
import { printExpression } from '../../php/print.js';
import type { AttributeFault } from '../adapter.js';
import { attributeFaults } from '../attribute-faults.js';
import { accessOf } from '../endpoints.js';
import type { Component, ComponentMethod, Controller, Endpoint, Guard } from '../records.js';
import { AttributeReader, carries, hasSignalAttribute } from './attribute-reader.js';
import { SIGNAL, SIGNAL_ATTRIBUTES } from './definitions.js';
import { classNotes, methodNotes } from './notes.js';

/** A class with one of Signal's attributes on it, or on a method that it has or inherits. */
export interface ClassDigest {
  component: Component;
  endpoints: Endpoint[];
  controller: Controller | null;
  hasClassAttribute: boolean;
  /** A trait or an abstract class. */
  isOnlyASource: boolean;
  /** Another class can take annotated methods from it. */
  isLender: boolean;
  /** Its parents, interfaces and traits. */
  sources: string[];
}

export interface FileDigest {
  classes: ClassDigest[];
  faults: AttributeFault[];
}

export function digestFile(codebase: Codebase, file: string): FileDigest {
  return {
    classes: codebase.classesIn(file).flatMap(digestOf),
    faults: attributeFaults(codebase, file, SIGNAL_ATTRIBUTES),
  };
}

function digestOf(phpClass: PhpClass): ClassDigest[] {
  const { name, file, line } = phpClass;
  const annotated = methodsOf(phpClass).filter(({ facts }) => hasSignalAttribute(facts));
  const hasClassAttribute = hasSignalAttribute(phpClass);
  if (!hasClassAttribute && annotated.length === 0) return [];

  const reader = new AttributeReader(phpClass, classSite(phpClass));
  const notes = classNotes(reader);
  const component: Component = {
    name,
    file,
    line,
    notes,
    unevaluated: reader.unevaluated,
    methods: [],
  };
  const endpoints: Endpoint[] = [];
  component.methods = annotated.map((method) => {
    const methodReader = new AttributeReader(method.facts, memberSite(method));
    const documented = documentMethod(method, methodReader);
    if (!method.facts.abstract) endpoints.push(...endpointsOf(component, documented, methodReader));
    return documented;
  });
  return [
    {
      component,
      endpoints,
      controller: carries(phpClass, 'Controller') ? controllerOf(phpClass) : null,
      hasClassAttribute,
      isOnlyASource: phpClass.abstract ?? phpClass.kind === 'trait',
      isLender: !phpClass.final && annotated.length > 0,
      sources: sourceNamesOf(phpClass),
    },
  ];
}

function documentMethod(
  { name, facts, declaredIn }: PhpMethod,
  reader: AttributeReader,
): ComponentMethod {
  const notes = methodNotes(reader);
  return { name, file: declaredIn.file, line: facts.line, notes, unevaluated: reader.unevaluated };
}

function controllerOf(phpClass: PhpClass): Controller {
  const isFullyRouted = methodsOf(phpClass).every(
    ({ name, visibility, facts }) =>
      visibility !== 'public' || isMagicMethod(name) || carries(facts, 'Route'),
  );
  return { framework: SIGNAL, name: phpClass.name, isFullyRouted };
}

function endpointsOf(
  owner: Component,
  method: ComponentMethod,
  reader: AttributeReader,
): Endpoint[] {
  const { name, file, line, notes, unevaluated } = method;
  if (!notes.route) return [];
  // An empty ability only silences the gate. A missing one is a fault of its own.
  const checks = reader
    .all('Authorize')
    .filter((given) => given.text('ability', '?').trim() !== '');
  const guards = checks.map((authorize): Guard => {
    const argument = authorize.argument('ability');
    const text = authorize.text('ability');
    return {
      access: 'authorized',
      source: '#[Authorize]',
      ability: argument && unevaluated.includes(text) ? printExpression(argument.value) : text,
      subjects: [],
      file,
      line: authorize.facts.line,
    };
  });
  const endpoint: Endpoint = {
    framework: SIGNAL,
    methods: [notes.route.method.toUpperCase()],
    path: notes.route.path,
    name: null,
    // The same source text can mean another path in another class.
    constraints: unevaluated.includes(notes.route.path) ? [`as ${owner.name} defines it`] : [],
    handler: memberSymbol(owner.name, name),
    access: accessOf(guards),
    guards,
    objects: [],
    deprecated: notes.deprecated !== null || owner.notes.deprecated !== null,
    file,
    line,
  };
  return [endpoint];
}
