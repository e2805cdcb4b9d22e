// The URLs that an endpoint answers. Laravel's placeholders mean the same as Symfony's.

import { memoize } from '../../collections.js';
import type { Endpoint } from '../records.js';
import { createRoutes, placeholdersOf, type Route } from '../symfony/routing/route.js';
import { compilePattern, SampleUrls } from '../symfony/security/sample-urls.js';

export interface UrlPattern {
  route: Route;
  /** `undefined` where the path or a requirement is not known well enough. */
  expression: RegExp | undefined;
  sampler: SampleUrls;
  /** Some URLs that it answers, with different values for each placeholder. */
  samples: string[];
  /** What it asks of a request beside a path and a verb: a host, a scheme, a condition. */
  conditions: string[];
}

const REQUIREMENT = /^placeholder (\d+) matches (.*)$/s;
/** What could not be evaluated stands in a path as `<code>` or `%parameter%`. */
const UNKNOWN_PART = /[<%]/;

/** All that decides its `UrlPattern`. */
export function urlKeyOf({ framework, path, constraints, defaulted }: Endpoint): unknown[] {
  return [framework, path, constraints, defaulted];
}

export const urlPatternOf = memoize((endpoint: Endpoint): UrlPattern => {
  const { path, constraints, defaulted = [] } = endpoint;
  // Laravel counts the placeholders of the host first.
  const host = endpoint.framework === 'laravel' && constraints.find((one) => /^host /.test(one));
  const names = placeholdersOf(`${host || ''}${path}`);
  const requirements = constraints.flatMap((constraint) => {
    const [, position, pattern = ''] = REQUIREMENT.exec(constraint) ?? [];
    const name = names[Number(position) - 1];
    return name ? [[name, pattern.replace(/^\^|\$$/g, '')] as const] : [];
  });
  const settings = {
    path,
    requirements: Object.fromEntries(requirements),
    defaults: Object.fromEntries(defaulted.map((name) => [name, ''])),
  };
  const [route] = createRoutes(endpoint.name ?? '', settings, endpoint) as [Route];
  const sampler = new SampleUrls(route);
  return {
    route,
    expression: UNKNOWN_PART.test(path) ? undefined : compilePattern(`^${sourceOf(route)}$`),
    sampler,
    samples: sampler.typical(),
    conditions: constraints.filter((constraint) => !REQUIREMENT.test(constraint)),
  };
});

function sourceOf({ path, requirements, defaults }: Route): string {
  const parts = path.split(/([/.]?\{!?\w+\})/).filter((part) => part !== '');
  let source = '';
  // Only placeholders at the end can be left out.
  let isOptional = true;
  parts.toReversed().forEach((part, index, reversed) => {
    const [, separator = '', name] = /^([/.]?)\{!?(\w+)\}$/.exec(part) ?? [];
    isOptional &&= name !== undefined && name in defaults;
    if (name === undefined) {
      source = escaped(part) + source;
      return;
    }
    const nextSeparator = /^[,;.:\-_~+*=@|]/.exec(reversed[index - 1] ?? '')?.[0] ?? '';
    const value = requirements[name] ?? `[^/${escaped(nextSeparator)}]+`;
    source = `${escaped(separator)}(?:${value as string})${source}`;
    if (isOptional) source = `(?:${source})?`;
  });
  return isOptional ? `(?:/|${source})` : source;
}

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|-]/g, '\\$&');
}
