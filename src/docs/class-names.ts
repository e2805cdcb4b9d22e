import { getOrCreate, groupBy, unique } from '../collections.js';
import type { DocumentedComponent } from '../frameworks/inferred/records.js';
import type { EventNote } from '../frameworks/records.js';
import { foldCase, shortName, withoutLeadingBackslash } from '../php/names.js';

const CLASS_NAME = /^\\?[\w\u0080-\uffff]+(\\[\w\u0080-\uffff]+)*$/;

/** Shortens the class names in the documentation, except where two would then read the same. */
export function classNameShortener(
  components: readonly DocumentedComponent[],
): (name: string) => string {
  const names = [...classNamesIn(components)]
    .filter((name) => CLASS_NAME.test(name))
    .map((name) => foldCase(withoutLeadingBackslash(name)));
  const byShortName = groupBy(unique(names), shortName);
  const shorten = (name: string) => {
    const isUnambiguous = byShortName.get(foldCase(shortName(name)))?.length === 1;
    return isUnambiguous && CLASS_NAME.test(name) ? shortName(name) : name;
  };
  const known = new Map<string, string>();
  return (name) => getOrCreate(known, name, () => shorten(name));
}

function classNamesIn(components: readonly DocumentedComponent[]): Set<string> {
  const names = new Set<string>();
  // An event without a namespace is a label rather than a class.
  const addEvent = ({ event }: EventNote) => event.includes('\\') && names.add(event);
  for (const { name, notes, methods } of components) {
    names.add(name);
    for (const dependency of notes.depends_on) names.add(dependency.class);
    for (const message of notes.handles ?? []) names.add(message.class);
    notes.listens_to.forEach(addEvent);
    for (const method of methods) {
      for (const { exception } of method.notes.throws) names.add(exception);
      for (const job of method.notes.dispatches ?? []) names.add(job.class);
      method.notes.emits.forEach(addEvent);
    }
  }
  return names;
}
