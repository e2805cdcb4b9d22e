// Names by which a function is found again in another revision or run.

import type { Codebase, PhpClass } from '../model/codebase.js';
import { digestOfData } from '../model/dependencies.js';
import type { Site } from '../model/site.js';
import { type Callee, functionCallee, methodCallee } from './callees.js';
import type { Entry } from './index.js';

/** No path and no name has one. */
const SEPARATOR = '\0';

/** `undefined` for a closure, and for a method of an anonymous class. */
export function nameOfCallee({ facts, site }: Entry): string | undefined {
  const { codebase, file, self, declaredIn, static: receiver, function: name } = site;
  if (site.resolve || name === undefined) return undefined;
  const isIt = (one: Entry['facts']) => one.parameters === facts.parameters;
  if (!self && !receiver && !declaredIn) {
    const found = codebase.functionsIn(file).find((one) => one.name === name);
    return found && isIt(found) ? [name, file].join(SEPARATOR) : undefined;
  }
  const method = declaredIn?.methods.find((one) => one.name === name);
  if (!self || !receiver || !declaredIn || !method || !isIt(method)) return undefined;
  const isOneClass = self === declaredIn && self === receiver;
  const places = (isOneClass ? [self] : [declaredIn, self, receiver]).map(placeOf);
  return places.includes(undefined) ? undefined : [name, ...places].join(SEPARATOR);
}

/** A closure goes by its code and by all that its site says. */
export function nameOfEntry(entry: Entry): string | undefined {
  const { file, names, self, declaredIn, static: receiver, function: name, resolve } = entry.site;
  const declared = nameOfCallee(entry);
  if (declared !== undefined || resolve) return declared;
  const places = [declaredIn, self, receiver].map((one) => (one ? placeOf(one) : ''));
  if (places.includes(undefined)) return undefined;
  return digestOfData([file, names.line, name, places, entry.facts, entry.body()]);
}

export function restOnSite({ codebase, file, self, declaredIn, static: receiver }: Site): void {
  codebase.content(file);
  for (const phpClass of [declaredIn, self, receiver]) {
    if (phpClass) codebase.classesIn(phpClass.file);
  }
}

function placeOf(phpClass: PhpClass): string | undefined {
  const position = phpClass.codebase.classesIn(phpClass.file).indexOf(phpClass);
  return position < 0 ? undefined : `${phpClass.file}${SEPARATOR}${position}`;
}

/** Only for a name that is known to hold in this codebase. */
export function calleeNamed(fullName: string, codebase: Codebase): Callee {
  const [name, ...places] = fullName.split(SEPARATOR) as [string, string, ...string[]];
  const declarationIn = <Item extends { name: string }>(items: Item[]): Item => {
    const found = items.find((one) => one.name === name);
    if (!found) throw new Error(`${places[0]} does not declare ${name}().`);
    return found;
  };
  if (places.length === 1) return functionCallee(declarationIn(codebase.functionsIn(places[0])));

  const classes: PhpClass[] = [];
  for (let index = 0; index < places.length; index += 2) {
    const [file = '', position] = places.slice(index);
    classes.push(codebase.classesIn(file)[Number(position)] as PhpClass);
  }
  const [declaredIn, owner = declaredIn, receiver = declaredIn] = classes as [
    PhpClass,
    ...PhpClass[],
  ];
  const facts = declarationIn(declaredIn.methods);
  return methodCallee({ name, visibility: facts.visibility, facts, declaredIn, owner }, receiver);
}
