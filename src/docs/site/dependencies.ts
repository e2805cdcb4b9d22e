import { getOrCreate, groupBy } from '../../collections.js';
import type { PhpClass } from '../../model/codebase.js';
import { classSite } from '../../model/site.js';
import { parameterTypeOf, type Type } from '../../model/types.js';
import { foldCase, sameName, withoutLeadingBackslash } from '../../php/names.js';
import type { Classes } from './classes.js';

export interface Dependency {
  from: PhpClass;
  name: string;
  /** Absent for a class outside the project. */
  to?: PhpClass;
  /** Whether `#[DependsOn]` names it. */
  isDeclared: boolean;
  /** Whether the constructor takes it. */
  isInjected: boolean;
  description: string;
}

export class Dependencies {
  readonly all: Dependency[];
  private readonly outgoing: Map<PhpClass, Dependency[]>;
  private readonly incoming: Map<PhpClass | undefined, Dependency[]>;

  constructor(classes: Classes) {
    this.all = classes.all.flatMap((phpClass) => readDependencies(phpClass, classes));
    this.outgoing = groupBy(this.all, ({ from }) => from);
    this.incoming = groupBy(this.all, ({ to }) => to);
  }

  of(phpClass: PhpClass): Dependency[] {
    return this.outgoing.get(phpClass) ?? [];
  }

  on(phpClass: PhpClass): Dependency[] {
    return this.incoming.get(phpClass) ?? [];
  }
}

function readDependencies(from: PhpClass, classes: Classes): Dependency[] {
  const found = new Map<string, Dependency>();
  const add = (written: string, to: PhpClass | undefined) => {
    const name = to?.name ?? withoutLeadingBackslash(written);
    const blank = { from, name, to, isDeclared: false, isInjected: false, description: '' };
    return getOrCreate(found, foldCase(name), () => blank);
  };
  for (const { class: name, description } of classes.componentOf(from)?.notes.depends_on ?? []) {
    Object.assign(add(name, classes.meantBy(name, from.names)), { isDeclared: true, description });
  }
  for (const name of injectedNames(from, classes)) add(name, classes.named(name)).isInjected = true;
  return [...found.values()].filter(({ name, to }) => name !== '' && to !== from);
}

/** The classes in the types of the constructor, which may be inherited. */
function injectedNames(phpClass: PhpClass, classes: Classes): string[] {
  for (const owner of [phpClass, ...classes.sourcesOf(phpClass)]) {
    const constructor = owner.methods.find(({ name }) => sameName(name, '__construct'));
    if (!constructor) continue;
    return constructor.parameters.flatMap((parameter) => {
      const { type } = parameterTypeOf(parameter, constructor, classSite(owner));
      return type ? classNamesIn(type) : [];
    });
  }
  return [];
}

function classNamesIn(type: Type): string[] {
  if ('types' in type) return type.types.flatMap(classNamesIn);
  const inner = 'arguments' in type ? type.arguments.flatMap(classNamesIn) : [];
  return type.kind === 'class' ? [type.name, ...inner] : inner;
}
