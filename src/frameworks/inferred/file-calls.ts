import type { Codebase } from '../../model/codebase.js';
import { methodsOf } from '../../model/members.js';
import { invocationAt, invocationOf, type Located, ownCalls } from './invocation.js';

/** The calls in a file's top-level code and in the methods of its classes. */
export function callsInFile(codebase: Codebase, file: string): Located[] {
  const { scopes, statements } = codebase.bodies(file);
  const names = scopes[0] ?? { namespace: '', line: 1, imports: [] };
  const methods = codebase.classesIn(file).flatMap((phpClass) =>
    methodsOf(phpClass)
      .filter(({ declaredIn }) => declaredIn === phpClass)
      .map((method) => invocationOf(method, phpClass)),
  );
  return [invocationAt({ codebase, file, names }, statements), ...methods].flatMap(ownCalls);
}
