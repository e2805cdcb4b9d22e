// What each middleware establishes.

import { answerFor, type RequestedRoute } from '../../../access/requested-route.js';
import { demandOf, isProven, subjectsOf } from '../../../access/guard.js';
import {
  closureEntry,
  type Entry,
  methodCallee,
  readHandler,
  type Reading,
  readMiddleware,
} from '../../../access/index.js';
import { conjunctsOf } from '../../../access/requirement.js';
import { knownEffect } from '../middleware/known.js';
import { knownParentOf, requirementOfKnown } from './inherited-middleware.js';
import { laravelAccess } from './vocabulary.js';
import { getOrCreate } from '../../../collections.js';
import type { PhpClass } from '../../../model/codebase.js';
import { supertypeNamesOf } from '../../../model/hierarchy.js';
import { nameMatcher } from '../../../model/symbols.js';
import { shortName } from '../../../php/names.js';
import type { AdapterContext } from '../../adapter.js';
import type { Guard } from '../../records.js';
import { runsAlike } from '../../../model/calls.js';
import type { Middleware } from '../middleware/registry.js';
import { projectClass, projectMethod } from '../../../model/project-code.js';
import type { BoundClosure } from '../../../model/interpreter/values.js';

/** Its subjects are placeholders of the route. */
type Verdict = Omit<Guard, 'source' | 'file' | 'line'>;

