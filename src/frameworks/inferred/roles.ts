// What kind of class something is: by what it extends and carries, or else by its name.

import { attributesNamed } from '../../model/attributes.js';
import type { PhpClass } from '../../model/codebase.js';
import { ancestorsOf, isInstantiable, sourceNamesOf } from '../../model/hierarchy.js';
import { findMethod } from '../../model/members.js';
import type { Declaration } from '../../php/facts.js';
import { namespaceOf, shortName } from '../../php/names.js';
import { printType } from '../../php/print.js';
import type { ComponentType } from '../records.js';

export const AS_MESSAGE_HANDLER = 'Symfony\\Component\\Messenger\\Attribute\\AsMessageHandler';
export const SHOULD_QUEUE = /^Illuminate\\Contracts\\Queue\\ShouldQueue/;
export const LIVEWIRE_COMPONENT = /^Livewire\\(?:Volt\\)?(?:Component|Form)$/;
const MESSAGE_HANDLER = /^Symfony\\Component\\Messenger\\Handler\\Message\w+Interface$/;

/** The parents, interfaces, traits and attributes that settle it. The first match wins. */
const MARKS: [ComponentType | null, RegExp][] = [
  ['controller', /^Illuminate\\Routing\\Controller$|^Symfony\\.*\\(?:Abstract|As)Controller$/],
  ['controller', LIVEWIRE_COMPONENT],
  ['command', /^(?:Illuminate|Symfony)\\.*Console\\.*Command$/],
  ['listener', /^(?:Symfony|Doctrine)\\.*\\(?:EventSubscriber(?:Interface)?|As\w+Listener)$/],
  [
    'middleware',
    /^(?:Illuminate|Symfony|Doctrine|Psr|Inertia)\\(?:.*\\)?Middleware(?:Interface)?(?:\\|$)/,
  ],
  ['event', /^Symfony\\.*\\(?:Generic)?Event$|^Illuminate\\Foundation\\Events\\Dispatchable$/],
  // These may be queued or broadcast too.
  [null, /^Illuminate\\(?:Mail\\Mailable|Notifications\\Notification)$/],
  ['event', /^Illuminate\\Contracts\\Broadcasting\\ShouldBroadcast/],
  ['job', /^Illuminate\\Foundation\\(?:Bus\\Dispatchable|Queue\\Queueable)$/],
  ['repository', /^Doctrine\\.*Repository$/],
];

/** The word that ends the name of such a class, or that names its namespace. */
const CONVENTIONS: [ComponentType, RegExp][] = [
  ['controller', /Controllers?$/],
  ['listener', /(?:Listener|Observer|EventSubscriber)s?$/],
  ['middleware', /Middlewares?$/],
  ['job', /Jobs?$/],
  ['repository', /(?:Repository|Repositories|Repos?)$/],
  ['action', /^Actions$|.Action$/],
  ['service', /Services?$/],
  ['event', /Events?$/],
];

/** What lies among the services, say, and is none. */
const DATA_NAMESPACE =
  /\\(?:Models?|Entity|DTOs?|Data|Enums?|Exceptions?|Requests|Resources|ValueObjects?|Forms?|Facades|Providers|Policies)\\/i;
const DATA_NAME = /(?:Exception|DTO|Dto|Test)$/;
const FRAMEWORK_PARENT = /^(?:Illuminate\\|Symfony\\Component\\Form\\)|(?:Exception|Error)$/;

export function descendsFrom(phpClass: PhpClass, pattern: RegExp): boolean {
  return sourceNamesOf(phpClass).some((name) => pattern.test(name));
}

export function isMessageHandler(phpClass: PhpClass): boolean {
  const isMarked = (declaration: Declaration) =>
    attributesNamed(declaration, AS_MESSAGE_HANDLER).length > 0;
  return [phpClass, ...phpClass.methods].some(isMarked) || descendsFrom(phpClass, MESSAGE_HANDLER);
}

export function roleOf(phpClass: PhpClass): ComponentType | undefined {
  if (!isInstantiable(phpClass)) return undefined;
  if (isMessageHandler(phpClass)) return 'job';
  const marks = [...sourceNamesOf(phpClass), ...phpClass.attributes.map(({ name }) => name)];
  const marked = MARKS.find(([, pattern]) => marks.some((name) => pattern.test(name)));
  if (marked) return marked[0] ?? undefined;

  const role = conventionalRole(phpClass);
  if (role !== 'listener' && descendsFrom(phpClass, SHOULD_QUEUE)) return 'job';
  return role ?? (takesRequestAndNext(phpClass) ? 'middleware' : undefined);
}

function conventionalRole(phpClass: PhpClass): ComponentType | undefined {
  const { name } = phpClass;
  const outerParent = [phpClass, ...ancestorsOf(phpClass)].at(-1)?.parent?.name ?? '';
  if (DATA_NAME.test(name) || FRAMEWORK_PARENT.test(outerParent)) return undefined;
  const candidates = CONVENTIONS.filter(([role]) => hasMethodsOf(role, phpClass));
  const roleIn = (words: string[]) =>
    candidates.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0];

  const own = roleIn([shortName(name)]);
  // An entity may well be called `CalendarEvent`, but not `UserRepository`.
  if (DATA_NAMESPACE.test(name)) return own === 'repository' ? own : undefined;
  const segments = namespaceOf(name).split('\\').slice(1);
  const nearest = roleIn(segments.slice(-1));
  // `Listeners\NotifyOfEvent` is a listener, and `Events\Service\Stopped` an event.
  if (segments[0] === 'Events' && own !== 'listener') return 'event';
  return own === 'event' ? (nearest ?? own) : (own ?? nearest ?? roleIn(segments));
}

function hasMethodsOf(role: ComponentType, phpClass: PhpClass): boolean {
  if (role !== 'job' && role !== 'middleware') return true;
  return ['handle', '__invoke', 'process'].some((name) => findMethod(phpClass, name));
}

function takesRequestAndNext(phpClass: PhpClass): boolean {
  const [request, next] = findMethod(phpClass, 'handle')?.facts.parameters ?? [];
  return (
    request?.name === 'request' && next?.type !== undefined && printType(next.type) === 'Closure'
  );
}
