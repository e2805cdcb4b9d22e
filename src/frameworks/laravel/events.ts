import type { Codebase, PhpClass } from '../../model/codebase.js';
import { itemsOf, toText, type Value } from '../../model/value.js';
import { sameName, shortName } from '../../php/names.js';
import type { Expression, ExpressionOf } from '../../php/syntax.js';
import {
  acceptedEvents,
  classesWithBodies,
  emittersIn,
  entriesOf,
  type EventsIn,
  type EventWire,
  type EventWiring,
  expressionsIn,
  valueOf,
} from '../events/wires.js';

const FACADES = ['Illuminate\\Support\\Facades\\Event', 'Event'];
const MARK = /\b(?:dispatch\w*|event|listen)\s*\(/;
const DISPATCHING_METHOD = /^dispatch(?:If|Unless)?$/;

export function laravelEvents(codebase: Codebase): EventWiring {
  const callers = classesWithBodies(codebase, MARK);
  return {
    listeners: [
      ...codebase.allClasses().flatMap(providedListeners),
      ...codebase.allClasses().flatMap(discoveredListeners),
      ...callers.flatMap(registeredListeners),
    ],
    emitters: callers.flatMap((phpClass) => emittersIn(phpClass, dispatchedBy)),
  };
}

function providedListeners(phpClass: PhpClass): EventWire[] {
  if (shortName(phpClass.parent?.name ?? '') !== 'EventServiceProvider') return [];
  const listen = phpClass.properties.find(({ name }) => name === 'listen');
  return entriesOf(listen?.initializer?.value, phpClass).flatMap(([event, handlers]) =>
    itemsOf(handlers).flatMap((handler) => listenerFor(event, handler)),
  );
}

function discoveredListeners({ name, abstract, methods, file }: PhpClass): EventWire[] {
  if (abstract || !/(^|\/)Listeners\//.test(file)) return [];
  return methods
    .filter((method) => method.visibility === 'public' && /^handle|^__invoke$/.test(method.name))
    .flatMap((method) =>
      acceptedEvents(method).map((event) => ({ event, class: name, method: method.name })),
    );
}

/** `Event::listen(Paid::class, SendReceipt::class)`. */
function registeredListeners(phpClass: PhpClass): EventWire[] {
  return phpClass.methods.flatMap(expressionsIn).flatMap((call) => {
    if (call.kind !== 'staticCall' || call.name !== 'listen' || !isOnFacade(call)) return [];
    const [events, handler] = call.arguments.map(({ value }) => valueOf(value, phpClass));
    return itemsOf(events)
      .filter((event) => typeof event === 'string')
      .flatMap((event) => listenerFor(event, handler));
  });
}

/** A handler is `Class`, `Class@method` or `[Class, 'method']`. */
function listenerFor(event: string, handler: Value | undefined): EventWire[] {
  const [name, method] =
    typeof handler === 'string' ? handler.split('@') : itemsOf(handler).map(toText);
  return name ? [{ event, class: name, method }] : [];
}

function dispatchedBy(call: Expression, eventsIn: EventsIn): string[] {
  if (call.kind === 'call') {
    return sameName(shortName(call.name), 'event') ? eventsIn(call.arguments[0]?.value) : [];
  }
  if (call.kind !== 'staticCall' || call.class.kind !== 'class') return [];
  if (typeof call.name !== 'string' || !DISPATCHING_METHOD.test(call.name)) return [];
  return isOnFacade(call) ? eventsIn(call.arguments[0]?.value) : [call.class.name];
}

function isOnFacade({ class: target }: ExpressionOf<'staticCall'>): boolean {
  return target.kind === 'class' && FACADES.some((name) => sameName(name, target.name));
}
