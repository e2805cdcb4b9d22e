import { getOrCreate, sortedBy } from '../../collections.js';
import type { Codebase, PhpClass, PhpFunction, PhpGlobalConstant } from '../../model/codebase.js';
import { type NamespaceReadme, namespaceReadmes } from '../../model/namespace-readmes.js';
import { foldCase, namespaceOf, qualify, shortName } from '../../php/names.js';

export interface Namespace {
  /** Empty for the global namespace, which is the root. */
  name: string;
  parent?: Namespace;
  children: Namespace[];
  classes: PhpClass[];
  functions: PhpFunction[];
  constants: PhpGlobalConstant[];
  readmes: NamespaceReadme[];
  /** The number of classes in and below it. */
  size: number;
}

/** The share of the classes that makes a namespace stand for the whole project. */
const MAIN_SHARE = 0.8;

export class Namespaces {
  readonly root: Namespace;
  private readonly byName = new Map<string, Namespace>();

  constructor(codebase: Codebase, classes: readonly PhpClass[]) {
    this.root = this.add('');
    const around = ({ name }: { name: string }) => this.add(namespaceOf(name));
    const declared = <Found extends { name: string }>(inFile: (file: string) => Found[]) =>
      sortedBy(codebase.files.flatMap(inFile), ({ name }) => foldCase(name));

    for (const found of classes) {
      around(found).classes.push(found);
      for (const namespace of lineOf(around(found))) namespace.size++;
    }
    for (const found of declared((file) => codebase.functionsIn(file))) {
      around(found).functions.push(found);
    }
    for (const found of declared((file) => codebase.constantsIn(file))) {
      around(found).constants.push(found);
    }
    for (const readme of namespaceReadmes(codebase))
      this.add(readme.namespace).readmes.push(readme);
    for (const namespace of this.byName.values()) {
      namespace.children = sortedBy(namespace.children, ({ name }) => foldCase(name));
    }
  }

  /** The root is among them only if something is declared in it. */
  get all(): Namespace[] {
    return [...this.byName.values()].filter((found) => found.parent ?? hasContent(found));
  }

  /** The namespace below which most of the project lies, such as `App` or `Acme\Shop`. */
  get main(): Namespace {
    let main = this.root;
    for (;;) {
      const next = main.children.find(({ size }) => size >= this.root.size * MAIN_SHARE);
      if (!next || (main.parent && hasContent(main))) return main;
      main = next;
    }
  }

  /** The namespace that a class, function or constant is declared in. */
  around({ name }: { name: string }): Namespace {
    return this.byName.get(foldCase(namespaceOf(name))) ?? this.root;
  }

  private add(name: string): Namespace {
    return getOrCreate(this.byName, foldCase(name), () => {
      const parent = name === '' ? undefined : this.add(namespaceOf(name));
      const namespace: Namespace = {
        name: qualify(parent?.name ?? '', shortName(name)),
        parent,
        children: [],
        classes: [],
        functions: [],
        constants: [],
        readmes: [],
        size: 0,
      };
      parent?.children.push(namespace);
      return namespace;
    });
  }
}

/** From the root down to the namespace itself. */
export function lineOf(namespace: Namespace): Namespace[] {
  return [...(namespace.parent ? lineOf(namespace.parent) : []), namespace];
}

export function hasContent({ classes, functions, constants, readmes }: Namespace): boolean {
  return [classes, functions, constants, readmes].some(({ length }) => length > 0);
}

export function titleOf({ name }: Namespace): string {
  return name || 'Global namespace';
}
