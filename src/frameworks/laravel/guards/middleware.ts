// What each middleware establishes.

import { getOrCreate } from '../../../collections.js';
import type { PhpClass } from '../../../model/codebase.js';
import { supertypeNamesOf } from '../../../model/hierarchy.js';
import { nameMatcher } from '../../../model/symbols.js';
import { shortName } from '../../../php/names.js';
import type { AdapterContext } from '../../adapter.js';
import { onlyMissesGuests } from '../../guards/guests.js';
import type { Guard } from '../../records.js';
import { runsAlike } from '../middleware/constructors.js';
import { AUTHORIZE, type Effect, knownEffect, signInOf } from '../middleware/known.js';
import type { Middleware } from '../middleware/registry.js';
import { projectClass } from '../../../model/project-code.js';
import type { BoundClosure } from '../../../model/interpreter/values.js';
import { handleOf, type Reading, readHandle, softensAuthentication } from './own-middleware.js';

/** Its subjects are placeholders of the route. */
type Verdict = Pick<Guard, 'access' | 'ability' | 'subjects' | 'cause'>;

/** The name under which a project says that a route is open on purpose. */
const PUBLIC_NAME = 'public';
const SOUNDS_LIKE_GUARD =
  /auth(?!or(?!i))|admin|role|permission|token|api_?key|login|acl\b|access/i;
const SOUNDS_LIKE_SIGN_IN =
  /(Authenticate|Auth|Login|(?<!Csrf)Token|ApiKey)(d|Middleware|IsValid)?$/i;

export function labelOf({ name, parameters }: Middleware): string {
  const short = name.includes('<') ? name : shortName(name);
  return parameters.length > 0 ? `${short}:${parameters.join(',')}` : short;
}

/** It runs for nearly every request: a member of `web` or `api`, or global middleware. */
function isAmbient({ groups }: Middleware): boolean {
  return groups.some((group) => group === 'web' || group === 'api' || group === GLOBAL_GROUP);
}

export const GLOBAL_GROUP = '<global>';

export class MiddlewareGuards {
  private readonly verdicts = new Map<unknown, Verdict[]>();
  private readonly named;

  constructor(private readonly context: AdapterContext) {
    this.named = Object.entries(context.guards.middleware).map(([pattern, access]) => ({
      matches: nameMatcher([pattern]),
      access,
    }));
  }

  of(middleware: Middleware): Guard[] {
    const { name, parameters, closure, isGroup, file, line } = middleware;
    const key = closure
      ? identityOf(closure)
      : [name, parameters, isGroup, middleware.groups].join('\n');
    const verdicts = getOrCreate(this.verdicts, key, () => this.judge(middleware));
    const source = middleware.source ?? `middleware ${labelOf(middleware)}`;
    return verdicts.map((verdict) => ({ ...verdict, source, file, line }));
  }

  private judge(middleware: Middleware): Verdict[] {
    const { name, isGroup, groups } = middleware;
    const access = this.namedAccess([name, labelOf(middleware), middleware.class]);
    if (access) return [verdict(access, access === 'authorized' ? labelOf(middleware) : null)];
    if (isGroup) return name === PUBLIC_NAME ? [verdict('public')] : [];

    const verdicts = this.read(middleware);
    const isUnclear = verdicts.every((found) => found.access === 'unknown');
    if (!isUnclear) return verdicts;
    // What the policy says of a group answers for its members.
    if (this.namedAccess(groups)) return [];
    const isGuest = name === 'guest' || shortName(middleware.class) === 'RedirectIfAuthenticated';
    if (isGuest || name === PUBLIC_NAME) return [verdict('public')];
    // Otherwise no endpoint of most applications could ever be called open.
    const isOrdinary = isAmbient(middleware) && !SOUNDS_LIKE_SIGN_IN.test(middleware.class);
    return isOrdinary ? [] : verdicts;
  }

  private namedAccess(names: string[]) {
    const spellings = names.flatMap((name) => [name, shortName(name)]);
    return this.named.findLast(({ matches }) => spellings.some(matches))?.access;
  }

