import type { Codebase } from '../../../model/codebase.js';
import { isKind, itemsOf, type Value } from '../../../model/value.js';
import { withoutLeadingBackslash } from '../../../php/names.js';
import { entryOf, isBoundClosure, textOf } from '../../../model/interpreter/values.js';
import type { Attributes } from './group.js';
import type { Action } from './route.js';

/** Reads every form that a route's action can have, within a group. */
export function actionOf(given: Value | undefined, group: Attributes, codebase: Codebase): Action {
  if (isBoundClosure(given)) return { kind: 'closure', closure: given };
  if (given === undefined || given === null) return { kind: 'builtin' };
  if (typeof given === 'string') return namedAction(given, group, codebase);
  if (!isKind(given, 'array')) return { kind: 'unknown', code: textOf(given) };

  const uses = entryOf(given, 'uses') ?? itemsOf(given).find(isBoundClosure);
  if (uses !== undefined) return actionOf(uses, group, codebase);
  const [className, method = '__invoke'] = [entryOf(given, 0n), entryOf(given, 1n)];
  if (className === undefined) return { kind: 'builtin' };
  return typeof className === 'string' && typeof method === 'string'
    ? methodAction(className, method)
    : { kind: 'unknown', code: `${textOf(className)}@${textOf(method)}` };
}

function namedAction(text: string, { controller, namespace }: Attributes, codebase: Codebase) {
  const isMethodName = controller !== undefined && /^\w+$/.test(text) && !codebase.findClass(text);
  const written = isMethodName ? `${controller}@${text}` : text;
  const isRelative = namespace && !written.startsWith('\\') && !written.startsWith(namespace);
  const full = isRelative ? `${namespace}\\${written}` : written;
  if (full.includes('<')) return { kind: 'unknown', code: full } as const;
  const [className = '', method = '__invoke'] = full.split(/@|::/);
  return methodAction(className, method);
}

function methodAction(className: string, method: string): Action {
  return { kind: 'method', class: withoutLeadingBackslash(className), method };
}
