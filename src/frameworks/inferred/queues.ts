// Where work waits: the queue of a Laravel job, and the transport of a Symfony message.

import { isRecord, unique } from '../../collections.js';
import { argumentFor, attributesNamed } from '../../model/attributes.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { ancestorsOf, supertypeNamesOf } from '../../model/hierarchy.js';
import { findMethod } from '../../model/members.js';
import { classSite } from '../../model/site.js';
import { nameMatcher } from '../../model/symbols.js';
import type { AttributeFacts } from '../../php/facts.js';
import { entriesOf as settingsIn, readYaml } from '../symfony/config/files.js';
import {
  argumentOf,
  assignmentsIn,
  calledName,
  callsIn,
  chainOf,
  classesOfType,
  invocationAt,
  invokeMethod,
  isThis,
  type Located,
} from './invocation.js';
import { knownText, partialValue, propertyValue, returnedValue } from './partial-evaluation.js';
import { entriesOf, optionsOf, type PartialValue, printValue, textOf } from './partial-value.js';
import { AS_MESSAGE_HANDLER, descendsFrom, SHOULD_QUEUE } from './roles.js';

export const MESSENGER_FILES = ['framework', 'messenger'].flatMap((name) =>
  ['', 'prod/'].flatMap((folder) =>
    ['yaml', 'yml'].map((end) => `config/packages/${folder}${name}.${end}`),
  ),
);

const QUEUE_ATTRIBUTE = 'Illuminate\\Queue\\Attributes\\Queue';
const AS_MESSAGE = 'Symfony\\Component\\Messenger\\Attribute\\AsMessage';

/** The transports by the pattern of message classes that `framework.messenger.routing` names. */
export type MessageRouting = [pattern: string, transports: string[]][];

/** `null` for a job or a listener that runs at once. */
export function queueOf(job: PhpClass): string | null {
  if (!descendsFrom(job, SHOULD_QUEUE)) return null;
  const chosen = callsIn(job, '__construct').find(({ expression: call }) => {
    const [first] = chainOf(call);
    return calledName(call) === 'onqueue' && first?.kind === 'methodCall' && isThis(first.receiver);
  });
  if (chosen) return chosenQueue(chosen) ?? 'default';
  const via = invokeMethod(job, 'viaQueue');
  const queue = via
    ? returnedValue(via)
    : (assignedQueue(job) ?? attributedQueue(job) ?? propertyValue(job, 'queue'));
  return queue === undefined || printValue(queue) === 'null' ? 'default' : queueName(queue);
}

/** The argument of `onQueue()`. */
export function chosenQueue({ expression, invocation }: Located): string | undefined {
  const queue = argumentOf(expression, 'queue', 0);
  return queue && queueName(partialValue(queue, invocation));
}

function queueName(queue: PartialValue): string {
  const names = optionsOf(queue).map((one) => (typeof one === 'string' ? one : printValue(one)));
  return names.sort().join(' or ');
}

function assignedQueue(job: PhpClass): PartialValue | undefined {
  for (const owner of [job, ...ancestorsOf(job)]) {
    const constructor = invokeMethod(owner, '__construct');
    const assignment =
      constructor &&
      assignmentsIn(constructor).findLast(
        ({ target }) =>
          target.kind === 'property' && isThis(target.receiver) && target.name === 'queue',
      );
    if (assignment) return partialValue(assignment.value, constructor);
  }
  return undefined;
}

function attributedQueue(job: PhpClass): PartialValue | undefined {
  return [job, ...ancestorsOf(job)].flatMap((owner) => firstArguments(owner, QUEUE_ATTRIBUTE))[0];
}

function firstArguments(owner: PhpClass, attribute: string): PartialValue[] {
  return attributesNamed(owner, attribute).flatMap(({ arguments: [first] }) =>
    first ? [partialValue(first.value, invocationAt(classSite(owner)))] : [],
  );
}

/** The messages that a Messenger handler takes, each with the transport that it is bound to. */
export function handledMessages(handler: PhpClass): { message: string; transport?: string }[] {
  const read = (attribute: AttributeFacts | undefined, placedOn?: string) => {
    const option = (name: string, position: number) =>
      knownText(
        argumentFor(attribute?.arguments ?? [], name, position)?.value,
        invocationAt(classSite(handler)),
      );
    const method = findMethod(handler, placedOn ?? option('method', 3) ?? '__invoke');
    const named = option('handles', 2);
    const messages = named ? [named] : classesOfType(method?.facts.parameters[0]?.type);
    return messages.map((message) => ({ message, transport: option('fromTransport', 1) }));
  };
  const marked = [
    ...attributesNamed(handler, AS_MESSAGE_HANDLER).flatMap((attribute) => read(attribute)),
    ...handler.methods.flatMap((method) =>
      attributesNamed(method, AS_MESSAGE_HANDLER).flatMap((attribute) =>
        read(attribute, method.name),
      ),
    ),
  ];
  return marked.length > 0 ? marked : read(undefined);
}

export function transportsOf(name: string, codebase: Codebase, routing: MessageRouting): string[] {
  const message = codebase.findClass(name);
  const names = [name, ...(message ? supertypeNamesOf(message) : [])];
  const routed = routing.filter(([pattern]) => names.some(nameMatcher([pattern])));
  // A wildcard is only a fallback, and the configuration overrides the attribute.
  const exact = routed.filter(([pattern]) => !pattern.includes('*'));
  const configured = (exact.length > 0 ? exact : routed).flatMap(([, transports]) => transports);
  if (configured.length > 0 || !message) return unique(configured);
  return firstArguments(message, AS_MESSAGE)
    .flatMap(entriesOf)
    .map(({ value }) => textOf(value));
}

export function readMessageRouting(codebase: Codebase): MessageRouting {
  const routes = MESSENGER_FILES.flatMap((file) => readYaml(codebase, file) ?? [])
    .flatMap(settingsIn)
    .flatMap(({ key, data }) => {
      const messenger = key === 'framework' && isRecord(data) ? data.messenger : undefined;
      return isRecord(messenger) && isRecord(messenger.routing)
        ? Object.entries(messenger.routing)
        : [];
    });
  return [...new Map(routes)].map(([pattern, target]) => {
    const senders: unknown[] = [isRecord(target) ? target.senders : target].flat();
    return [pattern, senders.filter((sender) => typeof sender === 'string')];
  });
}
