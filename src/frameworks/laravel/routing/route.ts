import { ANY_VERB } from '../../endpoints.js';
import type { MiddlewareUse } from '../middleware/uses.js';
import type { BoundClosure, Origin } from '../../../model/interpreter/values.js';
import { type Attributes, joinPaths, nest } from './group.js';

export type Action =
  | { kind: 'method'; class: string; method: string }
  | { kind: 'closure'; closure: BoundClosure }
  /** Laravel answers by itself. `publicAs` names what has nothing to guard, `component` Livewire's page. */
  | { kind: 'builtin'; publicAs?: string; component?: string }
  | { kind: 'unknown'; code: string };

/** A route as Laravel's router holds it. */
export interface Route extends Origin {
  verbs: string[];
  /** With no slash at either end, and with binding fields: `posts/{post:slug}`. */
  uri: string;
  action: Action;
  name?: string;
  domain?: string;
  where: Map<string, string>;
  middleware: MiddlewareUse[];
  excluded: MiddlewareUse[];
  scopesBindings?: boolean;
}

const EVERY_VERB = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];
const PLACEHOLDER = /\{(\w+)(:\w+)?(\??)\}/g;

export function makeRoute(
  { verbs, uri, action }: Pick<Route, 'verbs' | 'uri' | 'action'>,
  group: Attributes,
  own: Attributes,
  { file, line, conditions }: Origin,
): Route {
  const { where, middleware = [], can = [], excluded = [], ...merged } = nest(group, own);
  return {
    verbs: verbsOf(verbs),
    // A route's own prefix goes before that of its group.
    uri: joinPaths(own.prefix, joinPaths(group.prefix, uri)),
    action,
    name: merged.name,
    domain: merged.domain,
    where: new Map(where),
    middleware: [...middleware, ...can],
    excluded,
    scopesBindings: merged.scopesBindings,
    file,
    line,
    conditions,
  };
}

/** Laravel adds `HEAD` to every `GET`, so it goes without saying. */
function verbsOf(written: string[]): string[] {
  const verbs = new Set(written.map((verb) => verb.toUpperCase()));
  if (verbs.has('GET')) verbs.delete('HEAD');
  const isAny =
    EVERY_VERB.every((verb) => verbs.has(verb)) || written.some((verb) => verb.includes('<'));
  return isAny ? [ANY_VERB] : [...verbs];
}

function withoutBindingFields(uri: string): string {
  return uri.replace(PLACEHOLDER, '{$1$3}');
}

export function pathOf({ uri }: Route): string {
  return `/${withoutBindingFields(uri)}`;
}

export function domainOf({ domain = '' }: Route): string {
  return withoutBindingFields(domain.replace(/^https?:\/\//, ''));
}

/** In the order in which the domain and the path have them. */
export function placeholdersOf({ domain = '', uri }: Route): { name: string; hasField: boolean }[] {
  return [...`${domain}/${uri}`.matchAll(PLACEHOLDER)].map(([, name = '', field]) => ({
    name,
    hasField: field !== undefined,
  }));
}
