// Members as PHP's reflection gives them: a class's own, then those of its traits, its parent and
// its interfaces. A parent's private members are left out.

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
import { codebaseTable, memoizePlaced } from './memo.js';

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
  const tablesFor = codebaseTable<PhpClass, Map<string, Member<Facts>>>();

  function tableOf(phpClass: PhpClass): Map<string, Member<Facts>> {
    const tables = tablesFor(phpClass);
    const known = tables.get(phpClass);
    if (known) return known;
    // Registered before it is filled, so that an inheritance cycle ends here.
    const table = new Map<string, Member<Facts>>();
    tables.set(phpClass, table);

    for (const facts of kind.own(phpClass)) {
      const { name, visibility } = facts;
      const key = kind.key(name);
      if (table.has(key)) continue;
      table.set(key, { name, visibility, facts, declaredIn: phpClass, owner: phpClass });
    }
    const used = phpClass.traits.length > 0 ? takenFromTraits(phpClass) : [];
    const take = (member: Member<Facts>) => add(table, kind.key(member.name), member);
    used.filter(({ facts }) => !facts.abstract).forEach(take);
    if (phpClass.parent) inherit(table, phpClass.parent, phpClass);
    // What a trait only requires gives way to anything else of that name.
    used.forEach(take);
    for (const name of phpClass.interfaces) inherit(table, name, phpClass);
    return table;
  }

  function takenFromTraits(user: PhpClass): Member<Facts>[] {
    const members: Member<Facts>[] = [];
    for (const { name } of user.traits) {
      const trait = user.codebase.findSource(name);
      if (!trait) continue;
      for (const member of tableOf(trait).values()) {
        const taken = { ...member, owner: user };
        members.push(...(kind.adapt?.(taken, trait, user) ?? [taken]));
      }
    }
    return members;
  }

  function inherit(table: Map<string, Member<Facts>>, { name }: ClassName, heir: PhpClass): void {
    const supertype = heir.codebase.findSource(name);
    if (!supertype) return;
    tableOf(supertype).forEach((member, key) => {
      if (member.visibility !== 'private') add(table, key, member);
    });
  }

  return tableOf;
}

function add<Item>(table: Map<string, Item>, key: string, member: Item): void {
  if (!table.has(key)) table.set(key, member);
}

function applyTraitRules(method: PhpMethod, trait: PhpClass, user: PhpClass): PhpMethod[] {
  if (user.traitRules.length === 0) return [method];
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

export const methodsOf = memoizePlaced((phpClass: PhpClass) => [...methodTable(phpClass).values()]);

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

/** Absent for an abstract method, and for one that cannot be read. */
export function bodyOf({
  facts,
  declaredIn: { codebase, file },
}: PhpMethod): Statement[] | undefined {
  const body = facts.body ?? codebase.content(file).bodyOf(facts);
  // Reading the whole file finds the fault, and notes the file as unreadable.
  if (!body && facts.bodyStart) codebase.bodies(file);
  return body;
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
