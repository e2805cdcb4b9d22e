import { getOrCreate, sortedBy } from '../../collections.js';
import { readEventWiring } from '../../frameworks/events/index.js';
import type { Revision } from '../../frameworks/revision.js';
import type { PhpClass } from '../../model/codebase.js';
import { foldCase, shortName } from '../../php/names.js';
import type { Classes } from './classes.js';

/** A class, or one method of it, that emits an event or listens to it. */
export interface Party {
  name: string;
  /** Absent for a class outside the project. */
  class?: PhpClass;
  method?: string;
  description?: string;
}

export interface EventFlow {
  /** A class name or a label. */
  name: string;
  class?: PhpClass;
  emitters: Party[];
  listeners: Party[];
}

export function eventFlows(revision: Revision, classes: Classes): EventFlow[] {
  const flows = new Map<string, EventFlow>();
  const flowOf = (name: string, phpClass?: PhpClass) =>
    getOrCreate(flows, phpClass?.name ?? name, () => ({
      name: phpClass?.name ?? name,
      class: phpClass,
      emitters: [],
      listeners: [],
    }));

  for (const phpClass of classes.all) {
    if (classes.componentOf(phpClass)?.notes.type === 'event') flowOf(phpClass.name, phpClass);
  }
  const wiring = readEventWiring(revision);
  for (const role of ['emitters', 'listeners'] as const) {
    for (const { event, class: name, method, description } of wiring[role]) {
      const party = { name, class: classes.named(name), method, description };
      addParty(flowOf(event, classes.meantBy(event, party.class?.names))[role], party);
    }
  }
  // Inference knows some kinds of subscriber that the adapters do not.
  for (const phpClass of classes.all) {
    const notes = classes.componentOf(phpClass)?.notes;
    for (const { event } of notes?.inferred ? notes.listens_to : []) {
      const flow = flowOf(event, classes.meantBy(event, phpClass.names));
      addParty(flow.listeners, { name: phpClass.name, class: phpClass });
    }
  }
  return sortedBy(
    flows.values(),
    ({ name }) => foldCase(shortName(name)),
    ({ name }) => name,
  );
}

/** An attribute and the framework may both tell of one listener, and only one name its method. */
function addParty(parties: Party[], party: Party): void {
  const known = parties.find(
    ({ name, method }) =>
      name === party.name && (method === party.method || !method || !party.method),
  );
  if (!known) {
    parties.push(party);
    return;
  }
  known.method ??= party.method;
  known.description ||= party.description;
}
