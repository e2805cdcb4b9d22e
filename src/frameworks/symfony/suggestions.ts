// What looks like a guard of the project's own.

import { unique } from '../../collections.js';
import { bodyOf, findMethod } from '../../model/members.js';
import { splitSymbol } from '../../model/symbols.js';
import { shortName } from '../../php/names.js';
import { walkStatements } from '../../php/walk.js';
import type { AdapterContext, GuardCandidates } from '../adapter.js';
import type { Endpoint } from '../records.js';
import { looksLikeGuard } from './security/handler-guards.js';
import { projectClass } from './values.js';

const GUARD_CALL =
  /^(?:(?:check|require|ensure|assert|verify|deny)\w*(?:Access|Auth|Admin|Permission|Role|Login|Logged|Owner|Granted|Privilege)|authori[sz]e$|guard)/;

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
    const phpClass = name === undefined ? undefined : projectClass(codebase, className);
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
