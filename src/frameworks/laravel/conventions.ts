// How Laravel derives one name from another.

import pluralize from 'pluralize';

/** The ability that each method of a resource controller asks for. */
export const RESOURCE_ABILITIES = new Map([
  ['index', 'viewAny'],
  ['show', 'view'],
  ['create', 'create'],
  ['store', 'create'],
  ['edit', 'update'],
  ['update', 'update'],
  ['destroy', 'delete'],
]);

export function snakeCase(name: string): string {
  return name.replace(/(?<=.)(?=[A-Z])/g, '_').toLowerCase();
}

/** Where Laravel's inflector disagrees with the library, whether or not it is right. */
const SINGULARS = new Map(
  Object.entries({
    analytics: 'analytic',
    appendices: 'appendice',
    bases: 'basis',
    caches: 'cache',
    canvases: 'canvas',
    cookies: 'cookie',
    data: 'data',
    lenses: 'lens',
    media: 'medium',
    metadata: 'metadata',
    niches: 'niche',
    premises: 'premise',
    reserves: 'reserf',
    skus: 'sku',
    sms: 'sms',
    uris: 'uri',
  }),
);

export function singular(name: string): string {
  return SINGULARS.get(name) ?? pluralize.singular(name).replace(/(?<=[-_])media$/, 'medium');
}
