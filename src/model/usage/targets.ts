// The declaration that a use reaches.

import type { Declaration } from '../../php/facts.js';
import type { PhpClass } from '../codebase.js';
import type { PhpDeprecation } from '../deprecations/php.js';
import type { Member, PhpMethod } from '../members.js';
import { classSite, memberSite, type Site } from '../site.js';
import { memberSymbol } from '../symbols.js';

export interface Target {
  kind: PhpClass['kind'] | 'method' | 'property' | 'constant' | 'case' | 'function';
  /** `Class`, `Class::method`, `Class::$property`, `Class::CONSTANT`, a function or a constant. */
  symbol: string;
  facts: Declaration;
  site: Site;
  method?: PhpMethod;
  /** For a member: the class on which it was looked up. */
  receiver?: PhpClass;
  /** For a part of PHP itself, which no file declares. Its site is then that of the use. */
  builtin?: PhpDeprecation;
}

export function classTarget(phpClass: PhpClass): Target {
  return { kind: phpClass.kind, symbol: phpClass.name, facts: phpClass, site: classSite(phpClass) };
}

export function methodTarget(method: PhpMethod, receiver?: PhpClass): Target {
  return { ...memberTarget('method', method, receiver), method };
}

export function memberTarget(
  kind: Target['kind'],
  member: Member<Declaration>,
  receiver?: PhpClass,
): Target {
  const { facts, declaredIn } = member;
  const name = kind === 'property' ? `$${facts.name}` : facts.name;
  const symbol = memberSymbol(declaredIn.name || 'class@anonymous', name);
  return { kind, symbol, facts, site: memberSite(member), receiver };
}
