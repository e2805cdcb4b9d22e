// Plays the argument of `withMiddleware()` in bootstrap/app.php.

import { groupBy } from '../../../collections.js';
import type { Codebase } from '../../../model/codebase.js';
import {
  argumentOf,
  type Call,
  entriesOf,
  type Stub,
  stub,
  textOf,
  textsOf,
} from '../../../model/interpreter/values.js';
import { listValue, type Value } from '../../../model/value.js';
import { isAtLeast } from '../version.js';
import { MiddlewareRegistry } from './registry.js';
import { type MiddlewareUse, usesOf, without } from './uses.js';

export const MIDDLEWARE_CONFIGURATION = 'Illuminate\\Foundation\\Configuration\\Middleware';

/** The name under which the global list is changed like a group. */
const GLOBAL = '';
const BINDINGS = 'Illuminate\\Routing\\Middleware\\SubstituteBindings';
const DEFAULT_GLOBAL = [
  'Illuminate\\Http\\Middleware\\ValidatePathEncoding',
  'Illuminate\\Foundation\\Http\\Middleware\\InvokeDeferredCallbacks',
  'Illuminate\\Http\\Middleware\\TrustProxies',
  'Illuminate\\Http\\Middleware\\HandleCors',
  'Illuminate\\Foundation\\Http\\Middleware\\PreventRequestsDuringMaintenance',
  'Illuminate\\Http\\Middleware\\ValidatePostSize',
  'Illuminate\\Foundation\\Http\\Middleware\\TrimStrings',
  'Illuminate\\Foundation\\Http\\Middleware\\ConvertEmptyStringsToNull',
];
const DEFAULT_WEB = [
  'Illuminate\\Cookie\\Middleware\\EncryptCookies',
  'Illuminate\\Cookie\\Middleware\\AddQueuedCookiesToResponse',
  'Illuminate\\Session\\Middleware\\StartSession',
  'Illuminate\\View\\Middleware\\ShareErrorsFromSession',
  BINDINGS,
];

/** The calls that add to a default list: the list, and what they add. */
const OPTIONAL_DEFAULTS = new Map<string, (call: Call) => [string, string]>([
  ['trusthosts', () => [GLOBAL, 'Illuminate\\Http\\Middleware\\TrustHosts']],
  ['authenticatesessions', () => ['web', 'auth.session']],
  [
    'statefulapi',
    () => ['api', 'Laravel\\Sanctum\\Http\\Middleware\\EnsureFrontendRequestsAreStateful'],
  ],
  ['throttleapi', (call) => ['api', `throttle:${textOf(argumentOf(call, 0, 'limiter') ?? 'api')}`]],
]);

/** The calls on the global list, as those on a group. */
const GLOBAL_CALLS = new Map([
  ['use', 'group'],
  ['append', 'appendtogroup'],
  ['prepend', 'prependtogroup'],
  ['remove', 'removefromgroup'],
  ['replace', 'replaceingroup'],
  ['insertbefore', 'insertbeforeingroup'],
  ['insertafter', 'insertafteringroup'],
]);

/** Gives `configure` the argument of `withMiddleware()`, and applies its calls in Laravel's order. */
export function configuredMiddleware(
  codebase: Codebase,
  configure: (middleware: Stub) => void,
): MiddlewareRegistry {
  const calls: Call[] = [];
  const middleware: Stub = stub(MIDDLEWARE_CONFIGURATION, (call) => {
    calls.push(...asGroupCalls(call));
    return middleware;
  });
  configure(middleware);

  const registry = new MiddlewareRegistry();
  // A second call of `alias()` discards the first.
  const aliases = calls.findLast(({ name }) => name === 'alias');
  if (aliases) registry.addAliases(argumentOf(aliases, 0, 'aliases'));

  const changes = calls.filter(({ name }) => name.endsWith('group'));
  for (const [group, own] of groupBy(changes, (call) => textOf(argumentOf(call, 0, 'group')))) {
    const members = membersOf(group, own, defaultsOf(group, calls, codebase));
    if (group === GLOBAL) registry.global = members;
    else registry.groups.set(group, members);
  }
  return registry;
}

/** Laravel's own members guard nothing, but a replacement applies only where one of them stands. */
function defaultsOf(group: string, calls: Call[], codebase: Codebase): string[] {
  const forgery = isAtLeast(codebase, [13, 0]) ? 'PreventRequestForgery' : 'ValidateCsrfToken';
  const standing = new Map([
    [GLOBAL, DEFAULT_GLOBAL],
    ['web', [...DEFAULT_WEB, `Illuminate\\Foundation\\Http\\Middleware\\${forgery}`]],
    ['api', [BINDINGS]],
  ]);
  const optional = calls.flatMap((call) => {
    const added = OPTIONAL_DEFAULTS.get(call.name)?.(call);
    return added?.[0] === group ? added[1] : [];
  });
  return [...(standing.get(group) ?? []), ...optional];
}

function membersOf(group: string, calls: Call[], defaults: string[]): MiddlewareUse[] {
  const named = (...names: string[]) => calls.filter(({ name }) => names.includes(name));
  const listOf = (call: Call) => usesOf(argumentOf(call, 1, 'middleware'), call);
  const defined = named('group').at(-1);
  const isDefault = !defined || (group === GLOBAL && listOf(defined).length === 0);
  const replacing = named('replaceingroup', 'insertbeforeingroup', 'insertafteringroup');
  const members = isDefault
    ? defaults.flatMap((name) => replaced(name, [], replacing))
    : listOf(defined).flatMap((use) => replaced(textOf(use.value), [use], replacing));

  const added = named('prependtogroup', 'appendtogroup').flatMap(listOf);
  const afterRemovals = (uses: MiddlewareUse[]) =>
    named('removefromgroup').reduce((kept, call) => {
      const names = textsOf(argumentOf(call, 1, 'middleware'));
      return without(kept, ({ value }) => names.includes(textOf(value)), call.conditions);
    }, uses);
  // A group gets its additions after the removals, the global list before them.
  return group === GLOBAL
    ? afterRemovals([...members, ...added])
    : [...afterRemovals(members), ...added];
}

/** What stands in the place of one member. */
function replaced(name: string, member: MiddlewareUse[], replacing: Call[]): MiddlewareUse[] {
  return replacing
    .filter((call) => textOf(argumentOf(call, 1, 'search')) === name)
    .reduce((uses, call) => {
      const isInsertion = call.name !== 'replaceingroup';
      const given = usesOf(argumentOf(call, 2, isInsertion ? 'middleware' : 'replace'), call);
      return [...without(uses, () => !isInsertion, call.conditions), ...given];
    }, member);
}

/** `web()`, `api()` and the calls on the global list, as the calls on groups that they stand for. */
function asGroupCalls(call: Call): Call[] {
  const onGroup = GLOBAL_CALLS.get(call.name);
  if (onGroup)
    return [{ ...call, name: onGroup, arguments: [{ value: GLOBAL }, ...call.arguments] }];
  if (call.name !== 'web' && call.name !== 'api') return [call];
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
