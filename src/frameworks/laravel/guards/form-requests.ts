import type { AccessContext } from '../../../access/analysis.js';
import type { Guard } from '../../../access/guard.js';
import { type Entry, methodCallee, readHandler, readPredicate } from '../../../access/index.js';
import { memoize } from '../../../collections.js';
import { classOfType } from '../../../model/calls.js';
import type { PhpClass } from '../../../model/codebase.js';
import { isSubtypeOf } from '../../../model/hierarchy.js';
import { projectClass, projectMethod } from '../../../model/project-code.js';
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
    // Laravel passes a default as it is, and builds no request.
    if (!name || initializer || NO_REQUEST.test(name)) return [];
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
    const failed = projectMethod(request, 'failedAuthorization');
    if (!failed || readHandler(methodCallee(failed, request), context).alwaysThrows) return guards;
    const cause = `\`${shortName(request.name)}::failedAuthorization()\` does not always throw, and Laravel then goes on`;
    return guards.map((guard) => ({ ...guard, access: 'unknown', cause, isBypassed: true }));
  }),
);

/** The guards of a function that lets a request in by returning true. */
export function predicateGuards(entry: Entry, source: string, context: AccessContext): Guard[] {
  const { guards, admitsNoOne } = readPredicate(entry, context);
  if (!admitsNoOne) return guards.map((guard) => ({ ...guard, source }));
  const place = { file: entry.site.file, line: entry.facts.line };
  const cause = `\`${source}\` turns everyone away`;
  return [{ access: 'unknown', source, ability: null, subjects: [], cause, ...place }];
}
