import { groupBy, memoize } from '../../collections.js';
import { textOf } from '../../model/interpreter/values.js';
import { splitSymbol } from '../../model/symbols.js';
import { facadeCalls, type Host, type LaravelPackage } from '../laravel/package.js';
import type { ServedRoute } from '../laravel/routing/replacement.js';
import type { Route } from '../laravel/routing/route.js';
import { unknownGuard, withGuards } from '../package-guards.js';
import { installs } from '../package-use.js';
import type { Endpoint } from '../records.js';
import { actionsOf, LIVEWIRE } from './actions.js';
import { type Component, componentNamed, componentsOf } from './components.js';
import { LIVEWIRE_FACADES, type Page, pageEndpoint, persistentGuards } from './pages.js';

export const livewire: LaravelPackage = {
  name: LIVEWIRE,
  isUsed: (codebase) =>
    installs(codebase, 'livewire/livewire', 'livewire/volt', 'livewire/flux', 'filament/filament'),
  attributes: [],
  facades: LIVEWIRE_FACADES,
  handle: pageOf,
  entryPoints(host, known) {
    const listed = new Set(
      known
        .filter(({ framework }) => framework === LIVEWIRE)
        .filter(isAction)
        .map(ownerOf),
    );
    return componentsOf(host.app.codebase)
      .filter(({ symbol }) => !listed.has(symbol))
      .flatMap((component) => actionsOf(component, routedPages(component, host), host));
  },
  guardAdvice: (level) => ({
    help:
      level === 'authorized'
        ? "Call `$this->authorize('…')` in the action, or for a page in `mount()`."
        : "Add `->middleware('auth')` to the page's route, or call `$this->authorize('…')` in the method. If it is meant to be open, give the route `'guest'`, `'signed'` or `'public'`, an empty middleware group that you define once.",
  }),
};

const isAction = ({ kind }: Endpoint) => kind === 'action';
const ownerOf = ({ handler }: Endpoint) => splitSymbol(handler)[0];

const routesByComponent = memoize((host: Host) =>
  groupBy(host.served, ({ route }) => componentOf(route, host)),
);

/** The pages that the router serves with a component. */
export function routedPages(component: Component, host: Host): Page[] {
  return (routesByComponent(host).get(component) ?? []).map(({ route }) => ({
    endpoint: pageEndpoint(component, route, host),
    persistent: persistentGuards(route, host),
  }));
}

function componentOf({ action }: Route, { app }: Host): Component | undefined {
  const ofClass = (name: string) => componentsOf(app.codebase).find((it) => it.symbol === name);
  if (action.kind === 'method') {
    return action.method === '__invoke' ? ofClass(action.class) : undefined;
  }
  const name = action.kind === 'builtin' ? action.component : undefined;
  if (name === undefined) return undefined;
  const registered = facadeCalls(app).findLast(
    (call) => /^(add)?component$/.test(call.name) && call.arguments[0]?.value === name,
  );
  return ofClass(textOf(registered?.arguments.at(-1)?.value)) ?? componentNamed(name, app.codebase);
}

function pageOf(served: ServedRoute, host: Host): Endpoint | undefined {
  const { route } = served;
  const component = componentOf(route, host);
  const name = route.action.kind === 'builtin' ? route.action.component : undefined;
  if (!component && name === undefined) return undefined;
  const { handler, replaces } = host.reader.endpoint(served);
  const page = { ...pageEndpoint(component, route, host), framework: LIVEWIRE, handler };
  if (replaces) page.replaces = replaces;
  if (component ?? page.access === 'public') return page;
  const missing = unknownGuard('handler', route, `its component \`${name}\` is not in the project`);
  return withGuards(page, [...page.guards, missing]);
}