  private read(middleware: Middleware): Verdict[] {
    const { codebase, guards } = this.context;
    const { closure, parameters } = middleware;
    if (closure) {
      const handle = { callable: closure.expression.declaration, site: closure.frame.site };
      return fromReading(readHandle(handle, parameters, guards), middleware);
    }
    const known = knownEffect(middleware.class);
    if (known) return fromEffect(known, middleware.class, parameters);
    if (middleware.class.includes('<')) {
      return [unknown(`its middleware ${middleware.class} cannot be evaluated`)];
    }
    const phpClass = projectClass(codebase, middleware.class);
    return phpClass
      ? this.readClass(phpClass, middleware)
      : [unknown(`the middleware \`${labelOf(middleware)}\` is not in the project`)];
  }

  private readClass(phpClass: PhpClass, middleware: Middleware): Verdict[] {
    const { parameters } = middleware;
    const label = labelOf(middleware);
    const parents = supertypeNamesOf(phpClass).filter((name) => !name.includes('\\Contracts\\'));
    const access = this.namedAccess(parents);
    if (access) return [verdict(access, access === 'authorized' ? label : null)];

    const parent = parents.find(knownEffect);
    const effect = parent === undefined ? undefined : knownEffect(parent);
    let inherited = parent && effect ? fromEffect(effect, parent, parameters) : undefined;
    if (effect === 'authenticated' && softensAuthentication(phpClass)) {
      inherited = [unknown(`the middleware \`${label}\` overrides how a guest is turned away`)];
    }
    const handle = handleOf(phpClass);
    if (!handle)
      return inherited ?? [unknown(`the middleware \`${label}\` has its code in a package`)];
    const checks = inherited?.map((check) => ({ ...check, source: `middleware ${label}` }));
    const reading = readHandle({ ...handle, inherited: checks }, parameters, this.context.guards);
    // The search knows subjects as variables only, so those of `can` are put back.
    const subjects = inherited?.flatMap((check) => check.subjects) ?? [];
    return fromReading(reading, middleware).map((found) => ({
      ...found,
      subjects: [...found.subjects, ...subjects],
    }));
  }
}

/** A parent's closure is read once for all the heirs in which it does the same. */
function identityOf(closure: BoundClosure): object {
  const { self, static: heir } = closure.frame.site;
  return self && heir && runsAlike(self, heir) ? closure.expression : closure;
}

function verdict(access: Guard['access'], ability: string | null = null, subjects: string[] = []) {
  return { access, ability, subjects };
}

function unknown(cause: string): Verdict {
  return { ...verdict('unknown'), cause };
}

function fromEffect(effect: Effect, className: string, parameters: string[]): Verdict[] {
  if (effect === 'none') return [];
  if (effect === 'authenticated') return [verdict(effect, signInOf(className, parameters))];
  const [first, ...rest] = parameters;
  if (effect !== 'authorized' || first === undefined) return [verdict(effect)];
  if (className === AUTHORIZE) return [verdict(effect, first, rest)];
  if (/Check(Abilities|Scopes)$/.test(className)) {
    return parameters.map((ability) => verdict(effect, ability));
  }
  const choices = className.includes('ForAny') ? parameters : first.split('|');
  return [verdict(effect, choices.toSorted().join(' or '))];
}

/** An ability that stays a variable, as in a loop over roles, comes from the parameters. */
function withParameters(ability: string, { parameters }: Middleware): string {
  if (parameters.length === 0 || !ability.includes('$')) return ability;
  const names = parameters.flatMap((parameter) => parameter.split('|')).sort();
  return /^\$\w+$/.test(ability) ? names.join(' or ') : `${ability} with ${names.join(', ')}`;
}

function fromReading({ guards, mayRefuse }: Reading, middleware: Middleware): Verdict[] {
  const certain = guards
    .filter((guard) => guard.access !== 'unknown' || onlyMissesGuests(guard))
    .map(({ access, ability, subjects, cause }) => ({
      ...verdict(access, ability && withParameters(ability, middleware), subjects),
      ...(cause && { cause }),
    }));
  const isUnclear =
    certain.length > 0
      ? certain.length < guards.length
      : guards.length > 0 ||
        mayRefuse ||
        (!isAmbient(middleware) && SOUNDS_LIKE_GUARD.test(shortName(middleware.class)));
  if (!isUnclear) return certain;
  const cause = `the middleware \`${labelOf(middleware)}\` may turn requests away, by no check that is known`;
  return [...certain, unknown(cause)];
}
