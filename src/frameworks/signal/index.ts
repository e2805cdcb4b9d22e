import { unique } from '../../collections.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { descendantsOf, sourceNamesOf } from '../../model/hierarchy.js';
import { methodsOf, type PhpMethod } from '../../model/members.js';
import { classSite, memberSite } from '../../model/site.js';
import { memberSymbol } from '../../model/symbols.js';
import { foldCase } from '../../php/names.js';
import { printExpression } from '../../php/print.js';
import type { Adapter } from '../adapter.js';
import { accessOf } from '../endpoints.js';
import type { Component, ComponentMethod, Endpoint, Guard, Inventory } from '../records.js';
import { AttributeReader, carries, hasSignalAttribute } from './attribute-reader.js';
import { SIGNAL_ATTRIBUTES, SIGNAL_MARK } from './definitions.js';
import { classNotes, methodNotes } from './notes.js';
import { sharedBetweenRevisions, type Watch } from './reuse.js';

export const signal: Adapter = {
  name: 'signal',
  isUsed: (codebase) =>
    codebase.composer.requires.has('juststeveking/signal') ||
    codebase.filesMatching(SIGNAL_MARK).length > 0,
  read: ({ codebase }) => readInventory(codebase),
  attributes: SIGNAL_ATTRIBUTES,
};

function readInventory(codebase: Codebase): Partial<Inventory> {
  const classes = annotatedClasses(codebase);
  const inUse = new Set(classes.flatMap(sourceNamesOf).map(foldCase));
  const components: Component[] = [];
  const endpoints: Endpoint[] = [];
  for (const phpClass of classes) {
    const isOnlyASource = phpClass.abstract || phpClass.kind === 'trait';
    const isLent = isOnlyASource && inUse.has(foldCase(phpClass.name));
    const found = readSharedClass(phpClass);
    if (hasSignalAttribute(phpClass) || !isLent) components.push(found.component);
    if (!isLent) endpoints.push(...found.endpoints);
  }
  const controllers = classes
    .filter((phpClass) => carries(phpClass, 'Controller'))
    .map(({ name }) => ({ framework: signal.name, name }));
  return { components, controllers, endpoints };
}

/** The classes with one of Signal's attributes on them, or on a method that they have or inherit. */
function annotatedClasses(codebase: Codebase): PhpClass[] {
  const marked = codebase.classesInAll(codebase.filesMatching(SIGNAL_MARK));
  const lenders = marked.filter(({ final, methods }) => !final && methods.some(hasSignalAttribute));
  const heirs = descendantsOf(
    codebase,
    lenders.map(({ name }) => name),
  );
  return unique([...marked, ...heirs]).filter(
    (phpClass) => hasSignalAttribute(phpClass) || annotatedMethods(phpClass).length > 0,
  );
}

function annotatedMethods(phpClass: PhpClass): PhpMethod[] {
  return methodsOf(phpClass).filter(({ facts }) => hasSignalAttribute(facts));
}

const readSharedClass = sharedBetweenRevisions(readClass);

function readClass(
  phpClass: PhpClass,
  watch: Watch,
): { component: Component; endpoints: Endpoint[] } {
  const { name, file, line } = phpClass;
  const classReader = new AttributeReader(phpClass, watch(classSite(phpClass)));
  const notes = classNotes(classReader);
  const component: Component = {
    name,
    file,
    line,
    notes,
    unevaluated: classReader.unevaluated,
    methods: [],
  };
  const endpoints: Endpoint[] = [];
  for (const method of annotatedMethods(phpClass)) {
    const reader = new AttributeReader(method.facts, watch(memberSite(method)));
    const documented: ComponentMethod = {
      name: method.name,
      file: method.declaredIn.file,
      line: method.facts.line,
      notes: methodNotes(reader),
      unevaluated: reader.unevaluated,
    };
    component.methods.push(documented);
    if (!method.facts.abstract) endpoints.push(...endpointsOf(component, documented, reader));
  }
  return { component, endpoints };
}

function endpointsOf(
  owner: Component,
  method: ComponentMethod,
  reader: AttributeReader,
): Endpoint[] {
  const { name, file, line, notes, unevaluated } = method;
  if (!notes.route) return [];
  const guards = reader.all('Authorize').map((authorize): Guard => {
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
    framework: signal.name,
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
