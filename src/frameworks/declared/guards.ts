// The guards of a route in a framework that is given as data.

import { customAttributeGuards } from '../../access/custom.js';
import { isProven } from '../../access/guard.js';
import { methodCallee, readHandler } from '../../access/index.js';
import { memoize, remember } from '../../collections.js';
import type { GuardData } from '../../config/framework-schema.js';
import type { Framework } from '../../config/frameworks.js';
import { listOf } from '../../config/schema.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { isSubtypeOf } from '../../model/hierarchy.js';
import { bodyOf, type PhpMethod } from '../../model/members.js';
import { projectClass, projectMethod } from '../../model/project-code.js';
import { classSite, memberSite, type Site } from '../../model/site.js';
import { nameMatcher } from '../../model/symbols.js';
import type { Declaration } from '../../php/facts.js';
import { shortName } from '../../php/names.js';
import type { Expression, Statement } from '../../php/syntax.js';
import { childStatements, walkStatements } from '../../php/walk.js';
import type { Traced } from '../../tracing.js';
import type { AdapterContext } from '../adapter.js';
import { looksLikeGuard } from '../guard-candidates.js';
import { plainAccess } from '../plain-access.js';
import { type Place, plainGuard, unknownGuard } from '../package-guards.js';
import type { Guard } from '../records.js';
import { isOneOf, matches, withConstants } from './attributes.js';
import type { MiddlewareUse } from './routes.js';

const PSR_MIDDLEWARE = 'Psr\\Http\\Server\\MiddlewareInterface';
const MIDDLEWARE_METHODS = ['process', 'handle', '__invoke'];

/** One guard for each ability. */
export function levelGuards(
  { access }: Pick<GuardData, 'access'>,
  abilities: string[],
  source: string,
  place: Place,
): Guard[] {
  if (access === 'unknown') return [unknownGuard(source, place, `\`${source}\` may be a guard`)];
  if (abilities.length > 0) return abilities.map((it) => plainGuard(access, source, place, it));
  return [plainGuard(access, source, place, access === 'authorized' ? source : null)];
}

/** A mark of `public` lifts the guards that stand beside it, and on a method those of its class. */
export function handlerGuards(
  phpClass: PhpClass,
  method: PhpMethod,
  middleware: MiddlewareUse[],
  framework: Framework,
  context: AdapterContext,
): Guard[] {
  const isPublic = ({ access }: Guard) => access === 'public';
  const read = (declaration: Declaration, site: Site) => {
    const attributes = declaration.attributes.filter(({ name }) =>
      isHeeded(name, middleware, context),
    );
    return statedGuards({ ...declaration, attributes }, site, framework, context);
  };
  const onClass = read(phpClass, classSite(phpClass));
  const onMethod = read(method.facts, memberSite(method));
  const outer = onClass.some(isPublic) ? onClass.filter(isPublic) : onClass;
  const stated = onMethod.some(isPublic) ? onMethod.filter(isPublic) : [...outer, ...onMethod];
  const place = { file: method.declaredIn.file, line: method.facts.line };
  const isSettled = stated.some(({ access }) => access !== 'unknown');

  return [...stated, ...(isSettled ? [] : defaultGuards(framework, place))];
}

/** An attribute that only the project's middleware looks for does nothing without that middleware. */
function isHeeded(attribute: string, uses: MiddlewareUse[], { codebase }: AdapterContext): boolean {
  const readers = remember(readersIn(codebase), attribute, () => {
    const reference = new RegExp(String.raw`\b${shortName(attribute)}::class\b`);
    return codebase
      .filesMentioning([shortName(attribute)])
      .filter((file) => {
        const { text } = codebase.content(file);
        return text.includes(attribute) && reference.test(text);
      })
      .flatMap((file) => codebase.classesIn(file));
  });
  const names = readers.map(({ name }) => name);
  const areMiddleware = names.length > 0 && readers.every(isMiddleware);
  return !areMiddleware || uses.some((use) => isOneOf(use.class, names, codebase));
}

const readersIn = memoize<Codebase, Map<string, Traced<PhpClass[]>>>(() => new Map());

