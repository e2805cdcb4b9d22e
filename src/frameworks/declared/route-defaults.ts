// Guards in the defaults of Symfony's routes, as Shopware has them.

import type { GuardData } from '../../config/framework-schema.js';
import { type Framework, frameworksOf } from '../../config/frameworks.js';
import { listOf } from '../../config/schema.js';
import { evaluate } from '../../model/evaluate.js';
import { entriesOf } from '../../model/interpreter/values.js';
import { projectClass, projectMethod } from '../../model/project-code.js';
import { classSite, memberSite, type Site } from '../../model/site.js';
import { splitSymbol } from '../../model/symbols.js';
import type { AttributeFacts } from '../../php/facts.js';
import { shortName } from '../../php/names.js';
import type { AdapterContext } from '../adapter.js';
import { withGuards } from '../package-guards.js';
import type { Endpoint } from '../records.js';
import { fillIn, textsIn, withConstants } from './attributes.js';
import { levelGuards } from './guards.js';

type Defaults = Record<string, unknown>;

export function withDefaultGuards(
  endpoint: Endpoint,
  loaded: Defaults,
  context: AdapterContext,
): Endpoint {
  return frameworksOf(context.guards)
    .filter(
      ({ name, guards }) => context.adapters.includes(name) && guards?.some((it) => it.defaults),
    )
    .reduce((current, framework) => {
      const defaults = { ...loaded, ...writtenDefaults(current, framework, context) };
      const valuesOf = (key: string) => listOf(defaults[key]).map(String);
      const guards = listOf(framework.guards)
        .filter((entry) => holds(entry.defaults, defaults) && !holds(entry.unless, defaults))
        .flatMap((entry) => {
          const source = `default ${Object.keys(entry.defaults ?? {}).join(', ')}`;
          return levelGuards(entry, fillIn(entry.ability, valuesOf), source, current);
        });
      const isPublic = guards.some(({ access }) => access === 'public');
      const own = current.guards.filter(({ access }) => !(isPublic && access === 'unknown'));
      return withGuards(current, [...guards, ...own]);
    }, endpoint);
}

function holds(wanted: GuardData['defaults'], defaults: Defaults): boolean {
  if (!wanted) return false;
  return Object.entries(wanted).every(([key, values]) =>
    listOf(defaults[key]).some((given) => listOf(values).some((it) => it === '*' || it === given)),
  );
}

/** The `defaults` of the route's attributes once more, now with the framework's constants. */
function writtenDefaults(endpoint: Endpoint, framework: Framework, { codebase }: AdapterContext) {
  const [className, name = ''] = splitSymbol(endpoint.handler);
  const phpClass = projectClass(codebase, className);
  const method = phpClass && projectMethod(phpClass, name);
  if (!phpClass || !method) return {};
  const read = (attribute: AttributeFacts | undefined, site: Site) => {
    const given = attribute?.arguments.find((argument) => argument.name === 'defaults');
    const value = given && evaluate(given.value, withConstants(site, framework));
    return entriesOf(value).map(
      ([key, it]) => [key, typeof it === 'boolean' ? it : textsIn(it)] as const,
    );
  };
  const isRoute = (attribute: AttributeFacts) => shortName(attribute.name) === 'Route';
  const own = method.facts.attributes.find((it) => isRoute(it) && it.line === endpoint.line);
  return Object.fromEntries([
    ...read(phpClass.attributes.find(isRoute), classSite(phpClass)),
    ...read(own, memberSite(method)),
  ]);
}
