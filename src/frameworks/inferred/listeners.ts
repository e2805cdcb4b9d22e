// The events that classes listen to: what the adapters find, and the subscribers that they do not.

import { argumentFor } from '../../model/attributes.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { classSite } from '../../model/site.js';
import { readEventWiring } from '../events/index.js';
import type { Revision } from '../revision.js';
import { argumentOf, calledName, callsFrom, invocationAt, invokeMethod } from './invocation.js';
import { Excerpt } from './own-code.js';
import { partialValue, returnedValue } from './partial-evaluation.js';
import { entriesOf, type PartialValue, printValue } from './partial-value.js';
import { UNKNOWN } from './records.js';

/** A file that may make another class a listener. */
export const REGISTRATION_SIGN = /\$listen\b|::listen\s*\(/;
export const LISTENER_SIGN = /Listener|Subscri/i;

const DOCTRINE_LISTENER = /^Doctrine\\Bundle\\DoctrineBundle\\Attribute\\As\w+Listener$/;

export interface Subscription {
  class: string;
  event: string;
}

export function subscriptionsIn(
  files: string[],
  codebase: Codebase,
  revision: Revision,
): Subscription[] {
  if (files.length === 0) return [];
  const { listeners } = readEventWiring({
    ...revision,
    codebase: new Excerpt(codebase, files),
    catalogue: { ...revision.catalogue, components: [] },
  });
  const subscribers = files
    .flatMap((file) => codebase.classesIn(file))
    .flatMap((phpClass) =>
      [...doctrineEvents(phpClass), ...subscribedEvents(phpClass)]
        .map((event) => (typeof event === 'string' ? event : printValue(event)))
        .filter((event) => event !== UNKNOWN)
        .map((event) => ({ class: phpClass.name, event })),
    );
  return [...listeners, ...subscribers];
}

function doctrineEvents(phpClass: PhpClass): PartialValue[] {
  return phpClass.attributes.flatMap(({ name, arguments: given }) => {
    const event = DOCTRINE_LISTENER.test(name) && argumentFor(given, 'event', 0);
    return event ? [partialValue(event.value, invocationAt(classSite(phpClass)))] : [];
  });
}

/** Laravel's `subscribe()` calls `listen()`, or returns its methods by event. */
function subscribedEvents(phpClass: PhpClass): PartialValue[] {
  const subscribe = invokeMethod(phpClass, 'subscribe');
  if (!subscribe || !/^(?:events?|dispatcher)$/.test(subscribe.parameters[0]?.name ?? ''))
    return [];
  const listened = callsFrom(subscribe).flatMap(({ expression, invocation }) => {
    const events = calledName(expression) === 'listen' && argumentOf(expression, 'events', 0);
    return events ? entriesOf(partialValue(events, invocation)).map(({ value }) => value) : [];
  });
  return [...listened, ...entriesOf(returnedValue(subscribe)).flatMap(({ key }) => key ?? [])];
}
