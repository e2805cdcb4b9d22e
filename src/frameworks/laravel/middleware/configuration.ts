// The places where an application names its middleware: bootstrap/app.php and the HTTP kernel.

import type { PhpClass } from '../../../model/codebase.js';
import { findProperty } from '../../../model/members.js';
import { listValue, type Value } from '../../../model/value.js';
import { projectObject, propertyOf } from '../../../model/interpreter/objects.js';
import {
  argumentOf,
  type Call,
  entriesOf,
  type Origin,
  type Stub,
  stub,
  textOf,
  textsOf,
} from '../../../model/interpreter/values.js';
import type { MiddlewareRegistry } from './registry.js';
import { usesOf } from './uses.js';

export const HTTP_KERNEL = 'Illuminate\\Foundation\\Http\\Kernel';

/** Gives `configure` the argument of `withMiddleware()`, and applies its calls in Laravel's order. */
export function configureMiddleware(
  registry: MiddlewareRegistry,
  configure: (middleware: Stub) => void,
): void {
  const calls: Call[] = [];
  const middleware: Stub = stub('Illuminate\\Foundation\\Configuration\\Middleware', (call) => {
    calls.push(...(call.name === 'web' || call.name === 'api' ? groupChanges(call) : [call]));
    return middleware;
  });
  configure(middleware);

  const named = (...names: string[]) => calls.filter(({ name }) => names.includes(name));
  const groupOf = (call: Call) => textOf(argumentOf(call, 0, 'group'));
  const listOf = (call: Call, position: number) => argumentOf(call, position, 'middleware');

  // A second call of `alias()` discards the first.
  for (const call of named('alias').slice(-1)) addAliases(registry, argumentOf(call, 0, 'aliases'));
  for (const call of named('group'))
    registry.groups.set(groupOf(call), usesOf(listOf(call, 1), call));
  for (const call of named('replaceingroup')) {
    registry.removeFromGroup(groupOf(call), textsOf(argumentOf(call, 1, 'search')));
    registry.addToGroup(groupOf(call), usesOf(argumentOf(call, 2, 'replace'), call));
  }
  for (const call of named('removefromgroup')) {
    registry.removeFromGroup(groupOf(call), textsOf(listOf(call, 1)));
  }
  for (const call of named('prependtogroup', 'appendtogroup')) {
    registry.addToGroup(groupOf(call), usesOf(listOf(call, 1), call));
  }
  for (const call of named('insertbeforeingroup', 'insertafteringroup')) {
    registry.addToGroup(groupOf(call), usesOf(listOf(call, 2), call));
  }

  const removed = named('remove').flatMap((call) => textsOf(listOf(call, 0)));
  registry.global = [
    ...[...named('use').slice(-1), ...named('prepend', 'append')].flatMap((call) =>
      usesOf(listOf(call, 0), call),
    ),
    ...named('replace').flatMap((call) => usesOf(argumentOf(call, 1, 'replace'), call)),
  ].filter(({ value }) => !removed.includes(textOf(value)));
}

/** `web()` and `api()`, as the calls that they stand for. */
function groupChanges(call: Call): Call[] {
  const change = (name: string, ...values: Value[]): Call => ({
    ...call,
    name,
    arguments: [call.name, ...values].map((value) => ({ value })),
  });
  const list = (position: number, name: string) =>
    argumentOf(call, position, name) ?? listValue([]);
  return [
    change('appendtogroup', list(0, 'append')),
    change('prependtogroup', list(1, 'prepend')),
    change('removefromgroup', list(2, 'remove')),
    ...entriesOf(list(3, 'replace')).map((pair) => change('replaceingroup', ...pair)),
  ];
}

function addAliases(registry: MiddlewareRegistry, aliases: Value | undefined): void {
  for (const [name, target] of entriesOf(aliases)) registry.aliases.set(name, target);
}

export function readKernel(registry: MiddlewareRegistry, kernel: PhpClass): void {
  const valueOf = (name: string) => propertyOf(projectObject(kernel), name);
  const originOf = (name: string): Origin => {
    const property = findProperty(kernel, name);
    const { file } = property?.declaredIn ?? kernel;
    return { file, line: (property?.facts ?? kernel).line, conditions: [] };
  };
  registry.global = usesOf(valueOf('middleware'), originOf('middleware'));
  for (const [name, members] of entriesOf(valueOf('middlewareGroups'))) {
    registry.groups.set(name, usesOf(members, originOf('middlewareGroups')));
  }
  addAliases(registry, valueOf('routeMiddleware'));
  addAliases(registry, valueOf('middlewareAliases'));
}

/** What a service provider can do to middleware, through the router or the kernel. */
export function changeMiddleware(registry: MiddlewareRegistry, call: Call): boolean {
  const [first, second] = [argumentOf(call, 0), argumentOf(call, 1)];
  switch (call.name) {
    case 'aliasmiddleware':
      registry.aliases.set(textOf(first), second ?? null);
      return true;
    case 'middlewaregroup':
      registry.groups.set(textOf(first), usesOf(second, call));
      return true;
    case 'pushmiddlewaretogroup':
    case 'appendmiddlewaretogroup':
    case 'prependmiddlewaretogroup':
      registry.addToGroup(textOf(first), usesOf(second, call));
      return true;
    case 'removemiddlewarefromgroup':
      registry.removeFromGroup(textOf(first), textsOf(second));
      return true;
    case 'pushmiddleware':
    case 'prependmiddleware':
      registry.global.push(...usesOf(first, call));
      return true;
    default:
      return false;
  }
}
