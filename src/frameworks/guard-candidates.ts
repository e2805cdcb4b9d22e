// What looks like a guard of the project's own.

import { unique } from '../collections.js';
import type { Codebase } from '../model/codebase.js';
import { bodyOf, findMethod } from '../model/members.js';
import { splitSymbol } from '../model/symbols.js';
import { shortName } from '../php/names.js';
import { walkStatements } from '../php/walk.js';
import type { AdapterContext, GuardCandidates } from './adapter.js';
import type { Endpoint } from './records.js';

const GUARD_LIKE =
  /grant|secur|authoriz|authenticat|permission|privilege|require[sd]?[A-Z]|access|guard|role|admin(?:only)?$|login|logged|acl/i;
const NOT_GUARDS =
  /^(Symfony|Illuminate|Spatie.RouteAttributes|Sensio|Nelmio|OpenApi|JustSteveKing|JetBrains|EasyCorp)\\/;
const GUARD_CALL =
  /^(?:(?:check|require|ensure|assert|verify|deny)\w*(?:Access|Auth|Admin|Permission|Role|Login|Logged|Owner|Granted|Privilege)|authori[sz]e$|guard)/;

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
      const isCall =
        part.kind === 'methodCall' || part.kind === 'staticCall' || part.kind === 'call';
      const called = isCall && typeof part.name === 'string' ? shortName(part.name) : '';
      if (GUARD_CALL.test(called) && called !== 'denyAccessUnlessGranted') calls.push(called);
    });
  }
  return {
    attributes: attributes.filter((name) => !(name in custom.attributes)),
    calls: calls.filter((name) => !(name in custom.calls)),
  };
}
