// The records of the methods and closures that handle a route or validate input.

import { groupBy, sortedBy, uniqueBy } from '../../collections.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { isMagicMethod, methodsOf } from '../../model/members.js';
import { splitSymbol } from '../../model/symbols.js';
import { foldCase } from '../../php/names.js';
import type { Endpoint } from '../records.js';
import { dispatchesIn } from './dispatches.js';
import { callsInFile } from './file-calls.js';
import { laravelInput } from './input/laravel.js';
import { inputFields } from './input/rules.js';
import { symfonyInput } from './input/symfony.js';
import { calledName, callsFrom, type Invocation, invocationOf } from './invocation.js';
import { type DocumentedMethod, NO_METHOD_NOTES, withoutBlanks } from './records.js';
import { summaryOf } from './summary.js';

const ROUTE_CALL = /^(?:get|post|put|patch|delete|options|any|match|fallback)$/;

export function methodRecords(phpClass: PhpClass, endpoints: Endpoint[]): DocumentedMethod[] {
  const routes = groupBy(endpoints, ({ handler }) => foldCase(splitSymbol(handler)[1] ?? ''));
  const records = methodsOf(phpClass).flatMap((method): DocumentedMethod[] => {
    const { name, facts, visibility, declaredIn, owner } = method;
    const [endpoint] = routes.get(foldCase(name)) ?? [];
    const isOwn = visibility === 'public' && owner === phpClass && !isMagicMethod(name);
    if (!endpoint && !isOwn) return [];
    const notes = notesOf(invocationOf(method, phpClass), summaryOf(facts), endpoint);
    if (!endpoint && notes.validates.length === 0) return [];
    return [{ name, file: declaredIn.file, line: facts.line, notes, unevaluated: [] }];
  });
  return sortedBy(records, ({ name }) => foldCase(name));
}

/** Only those that validate or dispatch something. */
export function closureRecords(endpoints: Endpoint[], codebase: Codebase): DocumentedMethod[] {
  const inPhp = uniqueBy(endpoints, ({ handler }) => handler).filter(({ file }) =>
    file.endsWith('.php'),
  );
  return [...groupBy(inPhp, ({ file }) => file)].flatMap(([file, declared]) => {
    const calls = callsInFile(codebase, file).filter(({ expression }) =>
      ROUTE_CALL.test(calledName(expression)),
    );
    const closures = calls.flatMap(({ expression: call, invocation: { site } }) => {
      const last = 'arguments' in call ? call.arguments.at(-1)?.value : undefined;
      if (last?.kind !== 'closure') return [];
      const { parameters, body = [] } = last.declaration;
      return { line: call.line, invocation: { site, parameters, body } };
    });
    return declared.flatMap((endpoint) => {
      const [closure, rival] = closures.filter(({ line }) => line === endpoint.line);
      if (!closure || rival) return [];
      const notes = notesOf(closure.invocation, '', endpoint);
      const isTelling = notes.validates.length + notes.emits.length > 0 || notes.dispatches;
      return isTelling
        ? { name: endpoint.handler, file, line: endpoint.line, notes, unevaluated: [] }
        : [];
    });
  });
}

function notesOf(
  handler: Invocation,
  description: string,
  endpoint?: Endpoint,
): DocumentedMethod['notes'] {
  const calls = callsFrom(handler);
  const validates = inputFields([...laravelInput(handler, calls), ...symfonyInput(handler, calls)]);
  if (!endpoint) return { ...NO_METHOD_NOTES, validates, inferred: true };
  const method = (endpoint.methods[0] ?? '').toLowerCase();
  return {
    ...NO_METHOD_NOTES,
    route: { method, path: endpoint.path, description, tags: [] },
    validates,
    ...withoutBlanks({ ...dispatchesIn(calls), description }),
    inferred: true,
  };
}
