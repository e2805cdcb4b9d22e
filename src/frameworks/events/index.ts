import { ADAPTERS } from '../index.js';
import type { Component } from '../records.js';
import type { Revision } from '../revision.js';
import type { EventWiring } from './wires.js';

/** Who emits each event and who listens to it. Only the site asks, so it is not in the catalogue. */
export function readEventWiring({ codebase, catalogue }: Revision): EventWiring {
  const documented = documentedEvents(catalogue.components);
  const found = ADAPTERS.flatMap(
    (adapter) => adapter.events?.(codebase, catalogue.frameworks.includes(adapter.name)) ?? [],
  );
  const listeners = [documented, ...found].flatMap((wiring) => wiring.listeners);
  // Jobs and messages are dispatched as well. What makes something an event here is a listener.
  const events = new Set(listeners.map(({ event }) => event));
  const dispatches = found
    .flatMap(({ emitters }) => emitters)
    .filter(({ event }) => events.has(event));
  return { listeners, emitters: [...documented.emitters, ...dispatches] };
}

function documentedEvents(components: Component[]): EventWiring {
  return {
    listeners: components.flatMap(({ name, notes }) =>
      notes.listens_to.map(({ event, description }) => ({ event, class: name, description })),
    ),
    emitters: components.flatMap(({ name, methods }) =>
      methods.flatMap(({ name: method, notes }) =>
        notes.emits.map(({ event, description }) => ({ event, class: name, method, description })),
      ),
    ),
  };
}
