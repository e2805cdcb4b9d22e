import { bodyOf, type PhpMethod } from '../model/members.js';
import type { PhpClass } from '../model/codebase.js';
import { projectMethod } from '../model/project-code.js';
import { printExpression } from '../php/print.js';
import type { Statement } from '../php/syntax.js';
import { walkStatements } from '../php/walk.js';

const WRITING_CALL =
  /^(?:(?:force)?(?:create|delete)|save|update|destroy|insert|upsert|attach|detach|sync|increment|decrement|restore|truncate)(?:Quietly|Many|OrFail|OrCreate|OrInsert|OrIgnore|GetId|WithoutDetaching)?$|^(?:firstOrCreate|flush)$/i;
/** What is kept there belongs to the visitor, or does not last. */
const PASSING_STORE = /session|cache|cookie|limiter|carbon|date|builder|factory/i;

/** Tells whether a body, or a method of its class that it calls, stores or deletes a record. */
export function writes(body: readonly Statement[], phpClass: PhpClass | undefined): boolean {
  const called = new Set<PhpMethod>();
  const isWriting = (statements: readonly Statement[]) => {
    let isFound = false;
    walkStatements(statements, (call) => {
      if (call.kind !== 'methodCall' && call.kind !== 'staticCall') return;
      if (typeof call.name !== 'string') return;
      const isOwn =
        call.kind === 'methodCall' &&
        call.receiver.kind === 'variable' &&
        call.receiver.name === 'this';
      const method = isOwn && phpClass && projectMethod(phpClass, call.name);
      if (method) called.add(method);
      else if (WRITING_CALL.test(call.name)) {
        isFound ||= !PASSING_STORE.test(printExpression({ ...call, arguments: [] }));
      }
    });
    return isFound;
  };
  if (isWriting(body)) return true;
  for (const method of called) if (isWriting(bodyOf(method) ?? [])) return true;
  return false;
}
