import type { Call } from '../../../access/vocabulary.js';
import type { PhpClass } from '../../../model/codebase.js';
import { evaluate } from '../../../model/evaluate.js';
import { bodyOf } from '../../../model/members.js';
import { projectMethod } from '../../../model/project-code.js';
import { memberSite } from '../../../model/site.js';

/** By its full name, or by the global alias. */
export function isFacade({ class: className }: Pick<Call, 'class'>, name: string): boolean {
  return className === name || className === `Illuminate\\Support\\Facades\\${name}`;
}

/** The class behind one of the project's own facades, where it is named. */
export function classBehind(facade: PhpClass): string | undefined {
  const accessor = projectMethod(facade, 'getFacadeAccessor');
  const [first] = (accessor && bodyOf(accessor)) ?? [];
  if (!accessor || first?.kind !== 'return' || !first.value) return undefined;
  const name = evaluate(first.value, memberSite(accessor));
  return typeof name === 'string' ? name : undefined;
}
