import type { AccessContext } from '../../../access/analysis.js';
import type { Guard } from '../../../access/guard.js';
import { type Entry, methodCallee, readHandler, readPredicate } from '../../../access/index.js';
import { memoize } from '../../../collections.js';
import { classOfType, isNullable } from '../../../model/calls.js';
import type { PhpClass } from '../../../model/codebase.js';
import { isSubtypeOf } from '../../../model/hierarchy.js';
import { projectClass, projectMethod } from '../../../model/project-code.js';
import { callsParent } from '../../overrides.js';
import type { ParameterFacts } from '../../../php/facts.js';
import { shortName } from '../../../php/names.js';

const FORM_REQUEST = 'Illuminate\\Foundation\\Http\\FormRequest';
/** Spares the parsing of what else handlers take. */
const NO_REQUEST = /\\(Models|Repositories|Services)\\\w+(?<!Request)$|Interface$/;

/** The guards in the `authorize()` of the form requests that a handler takes. */
export function formRequestGuards(
  parameters: readonly ParameterFacts[],
  context: AccessContext,
): Guard[] {
  return parameters.flatMap(({ type, initializer }) => {
    const name = classOfType(type);
    // Laravel builds no request for a union type, and passes a default as it is.
    const isUnion = type && 'types' in type && type.types.length > Number(isNullable(type)) + 1;
    if (!name || isUnion || initializer || NO_REQUEST.test(name)) return [];
    const request = projectClass(context.codebase, name);
    return request ? guardsOfRequest(context)(request) : [];
  });
}

const guardsOfRequest = memoize((context: AccessContext) =>
  memoize((request: PhpClass): Guard[] => {
    const authorize = isSubtypeOf(request, FORM_REQUEST) && projectMethod(request, 'authorize');
    if (!authorize) return [];
    const source = `${shortName(request.name)}::authorize()`;
    const guards = predicateGuards(methodCallee(authorize, request), source, context);
    const cause = bypassIn(request, context);
    if (cause === undefined) return guards;
    return guards.map((guard) => ({ ...guard, access: 'unknown', cause, isBypassed: true }));
  }),
);

/** How a form request keeps Laravel from heeding its `authorize()`, if it does. */
function bypassIn(request: PhpClass, context: AccessContext): string | undefined {
  const replacement = (name: string) => {
    const method = projectMethod(request, name);
    return method && !callsParent(method) ? method : undefined;
  };
  const label = (name: string) => `\`${shortName(request.name)}::${name}()\``;
  const skipping = ['validateResolved', 'passesAuthorization'].find(replacement);
  if (skipping) return `${label(skipping)} replaces the code that asks \`authorize()\``;
  const failed = replacement('failedAuthorization');
  if (!failed || readHandler(methodCallee(failed, request), context).alwaysThrows) return undefined;
  return `${label(failed.name)} does not always throw, and Laravel then goes on`;
}

/** The guards of a function that lets a request in by returning true. */
export function predicateGuards(entry: Entry, source: string, context: AccessContext): Guard[] {
  const { guards, admitsNoOne } = readPredicate(entry, context);
  if (!admitsNoOne) return guards.map((guard) => ({ ...guard, source }));
  const place = { file: entry.site.file, line: entry.facts.line };
  const cause = `\`${source}\` turns everyone away`;
  return [{ access: 'unknown', source, ability: null, subjects: [], cause, ...place }];
}
