import { unique } from '../../collections.js';
import type { Codebase } from '../../model/codebase.js';
import type { Adapter, AdapterContext, GuardCandidates } from '../adapter.js';
import { guardCandidates, middlewareTellsCallersApart } from '../guard-candidates.js';
import type { Inventory } from '../records.js';
import { CONTROLLER_ATTRIBUTES, SPATIE_ATTRIBUTES } from './attributes.js';
import { boot, BOOTSTRAP_FILE } from './boot/index.js';
import { EndpointReader, FRAMEWORK, isLivewireComponent } from './endpoints.js';
import { laravelEvents } from './events.js';
import { ignoredAttributes } from './faults.js';
import { readWithPackages } from './packages.js';
import { laravelAccess } from './guards/vocabulary.js';
import { servedRoutes } from './routing/replacement.js';
import { Runaway } from '../../model/interpreter/interpreter.js';
import { FRAMEWORK_PACKAGE } from './version.js';

const PACKAGES = [FRAMEWORK_PACKAGE, 'illuminate/routing', 'spatie/laravel-route-attributes'];
const TELLING_FILES = [BOOTSTRAP_FILE, 'routes/web.php', 'routes/api.php'];
const LARAVEL_CODE = /Illuminate\\Foundation\\Application|\bRoute::/;
const ON_PURPOSE =
  "If it is meant to be open, add `->middleware('guest')` (a login page), `'signed'` (a mailed link) or `'public'`, an empty middleware group that you define once.";

export const laravel: Adapter = {
  name: FRAMEWORK,
  isUsed,
  access: laravelAccess,
  read: (context) => {
    const inventory = unlessRunaway(context.codebase, () => readInventory(context));
    if (!inventory)
      context.warn("Laravel's routes are not checked: their code does not come to an end.");
    return inventory ?? {};
  },
  events: (codebase, isUsed) => (isUsed ? laravelEvents(codebase) : undefined),
  attributes: [...CONTROLLER_ATTRIBUTES, ...SPATIE_ATTRIBUTES],
  attributeFaults: (codebase) => unlessRunaway(codebase, () => ignoredAttributes(codebase)) ?? [],
  guardAdvice: (level) => {
    const suggestion = level === 'authorized' ? "->can('…')" : "->middleware('auth')";
    const inBody = level === 'authorized' ? ", or call `Gate::authorize('…')` in its handler" : '';
    return { help: `Add \`${suggestion}\` to the route${inBody}. ${ON_PURPOSE}` };
  },
  suggestGuards: (context) => unlessRunaway(context.codebase, () => suggestGuards(context)) ?? {},
};

function isUsed(codebase: Codebase): boolean {
  const { composer, snapshot } = codebase;
  if (PACKAGES.some((name) => composer.requires.has(name))) return true;
  // Lumen's router only looks like Laravel's.
  if (composer.requires.has('laravel/lumen-framework')) return false;
  const isPackage = [...composer.requires.keys()].some((name) => name.startsWith('illuminate/'));
  return (
    isPackage ||
    TELLING_FILES.some(
      (file) => snapshot.isFile(file) && codebase.content(file).contains(LARAVEL_CODE),
    )
  );
}

function unlessRunaway<Result>(codebase: Codebase, read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Runaway)) throw error;
    codebase.unreadable.set(error.place.file, { message: error.message, line: error.place.line });
    return undefined;
  }
}

function open(context: AdapterContext) {
  const app = boot(context);
  return {
    app,
    reader: new EndpointReader(app, context),
    served: servedRoutes(app.router.routes()),
  };
}

function readInventory(context: AdapterContext): Partial<Inventory> {
  const { app, reader, served } = open(context);
  const { endpoints, plain } = readWithPackages(served, { app, reader, context });
  const controllers = unique(plain.flatMap(({ route }) => reader.controllerOf(route) ?? [])).filter(
    (phpClass) => !isLivewireComponent(phpClass),
  );
  return {
    endpoints,
    controllers: controllers.map(({ name }) => ({ framework: FRAMEWORK, name })),
  };
}

function suggestGuards(context: AdapterContext): Partial<GuardCandidates> {
  const { reader, served } = open(context);
  const unclear = served
    .flatMap(({ route }) => reader.middlewareOf(route))
    .filter(({ guards }) => guards.every(({ access }) => access === 'unknown'))
    .map(({ middleware }) => middleware)
    .filter(({ name, closure, doubt }) => !closure && !doubt && !name.includes('<'))
    .filter((middleware) => middlewareTellsCallersApart(middleware.class, context.codebase));
  const endpoints = served.map((route) => reader.endpoint(route));
  const { attributes, calls } = guardCandidates(endpoints, context);
  return {
    attributes,
    calls: calls?.filter((name) => name !== 'authorize'),
    middleware: unique(unclear.map(({ name }) => name)),
  };
}
