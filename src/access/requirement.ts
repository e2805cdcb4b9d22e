// What a request must satisfy to get through, as a tree.

import { getOrCreate, unique, uniqueBy } from '../collections.js';
import { type Formula, type Literal, Logic, TooComplex } from './logic.js';

export type Requirement =
  Atom | { kind: 'all' | 'any'; parts: Requirement[] } | { kind: 'not'; part: Requirement };

/** The record that an atom is about. */
export interface Subject {
  /** Tells it from the other records of one handler. */
  id: string;
  class?: string;
  /** The handler's parameters that it comes from. */
  parameters: readonly string[];
}

export interface Atom {
  /**
   * - `sign-in`: somebody is signed in.
   * - `credential`: the request proves that it knows a secret.
   * - `ability`: the user has a role, a permission or an ability.
   * - `ownership`: a record is tied to the user. The name says by which members.
   * - `condition`: anything else. The name is its code.
   */
  kind: 'sign-in' | 'credential' | 'ability' | 'ownership' | 'condition';
  /** Empty for a sign-in or a credential that has no name. */
  name: string;
  subject?: Subject;
  /** The other roles that whoever has it has, by the framework's hierarchy. */
  implies?: string[];
  /** A sign-in that not every signed-in user passes, such as one with a verified address. */
  isNarrow?: boolean;
  /** A condition that depends on who is asking. */
  isAboutCaller?: boolean;
  definition?: Definition;
}

/** What an ability means, by the policy, gate or voter that decides it. */
export interface Definition {
  /** Its atoms call the ability's subject `DEFINED_SUBJECT`. */
  requirement: Requirement;
  /** The functions that have a say, each with a text that changes when its logic does. */
  deciders: { symbol: string; file: string; line: number; logic: string }[];
}

export const DEFINED_SUBJECT = '$subject';

export const ALWAYS: Requirement = { kind: 'all', parts: [] };
export const NEVER: Requirement = { kind: 'any', parts: [] };
export const SIGNED_IN: Atom = { kind: 'sign-in', name: '' };
export const CREDENTIAL: Atom = { kind: 'credential', name: '' };

export function ability(name: string, subject?: Subject): Atom {
  return { kind: 'ability', name, subject };
}

export function allOf(parts: readonly Requirement[]): Requirement {
  return combine('all', parts);
}

export function anyOf(parts: readonly Requirement[]): Requirement {
  return combine('any', parts);
}

export function not(part: Requirement): Requirement {
  return part.kind === 'not' ? part.part : { kind: 'not', part };
}

function combine(kind: 'all' | 'any', given: readonly Requirement[]): Requirement {
  const parts = given.flatMap((part) => (part.kind === kind ? part.parts : part));
  const deciding = parts.find(
    (part) => 'parts' in part && part.kind !== kind && part.parts.length === 0,
  );
  return deciding ?? (parts.length === 1 ? (parts[0] as Requirement) : { kind, parts });
}

export function conjunctsOf(requirement: Requirement): Requirement[] {
  return requirement.kind === 'all' ? requirement.parts : [requirement];
}

export function atomsOf(requirement: Requirement): Atom[] {
  if (requirement.kind === 'not') return atomsOf(requirement.part);
  return 'parts' in requirement ? requirement.parts.flatMap(atomsOf) : [requirement];
}

export function mapAtoms(requirement: Requirement, map: (atom: Atom) => Requirement): Requirement {
  if (requirement.kind === 'not') return not(mapAtoms(requirement.part, map));
  if (!('parts' in requirement)) return map(requirement);
  return combine(
    requirement.kind,
    requirement.parts.map((part) => mapAtoms(part, map)),
  );
}

/** The same for two atoms that ask the same. */
export function keyOf({ kind, name, subject, isNarrow }: Atom): string {
  if (kind === 'credential' || (kind === 'sign-in' && !isNarrow)) return kind;
  return `${kind} ${name} ${kind === 'condition' ? '' : (subject?.id ?? '')}`;
}

/** The same for two trees that differ only in the order of their parts. */
export function fingerprintOf(requirement: Requirement): string {
  if (requirement.kind === 'not') return `!${fingerprintOf(requirement.part)}`;
  if (!('parts' in requirement)) return keyOf(requirement);
  return `${requirement.kind}(${requirement.parts.map(fingerprintOf).sort().join()})`;
}

