import { restarted } from '../access/index.js';
import { once, sortedBy, unique, without } from '../collections.js';
import type { CustomGuards } from '../config/policy.js';
import type { Codebase } from '../model/codebase.js';
import { keepForCommit } from '../model/commit-results.js';
import { foldCase } from '../php/names.js';
import type { Adapter, AdapterContext, GuardCandidates } from './adapter.js';
import { declaredAdapters } from './declared/index.js';
import { readInventories } from './inventories.js';
import { laravel } from './laravel/index.js';
import { LARAVEL_PACKAGES } from './laravel/packages.js';
import { mcp } from './mcp/index.js';
import { plainAccess } from './plain-access.js';
import type { Catalogue } from './catalogue.js';
import type { Endpoint, Gap, Inventory } from './records.js';
import { signal } from './signal/index.js';
import { symfony } from './symfony/index.js';
import { SYMFONY_PACKAGES } from './symfony/packages.js';
import { reportUnsupported } from './unsupported.js';

export const ADAPTERS: readonly Adapter[] = [
  signal,
  symfony,
  ...SYMFONY_PACKAGES,
  laravel,
  ...LARAVEL_PACKAGES,
  mcp,
];

function adaptersFor(guards: CustomGuards): Adapter[] {
  return [...ADAPTERS, ...declaredAdapters(guards)];
}

/** `alsoUsed` names the adapters of the base, so that a change cannot switch one off. */
export function readCatalogue(
  codebase: Codebase,
  guards: CustomGuards,
  alsoUsed: readonly string[] = [],
): Catalogue {
  const warnings: string[] = [];
  const gaps: Gap[] = [];
  const used = adaptersFor(guards).filter(
    (adapter) => alsoUsed.includes(adapter.name) || adapter.isUsed(codebase),
  );
  const context: AdapterContext = {
    codebase,
    guards,
    adapters: used.map(({ name }) => name),
    warn: (message) => void warnings.push(message),
    reportGap: (gap) => void gaps.push(gap),
  };
  const keep: Catalogue['keep'] = (given, work) =>
    keepForCommit(codebase, [guards, context.adapters, given], work);
  // Signal's records are kept file by file, and loaded only when they are needed.
  const documented = readInventories(used.includes(signal) ? [signal] : [], context);
  const read = keep('inventories', () => {
    const inventories = readInventories(without(used, [signal]), context);
    reportUnsupported(context);
    return { inventories, warnings: unique(warnings), gaps: [...gaps] };
  });
  const found = [...documented, ...read.inventories];

  const gather = <Kind extends keyof Inventory>(kind: Kind) =>
    ([] as Inventory[Kind][number][]).concat(...found.map((inventory) => inventory[kind] ?? []));
  const endpoints = sortEndpoints(gather('endpoints'));
  const isDeclared = ({ framework }: Endpoint) => framework === signal.name;
  const routedHandlers = new Set(
    endpoints.filter((endpoint) => !isDeclared(endpoint)).map(({ handler }) => foldCase(handler)),
  );
  const isRouted = ({ handler }: Endpoint) =>
    routedHandlers.size > 0 && routedHandlers.has(foldCase(handler));
  return {
    components: sortedBy(
      gather('components'),
      ({ name }) => name,
      ({ file }) => file,
    ),
    controllers: gather('controllers'),
    endpoints: endpoints.filter((endpoint) => !isDeclared(endpoint) || !isRouted(endpoint)),
    declaredEndpoints: endpoints.filter(isDeclared),
    routingOrder: gather('endpoints'),
    capabilities: sortedBy(
      gather('capabilities'),
      ({ kind }) => kind,
      ({ name }) => name,
    ),
    frameworks: used.map(({ name }) => name),
    guardAdvice: (framework, level) =>
      used.find(({ name }) => name === framework)?.guardAdvice?.(level),
    warnings: read.warnings,
    gaps: read.gaps,
    keep,
    // What follows must not differ by whether the inventories were read in this run.
    access: once(() =>
      restarted(
        used.findLast((adapter) => 'access' in adapter)?.access?.(context) ?? plainAccess(context),
      ),
    ),
  };
}

function sortEndpoints(endpoints: Endpoint[]): Endpoint[] {
  return sortedBy(
    endpoints,
    ({ path }) => path,
    ({ methods }) => methods.join(),
    ({ handler }) => handler,
  );
}

/** What looks like a guard of the project's own, and is not yet named as one. */
export function suggestGuards(codebase: Codebase, guards: CustomGuards): GuardCandidates {
  const used = adaptersFor(guards).filter((adapter) => adapter.isUsed(codebase));
  const found = used.map(
    (adapter) =>
      adapter.suggestGuards?.({
        codebase,
        guards,
        adapters: used.map(({ name }) => name),
        warn: () => undefined,
        reportGap: () => undefined,
      }) ?? {},
  );
  const merge = (kind: keyof GuardCandidates) =>
    unique(found.flatMap((candidates) => candidates[kind] ?? [])).sort();
  return {
    attributes: merge('attributes'),
    middleware: merge('middleware'),
    calls: merge('calls'),
  };
}
