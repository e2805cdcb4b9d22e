// What looks like a guard of the project's own.

import { unique } from '../collections.js';
import type { Codebase, PhpClass } from '../model/codebase.js';
import { bodyOf, findMethod, functionBodyOf, type PhpMethod } from '../model/members.js';
import { projectClass, projectMethod } from '../model/project-code.js';
import { splitSymbol } from '../model/symbols.js';
import { isRelativeClassName, shortName } from '../php/names.js';
import { printExpression } from '../php/print.js';
import type { Expression, Statement } from '../php/syntax.js';
import { walkStatements } from '../php/walk.js';
import type { AdapterContext, GuardCandidates } from './adapter.js';
import type { Endpoint } from './records.js';

const GUARD_LIKE =
  /grant|secur|authoriz|authenticat|permission|privilege|require[sd]?[A-Z]|access|guard|role|admin(?:only)?$|login|logged|acl/i;
const NOT_GUARDS =
  /^(Symfony|Illuminate|Spatie.RouteAttributes|Sensio|Nelmio|OpenApi|JustSteveKing|JetBrains|EasyCorp|OCP)\\/;
/** `guard()` alone only chooses one of Laravel's guards. */
const GUARD_CALL =
  /^(?:(?:check|require|ensure|assert|verify|deny)\w*(?:Access|Auth|Admin|Permission|Role|Login|Logged|Owner|Granted|Privilege)|authori[sz]e$|guard(?:[A-Z_]))/;
/** Code without one of these words cannot tell one caller from another. */
const CALLER_WORDS =
  /user|auth(?!or(?!i))|session|token|secret|signature|api_?key|cookie|role|permission|admin|owner|member|tenant|logged|granted|\bgate\b|\b(?:can|cannot|ip)\(/i;
const SWITCH_NAME = /feature|enabled|maintenance|install|demo|throttle|locale/i;
const MIDDLEWARE_METHODS = ['handle', 'process', '__invoke'];

/** A name of the project's own that no class has is a forgotten import, which does nothing. */
export function looksLikeGuard(name: string, codebase: Codebase): boolean {
  if (NOT_GUARDS.test(name) || !GUARD_LIKE.test(shortName(name))) return false;
  const found = codebase.findClass(name);
  if (found && !codebase.vendor.contains(found.file)) return true;
  const isOwn = codebase.composer.psr4.some(({ prefix }) => name.startsWith(prefix));
  return !isOwn && !/^App\\|(^|\\)(IsGranted|Security)$/.test(name);
}

/** Looks only at the handlers for which no guard is known. */
export function guardCandidates(
  endpoints: readonly Endpoint[],
  { codebase, guards: custom }: AdapterContext,
): Partial<GuardCandidates> {
  const attributes: string[] = [];
  const calls: string[] = [];
  const unguarded = endpoints.filter(({ access }) => access === 'open' || access === 'unknown');
  for (const handler of unique(unguarded.map((endpoint) => endpoint.handler))) {
    const [className, name] = splitSymbol(handler);
    const phpClass = name === undefined ? undefined : codebase.findClass(className);
    const method = phpClass && findMethod(phpClass, name ?? '');
    if (!method) continue;
    const names = [...phpClass.attributes, ...method.facts.attributes].map((it) => it.name);
    attributes.push(...names.filter((attribute) => looksLikeGuard(attribute, codebase)));
    walkStatements(bodyOf(method) ?? [], (part) => {
      const called = nameOfCall(part);
      if (!GUARD_CALL.test(called) || called === 'denyAccessUnlessGranted') return;
      const body = calledBody(part, phpClass);
      if (!body || readsCaller(body, phpClass)) calls.push(called);
    });
  }
  return {
    attributes: attributes.filter((name) => !(name in custom.attributes) && !isSwitch(name)),
    calls: calls.filter((name) => !(name in custom.calls) && !isSwitch(name)),
  };
}

/** For middleware whose class is not in the project, its name must do. */
export function middlewareTellsCallersApart(name: string, codebase: Codebase): boolean {
  const phpClass = projectClass(codebase, name);
  const [method] = MIDDLEWARE_METHODS.flatMap(
    (it) => (phpClass && projectMethod(phpClass, it)) ?? [],
  );
  return method ? readsCaller(bodyOf(method) ?? [], phpClass) : !isSwitch(name);
}

function isSwitch(name: string): boolean {
  return SWITCH_NAME.test(shortName(name));
}

function nameOfCall(part: Expression): string {
  const isCall = part.kind === 'methodCall' || part.kind === 'staticCall' || part.kind === 'call';
  return isCall && typeof part.name === 'string' ? shortName(part.name) : '';
}

function ownMethod(call: Expression, phpClass: PhpClass | undefined): PhpMethod | undefined {
  const isOwn =
    call.kind === 'methodCall'
      ? call.receiver.kind === 'variable' && call.receiver.name === 'this'
      : call.kind === 'staticCall' &&
        call.class.kind === 'class' &&
        isRelativeClassName(call.class.name);
  return isOwn && phpClass ? projectMethod(phpClass, nameOfCall(call)) : undefined;
}

/** `undefined` where it takes types to tell what is called. */
function calledBody(call: Expression, phpClass: PhpClass): Statement[] | undefined {
  const { codebase } = phpClass;
  if (call.kind === 'call') {
    const found = codebase.findFunction(call.name) ?? codebase.findFunction(call.fallback ?? '');
    return found && functionBodyOf(found);
  }
  const named = call.kind === 'staticCall' && call.class.kind === 'class' && call.class.name;
  const holder = named && projectClass(codebase, named);
  const method = holder ? projectMethod(holder, nameOfCall(call)) : ownMethod(call, phpClass);
  return method && bodyOf(method);
}

/** Texts do not count: `config('auth.registration')` is a switch, and a message may say anything. */
function readsCaller(body: readonly Statement[], phpClass: PhpClass | undefined): boolean {
  const called = new Set<PhpMethod>();
  const mentionsCaller = (statements: readonly Statement[]) => {
    let isFound = false;
    walkStatements(statements, (part) => {
      const method = ownMethod(part, phpClass);
      if (method) called.add(method);
      else if (/^(?:header|bearerToken|getHeader\w*)$/.test(nameOfCall(part))) isFound = true;
      else if (part.kind !== 'string' && part.kind !== 'interpolation' && part.kind !== 'new') {
        isFound ||= CALLER_WORDS.test(
          printExpression(part).replace(/'(?:[^'\\]|\\.)*'|"[^"]*"/g, ''),
        );
      }
    });
    return isFound;
  };
  if (mentionsCaller(body)) return true;
  for (const method of called) if (mentionsCaller(bodyOf(method) ?? [])) return true;
  return false;
}