/** The name under which a project says that a route is open on purpose. */
const PUBLIC_NAME = 'public';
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
  private readonly routeDependent = new Set<string>();
  private readonly readings = new Map<string, { route: RequestedRoute; reading: Reading }[]>();
  private readonly named;

  constructor(private readonly context: AdapterContext) {
    this.named = Object.entries(context.guards.middleware).map(([pattern, access]) => ({
      matches: nameMatcher([pattern]),
      access,
    }));
  }

  /** With a route, it is for middleware that `differsByRoute`. */
  of(middleware: Middleware, route?: RequestedRoute): Guard[] {
    const { name, parameters, closure, isGroup, file, line } = middleware;
    const key = closure
      ? identityOf(closure)
      : [name, parameters, isGroup, middleware.groups].join('\n');
    const verdicts = route
      ? this.judge(middleware, route)
      : getOrCreate(this.verdicts, key, () => this.judge(middleware));
    const source = middleware.source ?? `middleware ${labelOf(middleware)}`;
    return verdicts.map((verdict) => ({ ...verdict, source, file, line }));
  }

  /** It has a check that it skips for some routes. Ask `of` first. */
  differsByRoute({ class: className }: Middleware): boolean {
    return this.routeDependent.has(className);
  }

  private judge(middleware: Middleware, route?: RequestedRoute): Verdict[] {
    const { name, isGroup, groups } = middleware;
    const access = this.namedAccess([name, labelOf(middleware), middleware.class]);
    if (access) return [verdict(access, access === 'authorized' ? labelOf(middleware) : null)];
    if (isGroup) return name === PUBLIC_NAME ? [verdict('public')] : [];

    const verdicts = this.read(middleware, route);
    const isOrdinary = isAmbient(middleware) && !SOUNDS_LIKE_SIGN_IN.test(middleware.class);
    const isClear = ({ access: level, appliesTo }: Verdict) => level !== 'unknown' && !appliesTo;
    // What the policy says of a group answers for the members that ask for no user.
    const asksForUser = (one: Verdict) => isClear(one) && one.requirement?.kind !== 'credential';
    if (this.namedAccess(groups) && !verdicts.some(asksForUser)) return [];
    if (verdicts.some(isClear)) return verdicts;
    const isGuest = name === 'guest' || shortName(middleware.class) === 'RedirectIfAuthenticated';
    if (isGuest || name === PUBLIC_NAME) return [verdict('public')];
    // Otherwise no endpoint of most applications could ever be called open.
    return isOrdinary ? [] : verdicts;
  }

  private namedAccess(names: string[]) {
    const spellings = names.flatMap((name) => [name, shortName(name)]);
    return this.named.findLast(({ matches }) => spellings.some(matches))?.access;
  }

  private read(middleware: Middleware, route?: RequestedRoute): Verdict[] {
    const { codebase } = this.context;
    const { closure, parameters } = middleware;
    if (closure) {
      return this.readCode(
        closureEntry(closure.expression.declaration, closure.frame.site),
        middleware,
      );
    }
    if (knownEffect(middleware.class)) return knownVerdicts(middleware.class, parameters);
    if (middleware.class.includes('<')) {
      return [unknown(`its middleware ${middleware.class} cannot be evaluated`)];
    }
    const phpClass = projectClass(codebase, middleware.class);
    return phpClass
      ? this.readClass(phpClass, middleware, route)
      : [unknown(`the middleware \`${labelOf(middleware)}\` is not in the project`)];
  }

  private readClass(phpClass: PhpClass, middleware: Middleware, route?: RequestedRoute): Verdict[] {
    const { parameters } = middleware;
    const label = labelOf(middleware);
    const parents = supertypeNamesOf(phpClass).filter((name) => !name.includes('\\Contracts\\'));
    const access = this.namedAccess(parents);
    if (access) return [verdict(access, access === 'authorized' ? label : null)];

    const parent = knownParentOf(phpClass);
    if (parent && knownEffect(parent) === 'authenticated' && this.softensAuthentication(phpClass)) {
      return [unknown(`the middleware \`${label}\` overrides how a guest is turned away`)];
    }
    const handle = projectMethod(phpClass, 'handle') ?? projectMethod(phpClass, '__invoke');
    // The framework's own switch for maintenance lets some addresses by, and guards nothing.
    if (parent?.includes('Maintenance')) return [];
    if (handle) {
      const declared = parent && knownEffect(parent) === 'public' ? [verdict('public')] : [];
      return [...declared, ...this.readCode(methodCallee(handle, phpClass), middleware, route)];
    }
    return parent
      ? knownVerdicts(parent, parameters)
      : [unknown(`the middleware \`${label}\` has its code in a package`)];
  }

  private readCode(entry: Entry, middleware: Middleware, route?: RequestedRoute): Verdict[] {
    const { guards, admitsNoOne, routeQuestions } = this.readingFor(entry, middleware, route);
    const isPartial = ({ access, source }: Guard) => access === 'unknown' && source !== 'condition';
    if (routeQuestions.length > 0 && !middleware.closure && guards.some(isPartial))
      this.routeDependent.add(middleware.class);
    const label = `the middleware \`${labelOf(middleware)}\``;
    if (admitsNoOne) return [unknown(`${label} is not seen to let any request through`)];
    const cause = `${label} may turn requests away, by no check that is known`;
    return guards.map(({ access, ability, subjects, source, file, line, ...rest }) => ({
      access,
      ability,
      subjects,
      ...rest,
      ...(source === 'condition' && { cause }),
    }));
  }

  /** Routes that give the same answers to what the middleware asks share one reading. */
  private readingFor(entry: Entry, middleware: Middleware, route?: RequestedRoute): Reading {
    const { class: className, parameters } = middleware;
    const read = () => readMiddleware(entry, parameters, laravelAccess(this.context), route);
    if (!route) return read();
    const known = getOrCreate(this.readings, [className, ...parameters].join('\n'), () => []);
    const alike = known.find((other) =>
      other.reading.routeQuestions.every(
        (question) => answerFor(question, route) === answerFor(question, other.route),
      ),
    );
    if (alike) return alike.reading;
    const reading = read();
    known.push({ route, reading });
    return reading;
  }

  /** An `Authenticate` whose override may return lets guests through, as optional sign-in does. */
  private softensAuthentication(phpClass: PhpClass): boolean {
    const [asks, refuses] = ['authenticate', 'unauthenticated'].map((name) => {
      const method = projectMethod(phpClass, name);
      return method && readHandler(methodCallee(method, phpClass), laravelAccess(this.context));
    });
    return (asks !== undefined && !asks.guards.some(isProven)) || refuses?.alwaysThrows === false;
  }
}

/** A parent's closure is read once for all the heirs in which it does the same. */
function identityOf(closure: BoundClosure): object {
  const { self, static: heir } = closure.frame.site;
  return self && heir && runsAlike(self, heir) ? closure.expression : closure;
}

function verdict(access: Guard['access'], ability: string | null = null): Verdict {
  return { access, ability, subjects: [] };
}

function unknown(cause: string): Verdict {
  return { ...verdict('unknown'), cause };
}

function knownVerdicts(className: string, parameters: string[]): Verdict[] {
  if (knownEffect(className) === 'public') return [verdict('public')];
  return conjunctsOf(requirementOfKnown(className, parameters)).map((requirement) => ({
    ...demandOf(requirement),
    subjects: subjectsOf(requirement),
  }));
}
