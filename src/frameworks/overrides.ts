import { bodyOf, type PhpMethod } from '../model/members.js';
import { walkStatements } from '../php/walk.js';

/** Tells an override that adds to a package's method from one that replaces it. */
export function callsParent(method: PhpMethod): boolean {
  let isFound = false;
  walkStatements(bodyOf(method) ?? [], (call) => {
    isFound ||=
      call.kind === 'staticCall' && call.class.kind === 'class' && call.class.name === 'parent';
  });
  return isFound;
}
