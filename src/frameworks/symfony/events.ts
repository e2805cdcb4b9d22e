import { argumentFor, attributesNamed } from '../../model/attributes.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { itemsOf } from '../../model/value.js';
import type { AttributeFacts, MethodFacts } from '../../php/facts.js';
import { sameName } from '../../php/names.js';
import type { Expression } from '../../php/syntax.js';
import {
  acceptedEvents,
  classesWithBodies,
  emittersIn,
  entriesOf,
  type EventsIn,
  type EventWire,
  type EventWiring,
  textOf,
} from '../events/wires.js';

const AS_EVENT_LISTENER = 'Symfony\\Component\\EventDispatcher\\Attribute\\AsEventListener';
const MARK = /AsEventListener|getSubscribedEvents|->\s*dispatch\s*\(/i;

export function symfonyEvents(codebase: Codebase): EventWiring {
  const classes = classesWithBodies(codebase, MARK);
  return {
    listeners: [...classes.flatMap(attributedListeners), ...classes.flatMap(subscribedListeners)],
    emitters: classes.flatMap((phpClass) => emittersIn(phpClass, dispatchedBy)),
  };
}

function attributedListeners(phpClass: PhpClass): EventWire[] {
  const read = (attribute: AttributeFacts, placedOn?: MethodFacts) => {
    const text = (name: string, position: number) =>
      textOf(argumentFor(attribute.arguments, name, position)?.value, phpClass);
    const method = placedOn?.name ?? text('method', 1);
    const named = text('event', 0);
    const events = named ? [named] : acceptedEvents(ownMethod(phpClass, method ?? '__invoke'));
    return events.map((event) => ({ event, class: phpClass.name, method }));
  };
  return [
    ...attributesNamed(phpClass, AS_EVENT_LISTENER).flatMap((attribute) => read(attribute)),
    ...phpClass.methods.flatMap((method) =>
      attributesNamed(method, AS_EVENT_LISTENER).flatMap((attribute) => read(attribute, method)),
    ),
  ];
}

/** An entry of `getSubscribedEvents()` is a method, a method and a priority, or a list of those. */
function subscribedListeners(phpClass: PhpClass): EventWire[] {
  const body = ownMethod(phpClass, 'getSubscribedEvents')?.body;
  const returned = body?.find((statement) => statement.kind === 'return')?.value;
  return entriesOf(returned, phpClass).flatMap(([event, handlers]) => {
    // Doctrine's subscribers list their events, and have a method named after each.
    if (/^\d+$/.test(event)) {
      if (typeof handlers !== 'string') return [];
      return [{ event: handlers, class: phpClass.name, method: handlers.split('::').at(-1) }];
    }
    return itemsOf(handlers)
      .map((handler) => itemsOf(handler)[0])
      .filter((method) => typeof method === 'string')
      .map((method) => ({ event, class: phpClass.name, method }));
  });
}

function dispatchedBy(call: Expression, eventsIn: EventsIn): string[] {
  if (call.kind !== 'methodCall' || call.name !== 'dispatch') return [];
  const given =
    argumentFor(call.arguments, 'eventName', 1) ?? argumentFor(call.arguments, 'event', 0);
  return eventsIn(given?.value);
}

function ownMethod({ methods }: PhpClass, name: string): MethodFacts | undefined {
  return methods.find((method) => sameName(method.name, name));
}