function isMiddleware(phpClass: PhpClass): boolean {
  return isSubtypeOf(phpClass, PSR_MIDDLEWARE);
}

export function defaultGuards({ name, default: level }: Framework, place: Place): Guard[] {
  return level ? levelGuards(level, listOf(level.ability), `default of ${name}`, place) : [];
}

function statedGuards(
  declaration: Declaration,
  site: Site,
  framework: Framework,
  { guards: custom, codebase }: AdapterContext,
): Guard[] {
  const { doc } = declaration;
  const tags: string[] = doc?.text.match(/(?<=^[\s/*]*@)\w+/gm) ?? [];
  const annotated = listOf(framework.guards).flatMap((entry) => {
    const tag = listOf(entry.annotation).find((name) => tags.includes(name));
    const abilities = listOf(entry.ability).filter((text) => !text.includes('$'));
    const place = { file: site.file, line: doc?.line ?? declaration.line };
    return tag === undefined ? [] : levelGuards(entry, abilities, `@${tag}`, place);
  });
  const attributed = declaration.attributes.flatMap((attribute) => {
    const alone = { ...declaration, attributes: [attribute] };
    const named = customAttributeGuards(alone, site, custom);
    if (named.length > 0) return named;
    const source = `#[${shortName(attribute.name)}]`;
    const [match] = matches(framework.guards, alone, withConstants(site, framework));
    if (match) return levelGuards(match.entry, match.fill(match.entry.ability), source, match);
    const entries = [...listOf(framework.routes), ...listOf(framework.groups)];
    const isKnown = entries.some((entry) => isOneOf(attribute.name, entry.attribute, codebase));
    if (isKnown || !looksLikeGuard(attribute.name, codebase)) return [];
    return levelGuards({ access: 'unknown' }, [], source, { ...site, line: attribute.line });
  });
  return [...attributed, ...annotated];
}

export function middlewareGuards(
  use: MiddlewareUse,
  framework: Framework,
  { codebase, guards: custom }: AdapterContext,
): Guard[] {
  const source = `middleware ${shortName(use.class)}`;
  const [, access] =
    Object.entries(custom.middleware).findLast(([pattern]) =>
      [use.class, shortName(use.class)].some(nameMatcher([pattern])),
    ) ?? [];
  if (access) return levelGuards({ access }, [], source, use);
  const entry = framework.guards?.find((it) => isOneOf(use.class, it.middleware, codebase));
  if (entry) return levelGuards(entry, listOf(entry.ability), source, use);

  const phpClass = projectClass(codebase, use.class);
  const [method] = MIDDLEWARE_METHODS.flatMap(
    (it) => (phpClass && projectMethod(phpClass, it)) ?? [],
  );
  if (!phpClass || !method) {
    return [unknownGuard(source, use, `the code of the ${source} is not in the project`)];
  }
  const read = readHandler(
    methodCallee(method, phpClass),
    plainAccess({ codebase, guards: custom }),
  )
    .guards.filter(isProven)
    .map((guard) => ({ ...guard, source, file: use.file, line: use.line }));
  if (read.length > 0 || !mayRefuse(phpClass, method)) return read;
  return [unknownGuard(source, use, `the ${source} may turn a request away`)];
}

/** It throws somewhere, or answers by itself before its end. */
function mayRefuse({ methods, codebase, file }: PhpClass, entry: PhpMethod): boolean {
  let throws = false;
  for (const method of methods) {
    walkStatements(codebase.content(file).bodyOf(method) ?? [], ({ kind }) => {
      throws ||= kind === 'throw';
    });
  }
  const next = entry.facts.parameters[1]?.name;
  const answers = (statement: Statement): boolean =>
    statement.kind === 'return'
      ? !handsOn(statement.value, next)
      : childStatements(statement).some(answers);
  return throws || (bodyOf(entry) ?? []).flatMap(childStatements).some(answers);
}

/** `$handler->handle($request)` or `$next($request)`. */
function handsOn(call: Expression | undefined, next: string | undefined): boolean {
  const target =
    call?.kind === 'methodCall' ? call.receiver : call?.kind === 'invoke' ? call.callee : undefined;
  return target?.kind === 'variable' && target.name === next;
}
