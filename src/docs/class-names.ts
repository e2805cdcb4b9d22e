import { groupBy, unique } from '../collections.js';
import type { Component } from '../frameworks/records.js';
import { foldCase, shortName, withoutLeadingBackslash } from '../php/names.js';

const CLASS_NAME = /^\\?[\w\u0080-\uffff]+(\\[\w\u0080-\uffff]+)*$/;

/** Shortens the class names in the documentation, except where two would then read the same. */
export function classNameShortener(components: readonly Component[]): (name: string) => string {
  const names = unique(components.flatMap(namesIn))
    .filter((name) => CLASS_NAME.test(name))
    .map((name) => foldCase(withoutLeadingBackslash(name)));
  const byShortName = groupBy(unique(names), shortName);
  return (name) => {
    const isUnambiguous = byShortName.get(foldCase(shortName(name)))?.length === 1;
    return isUnambiguous && CLASS_NAME.test(name) ? shortName(name) : name;
  };
}

function namesIn({ name, notes, methods }: Component): string[] {
  const events = [...notes.listens_to, ...methods.flatMap((method) => method.notes.emits)];
  return [
    name,
    ...notes.depends_on.map((dependency) => dependency.class),
    ...methods.flatMap((method) => method.notes.throws.map(({ exception }) => exception)),
    // An event without a namespace is a label rather than a class.
    ...events.map(({ event }) => event).filter((event) => event.includes('\\')),
  ];
}
