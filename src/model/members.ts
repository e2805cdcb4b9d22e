// Members as PHP's reflection gives them: a class's own, then those of its traits, its parent and
// its interfaces. A parent's private members are left out.

import { memoize } from '../collections.js';
import type {
  ClassName,
  ConstantFacts,
  MethodFacts,
  PropertyFacts,
  Visibility,
} from '../php/facts.js';
import { foldCase, sameName } from '../php/names.js';
import type { Statement } from '../php/syntax.js';
import type { PhpClass, PhpFunction } from './codebase.js';

export interface Member<Facts> {
  /** As the class has them, which a trait's `as` can change. */
  name: string;
  visibility: Visibility;
  facts: Facts;
  /** The class or trait whose file holds it. */
  declaredIn: PhpClass;
  /** What `self` means in it: for a trait's member, the class that uses the trait. */
  owner: PhpClass;
}

export type PhpMethod = Member<MethodFacts>;
export type PhpProperty = Member<PropertyFacts>;
export type PhpConstant = Member<ConstantFacts>;

type MemberFacts = { name: string; visibility: Visibility; abstract?: true };
type MemberTable<Facts> = (phpClass: PhpClass) => Map<string, Member<Facts>>;

interface MemberKind<Facts> {
  own(phpClass: PhpClass): Facts[];
  key(name: string): string;
  /** The forms in which a trait's member reaches the class that uses the trait. */
  adapt?(member: Member<Facts>, trait: PhpClass, user: PhpClass): Member<Facts>[];
}

function memberTable<Facts extends MemberFacts>(kind: MemberKind<Facts>): MemberTable<Facts> {
  const tables = new WeakMap<PhpClass, Map<string, Member<Facts>>>();

  return function tableOf(phpClass) {
    const known = tables.get(phpClass);
    if (known) return known;
    // Registered before it is filled, so that an inheritance cycle ends here.
    const table = new Map<string, Member<Facts>>();
    tables.set(phpClass, table);

    const add = (member: Member<Facts>) => {
      const key = kind.key(member.name);
      if (!table.has(key)) table.set(key, member);
    };
    const find = (names: ClassName[]) =>
      names.flatMap(({ name }) => phpClass.codebase.findClass(name) ?? []);
    const inherit = (names: ClassName[]) => {
      for (const supertype of find(names)) {
        for (const member of tableOf(supertype).values()) {
          if (member.visibility !== 'private') add(member);
        }
      }
    };

    for (const facts of kind.own(phpClass)) {
      const { name, visibility } = facts;
      add({ name, visibility, facts, declaredIn: phpClass, owner: phpClass });
    }
    const used = find(phpClass.traits).flatMap((trait) =>
      [...tableOf(trait).values()].flatMap((member) => {
        const taken = { ...member, owner: phpClass };
        return kind.adapt?.(taken, trait, phpClass) ?? [taken];
      }),
    );
    used.filter(({ facts }) => !facts.abstract).forEach(add);
    if (phpClass.parent) inherit([phpClass.parent]);
    // What a trait only requires gives way to anything else of that name.
    used.forEach(add);
    inherit(phpClass.interfaces);
    return table;
  };
}

function applyTraitRules(method: PhpMethod, trait: PhpClass, user: PhpClass): PhpMethod[] {
  const aliases: PhpMethod[] = [];
  let { visibility } = method;
  let isExcluded = false;
  for (const rule of user.traitRules) {
    if (!sameName(rule.method, method.name)) continue;
    if (rule.kind === 'insteadof') {
      isExcluded ||= rule.excluded.some((name) => sameName(name, trait.name));
    } else if (sameName(rule.trait ?? trait.name, trait.name)) {
      const changed = rule.visibility ?? method.visibility;
      if (rule.alias === undefined) visibility = changed;
      else aliases.push({ ...method, name: rule.alias, visibility: changed });
    }
  }
  return isExcluded ? aliases : [...aliases, { ...method, visibility }];
}

const exactName = (name: string) => name;
const methodTable = memberTable<MethodFacts>({
  own: ({ methods }) => methods,
  key: foldCase,
  adapt: applyTraitRules,
});
const propertyTable = memberTable({ own: ({ properties }) => properties, key: exactName });
const constantTable = memberTable({ own: ({ constants }) => constants, key: exactName });

export const methodsOf = memoize((phpClass: PhpClass) => [...methodTable(phpClass).values()]);

export function findMethod(phpClass: PhpClass, name: string): PhpMethod | undefined {
  return methodTable(phpClass).get(foldCase(name));
}

export function propertiesOf(phpClass: PhpClass): PhpProperty[] {
  return [...propertyTable(phpClass).values()];
}

export function findProperty(phpClass: PhpClass, name: string): PhpProperty | undefined {
  return propertyTable(phpClass).get(name);
}

/** Constants and enum cases. */
export function constantsOf(phpClass: PhpClass): PhpConstant[] {
  return [...constantTable(phpClass).values()];
}

export function findConstant(phpClass: PhpClass, name: string): PhpConstant | undefined {
  return constantTable(phpClass).get(name);
}

/** Reads the bodies of the method's file. Absent for an abstract method or an unreadable file. */
export function bodyOf({ facts, declaredIn }: PhpMethod): Statement[] | undefined {
  if (facts.body || facts.abstract) return facts.body;
  const { codebase, file, name, line } = declaredIn;
  return codebase
    .bodies(file)
    .classes.find((candidate) => candidate.name === name && candidate.line === line)
    ?.methods.find((method) => method.name === facts.name)?.body;
}

export function functionBodyOf({ codebase, file, name }: PhpFunction): Statement[] | undefined {
  return codebase.bodies(file).functions.find((candidate) => candidate.name === name)?.body;
}

/** Constructors and the like: every magic method but `__invoke`. */
export function isMagicMethod(name: string): boolean {
  return name.startsWith('__') && MAGIC_METHODS.has(foldCase(name.slice(2)));
}

const MAGIC_METHODS = new Set(
  (
    'construct destruct call callstatic get set isset unset sleep wakeup serialize unserialize ' +
    'tostring set_state clone debuginfo'
  ).split(' '),
);