export function isPrivilege({ kind }: Atom): boolean {
  return kind === 'ability' || kind === 'ownership';
}

export function isAboutCaller(atom: Atom): boolean {
  return atom.kind !== 'condition' || atom.isAboutCaller === true;
}

/** Puts in place of each ability what it is defined as. */
export function expand(requirement: Requirement): Requirement {
  return mapAtoms(requirement, (atom) => {
    if (!atom.definition) return atom;
    const onSubject = mapAtoms(atom.definition.requirement, (inner) =>
      inner.subject?.id === DEFINED_SUBJECT ? { ...inner, subject: atom.subject } : inner,
    );
    return expand(onSubject);
  });
}

/** Turns trees into formulas and back. Each atom is a variable. */
export class Translator {
  readonly logic = new Logic();
  readonly atoms: Atom[] = [];
  private readonly indexes = new Map<string, number>();

  indexOf(atom: Atom, key = keyOf(atom)): number {
    return getOrCreate(this.indexes, key, () => this.atoms.push(atom) - 1);
  }

  atomAt(index: number): Atom {
    return this.atoms[index] as Atom;
  }

  formulaOf(requirement: Requirement): Formula {
    const { logic } = this;
    if (requirement.kind === 'not') return logic.not(this.formulaOf(requirement.part));
    if (!('parts' in requirement)) return logic.variable(this.indexOf(requirement));
    return logic[requirement.kind](requirement.parts.map((part) => this.formulaOf(part)));
  }

  treeOf(formula: Formula): Requirement {
    const literal = ([index, value]: Literal) =>
      value ? this.atomAt(index) : not(this.atomAt(index));
    return anyOf(this.logic.casesOf(formula).map((literals) => allOf(literals.map(literal))));
  }

  /** Where some values of the atoms that are not kept make the formula hold. */
  project(formula: Formula, isKept: (atom: Atom, index: number) => boolean): Formula {
    const { logic } = this;
    return logic.fold(formula, (index, low, high) =>
      isKept(this.atomAt(index), index)
        ? logic.choose(logic.variable(index), high, low)
        : logic.or(low, high),
    );
  }
}

/**
 * Tells whether all who satisfy one requirement satisfy another. Atoms that `isCompared` rejects
 * are taken to be whatever lets a request through.
 */
export function implies(
  premise: Requirement,
  conclusion: Requirement,
  isCompared: (atom: Atom) => boolean = () => true,
): boolean {
  const given = conjunctsOf(premise).map(fingerprintOf);
  if (conjunctsOf(conclusion).every((part) => given.includes(fingerprintOf(part)))) return true;
  const translator = new Translator();
  const { logic } = translator;
  const formulaOf = (tree: Requirement) =>
    translator.project(translator.formulaOf(tree), isCompared);
  try {
    const facts = uniqueBy([...atomsOf(premise), ...atomsOf(conclusion)], keyOf).map((atom) =>
      translator.formulaOf(anyOf([not(atom), consequencesOf(atom)])),
    );
    return logic.implies(logic.all([formulaOf(premise), ...facts]), formulaOf(conclusion));
  } catch (error) {
    if (error instanceof TooComplex) return false;
    throw error;
  }
}

function consequencesOf(atom: Atom): Requirement {
  if (!isPrivilege(atom) && !atom.isNarrow) return ALWAYS;
  return allOf([SIGNED_IN, ...(atom.implies ?? []).map((role) => ability(role))]);
}

/** `A or (B and C)`, with the parts sorted. `labelOf` may leave an atom out. */
export function printRequirement(
  requirement: Requirement,
  labelOf: (atom: Atom) => string = labelOfAtom,
): string {
  const print = (tree: Requirement, isNested: boolean): string => {
    if (tree.kind === 'not') return `not ${print(tree.part, true)}`;
    if (!('parts' in tree)) return labelOf(tree);
    const parts = unique(tree.parts.map((part) => print(part, true)).filter(Boolean)).sort();
    const text = parts.join(tree.kind === 'all' ? ' and ' : ' or ');
    return isNested && parts.length > 1 ? `(${text})` : text;
  };
  return print(requirement, false);
}

export function labelOfAtom({ kind, name }: Atom): string {
  if (kind === 'ownership') return 'owner';
  return name || (kind === 'sign-in' ? 'a sign-in' : 'a credential');
}
