// Makes an adapter of a framework that the policy, or a file in policies/frameworks, describes.

import type { AccessContext } from '../../access/analysis.js';
import { Definitions } from '../../access/definitions.js';
import { methodCallee, NO_READING, readHandler } from '../../access/index.js';
import { getOrCreate, memoize, unique, without } from '../../collections.js';
import { type Framework, frameworksOf } from '../../config/frameworks.js';
import type { CustomGuards } from '../../config/policy.js';
import { listOf } from '../../config/schema.js';
import type { Codebase } from '../../model/codebase.js';
import { deprecationOf } from '../../model/markers.js';
import { projectClass, projectMethod } from '../../model/project-code.js';
import { classSite, memberSite } from '../../model/site.js';
import { memberSymbol } from '../../model/symbols.js';
import { shortName, withoutLeadingBackslash } from '../../php/names.js';
import type { Adapter, AdapterContext, GuardCandidates } from '../adapter.js';
import { accessFields } from '../endpoint-access.js';
import { inlineHandler } from '../endpoints.js';
import { guardCandidates, middlewareTellsCallersApart } from '../guard-candidates.js';
import { unknownGuard } from '../package-guards.js';
import { requires } from '../package-use.js';
import { plainAccess } from '../plain-access.js';
import type { Endpoint, Guard } from '../records.js';
import { defaultGuards, handlerGuards, middlewareGuards } from './guards.js';
import { completeHyperf } from './hyperf.js';
import { completeNextcloud } from './nextcloud.js';
import { attributeRoutes, type DeclaredRoute } from './routes.js';

type Completion = (
  routes: DeclaredRoute[],
  context: AdapterContext,
  framework: Framework,
) => DeclaredRoute[];

/** A route file is code, which data cannot describe. */
const ROUTE_FILE_READERS = new Map<string, Completion>([
  ['hyperf', completeHyperf],
  ['nextcloud', completeNextcloud],
]);

const noDefinitions = memoize((access: AccessContext) => new Definitions(access, () => undefined));

/** A pattern keeps its answers only while it is the same object. */
const importPatterns = new Map<string, RegExp>();

export const declaredAdapters = memoize((guards: CustomGuards): Adapter[] =>
  frameworksOf(guards).map((framework) => ({
    name: framework.name,
    isUsed: (codebase) => isUsed(framework, codebase),
    read: (context) => ({ endpoints: endpointsOf(framework, context) }),
    attributes: [],
    guardAdvice: () => ({ help: framework.help ?? 'Add a guard.' }),
    suggestGuards: (context) => suggestGuards(framework, context),
  })),
);

function isUsed({ imports, packages }: Framework, codebase: Codebase): boolean {
  if (requires(codebase, ...listOf(packages))) return true;
  if (listOf(imports).length === 0) return listOf(packages).length === 0;
  const source = listOf(imports)
    .map((name) => withoutLeadingBackslash(name).replace(/\W/g, '\\$&'))
    .map((name) => String.raw`${name}(?<=(?:\buse\s+|#\[|\bextends\s+)\\?${name})`)
    .join('|');
  const pattern = getOrCreate(importPatterns, source, () => new RegExp(source));
  return codebase.filesMatching(pattern).length > 0;
}

function routesOf(framework: Framework, context: AdapterContext): DeclaredRoute[] {
  const stated = attributeRoutes(framework, context.codebase);
  return ROUTE_FILE_READERS.get(framework.name)?.(stated, context, framework) ?? stated;
}

function endpointsOf(framework: Framework, context: AdapterContext): Endpoint[] {
  return routesOf(framework, context).map((route) => endpointOf(route, framework, context));
}

function suggestGuards(framework: Framework, context: AdapterContext): Partial<GuardCandidates> {
  const { attributes = [], calls } = guardCandidates(endpointsOf(framework, context), context);
  const known = listOf(framework.guards).flatMap(({ attribute }) => listOf(attribute));
  const unclear = routesOf(framework, context)
    .flatMap(({ middleware }) => middleware)
    .filter((use) => middlewareGuards(use, framework, context)[0]?.access === 'unknown');
  return {
    attributes: without(attributes, known),
    calls,
    middleware: unique(unclear.map((use) => use.class)).filter((name) =>
      middlewareTellsCallersApart(name, context.codebase),
    ),
  };
}

function endpointOf(route: DeclaredRoute, framework: Framework, context: AdapterContext): Endpoint {
  const { verbs, path, constraints, handler, file, line } = route;
  const phpClass = handler && projectClass(context.codebase, handler.class);
  const method = phpClass && projectMethod(phpClass, handler.method);
  const symbol =
    handler && memberSymbol(phpClass?.name ?? handler.class, method?.name ?? handler.method);
  const guards: Guard[] = route.middleware.flatMap((it) =>
    middlewareGuards(it, framework, context),
  );
  const access = plainAccess(context);
  const reading = method ? readHandler(methodCallee(method, phpClass), access) : NO_READING;
  if (method)
    guards.push(
      ...handlerGuards(phpClass, method, route.middleware, framework, context),
      ...reading.guards,
    );
  else if (!symbol) guards.push(...defaultGuards(framework, route));
  else
    guards.push(unknownGuard('handler', route, `\`${shortName(symbol)}()\` is not in the project`));
  const deprecation =
    method &&
    (deprecationOf(method.facts, memberSite(method)) ??
      deprecationOf(phpClass, classSite(phpClass)));
  const parts = { methods: verbs, path, objects: [], file, line };
  return {
    ...parts,
    ...accessFields({ ...parts, guards, reading }, access, noDefinitions(access)),
    framework: framework.name,
    name: null,
    constraints,
    handler: symbol ?? inlineHandler(verbs, path),

    deprecated: deprecation !== undefined,
  };
}
