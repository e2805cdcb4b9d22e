import { builtinClass } from '../../model/builtin-classes.js';
import type { PhpClass } from '../../model/codebase.js';
import { findMethod } from '../../model/members.js';
import { alternativesOf, builtinType, type Type } from '../../model/types.js';
import { sameName } from '../../php/names.js';
import type { Comparison } from '../comparison.js';
import { breaking, type Difference, unlessUnknown } from './change.js';
import { instanceTypesOf, isOwnClass, possibleLink, realName } from './lineage.js';
import { isSealed } from './surface.js';

/** Yes, no, or the name of the missing class that would decide it. */
export type Verdict = boolean | string;

/** One alternative of a type: a built-in one, or the classes that a value is all of. */
type Alternative = string | string[];

export interface TypeContext extends Pick<Comparison, 'base' | 'head'> {
  /** The base's class, which `static` stands for. */
  holder?: PhpClass;
}

export const MIXED = builtinType('mixed');

const EXPANSIONS = new Map<string, Alternative[]>([
  ['bool', ['true', 'false']],
  ['iterable', ['array', ['Traversable']]],
  ['never', []],
  ['array-key', ['int', 'string']],
  ['key-of', ['int', 'string']],
  ['int-mask', ['int']],
  ['int-mask-of', ['int']],
  ['numeric', ['int', 'float', 'string']],
  ['scalar', ['int', 'float', 'string', 'true', 'false']],
]);

/** What PHPDoc's refinements, such as `non-empty-list` and `class-string`, are at run time. */
const REFINEMENT = /(?:^|-)(array|list|string|int)$/;

/** Tells whether every value of the first type has the second. */
export function isSubtype(sub: Type, sup: Type, context: TypeContext): Verdict {
  const wanted = expand(sup, context);
  return all(
    expand(sub, context).map((given) => any(wanted.map((one) => fits(given, one, context)))),
  );
}

/** Nothing where the verdict is yes. */
export function unlessHolds(verdict: Verdict, ...text: Parameters<typeof breaking>): Difference[] {
  if (verdict === true) return [];
  return [unlessUnknown(breaking(...text), verdict === false ? undefined : verdict)];
}

/** Two classes are not each other's subtype, whichever of them cannot be found. */
export function bothWays(forth: Verdict, back: Verdict): Verdict {
  return typeof forth === 'string' && typeof back === 'string' ? false : all([forth, back]);
}

function all(verdicts: Verdict[]): Verdict {
  return !verdicts.includes(false) && (verdicts.find((verdict) => verdict !== true) ?? true);
}

export function any(verdicts: Verdict[]): Verdict {
  return verdicts.includes(true) || (verdicts.find((verdict) => verdict !== false) ?? false);
}

function expand(type: Type, context: TypeContext): Alternative[] {
  return alternativesOf(type).flatMap((one): Alternative[] => {
    const { holder } = context;
    switch (one.kind) {
      case 'class':
        return [[one.name]];
      case 'static':
        if (!holder) return ['object'];
        return [isSealed(holder) ? [holder.name] : ['static', holder.name]];
      case 'union':
      case 'intersection':
        return [one.types.flatMap((part) => expand(part, context)).flat()];
      case 'template':
        return expand(one.bound ?? MIXED, context);
      case 'callable':
        return [one.name === 'Closure' ? ['Closure'] : 'callable'];
      case 'literal':
        return [literalType(one.text)];
      default: {
        const name = REFINEMENT.exec(one.name)?.[1]?.replace('list', 'array') ?? one.name;
        return EXPANSIONS.get(name) ?? [name];
      }
    }
  });
}

function literalType(text: string): string {
  if (/^['"]/.test(text)) return 'string';
  if (/^-?\d+$/.test(text)) return 'int';
  return /^-?\d/.test(text) ? 'float' : 'mixed';
}

function fits(given: Alternative, wanted: Alternative, context: TypeContext): Verdict {
  if (wanted === 'mixed') return given !== 'void';
  if (typeof given === 'string') return given === wanted;
  if (wanted === 'callable') return given.some((name) => isInvokable(name, context));
  if (typeof wanted === 'string') return wanted === 'object';
  return all(wanted.map((sup) => any(given.map((sub) => isSubclass(sub, sup, context)))));
}

function isInvokable(name: string, { head }: TypeContext): boolean {
  const found = head.codebase.findClass(name);
  return sameName(name, 'Closure') || Boolean(found && findMethod(found, '__invoke'));
}

/** Judged by the head's hierarchy, which is the one that users will run against. */
function isSubclass(sub: string, sup: string, { base, head }: TypeContext): Verdict {
  if (sameName(sub, sup)) return true;
  if (sub === 'static' || sup === 'static') return false;
  const [given, wanted] = [realName(sub, head.codebase), realName(sup, head.codebase)];
  const found = head.codebase.findClass(given) ?? base.codebase.findClass(given);
  const supertypes = found ? instanceTypesOf(found) : builtinClass(given)?.supertypes;
  if ([given, ...(supertypes ?? [])].some((name) => sameName(name, wanted))) return true;
  if (isOwnClass(wanted, head.codebase) || isOwnClass(wanted, base.codebase)) return false;
  if (!supertypes) return given;
  return (found && possibleLink(found, wanted)) ?? false;
}
