// Splits a file into the stretches of code that have one symbol and one set of variables.

import { groupBy, memoize, remember } from '../collections.js';
import type {
  CallableFacts,
  ClassFacts,
  ConstantFacts,
  Declaration,
  FileFacts,
  FunctionFacts,
  PropertyFacts,
} from '../php/facts.js';
import type { Expression, Statement } from '../php/syntax.js';
import { childStatements, walkExpression, walkStatements } from '../php/walk.js';
import { traced, type Traced, valueOf } from '../tracing.js';
import type { Codebase, PhpClass } from './codebase.js';
import { classSite, type Site } from './site.js';
import { memberSymbol } from './symbols.js';

/** The declaration that a region is. A class's region holds none of its members. */
export type Subject =
  | { kind: 'file' }
  | { kind: 'class'; facts: PhpClass }
  | { kind: 'method' | 'function' | 'hook'; facts: CallableFacts }
  | { kind: 'property'; facts: PropertyFacts }
  | { kind: 'constant'; facts: ConstantFacts };

export type Region = Subject & {
  /** The nearest named method, class or function around the code, or else its file. */
  symbol: string;
  site: Site;
  /** Closures are part of it; classes and functions that it declares are regions of their own. */
  body: Statement[];
  outer?: Region;
  /** See `memoizeForRegion`. A copy that differs from this region must not have them. */
  memos?: (Traced<unknown> | undefined)[];
};

let memoCount = 0;

/** Keeps the result in the region. A `WeakMap` would keep the file's syntax tree too long: see memo.ts. */
export function memoizeForRegion<Value>(compute: (region: Region) => Value) {
  const slot = memoCount++;
  return (region: Region): Value => {
    const memos = (region.memos ??= []);
    return valueOf((memos[slot] ??= traced(() => compute(region)))) as Value;
  };
}

const regionsByFile = memoize<Codebase, Map<string, Traced<Region[]>>>(() => new Map());

/** Reads the file's bodies. A region comes before those inside it. */
export function regionsIn(codebase: Codebase, file: string): Region[] {
  return remember(regionsByFile(codebase), file, () =>
    new Splitter(codebase, file, codebase.bodies(file)).split(),
  );
}

/** The regions of one file after another. Where there is no room for all, none is kept. */
export function* regionsInEach(codebase: Codebase, files: readonly string[]): Iterable<Region> {
  const areKept = codebase.hasRoomForBodies(files);
  for (const file of files) {
    if (areKept) yield* regionsIn(codebase, file);
    else yield* new Splitter(codebase, file, codebase.passingBodies(file)).split();
  }
}

/** The region and those around it, innermost first. */
export function enclosuresOf(region: Region): Region[] {
  return region.outer ? [region, ...enclosuresOf(region.outer)] : [region];
}

/** The attribute arguments and default values of a declaration and of its parameters. */
export function headerExpressions(declaration: Declaration): Expression[] {
  const { attributes, parameters, initializer } = declaration as Declaration &
    Partial<CallableFacts & ConstantFacts>;
  return [
    ...attributes.flatMap((attribute) => attribute.arguments.map(({ value }) => value)),
    ...(parameters ?? []).flatMap(headerExpressions),
    ...(initializer ? [initializer.value] : []),
  ];
}

/** Every expression of a region, those in closures and in their headers included. */
export const expressionsOf = memoizeForRegion((region: Region): Expression[] => {
  const found: Expression[] = [];
  const visitHeader = (declaration: Declaration) => {
    for (const expression of headerExpressions(declaration)) walkExpression(expression, visit);
  };
  const visit = (expression: Expression) => {
    found.push(expression);
    if (expression.kind === 'closure') visitHeader(expression.declaration);
  };
  if (region.kind !== 'file') visitHeader(region.facts);
  walkStatements(region.body, visit);
  return found;
});

/** Every statement of a region at any depth, those in closures included. */
export const statementsOf = memoizeForRegion((region: Region): Statement[] => {
  const closureBodies = expressionsOf(region).flatMap((expression) =>
    expression.kind === 'closure' ? (expression.declaration.body ?? []) : [],
  );
  const statements = new Set([...region.body, ...closureBodies]);
  for (const statement of statements) {
    for (const child of childStatements(statement)) statements.add(child);
  }
  return [...statements];
});

class Splitter {
  private readonly regions: Region[] = [];

  constructor(
    private readonly codebase: Codebase,
    private readonly file: string,
    private readonly bodies: FileFacts,
  ) {}

  split(): Region[] {
    const { classes, functions, constants, statements = [] } = this.bodies;
    for (const [scope, body] of groupBy(statements, ({ line }) => this.scopeAt(line))) {
      this.add({ kind: 'file', symbol: this.file, site: this.siteIn(scope), body });
    }
    // A `define()` is one of the statements already.
    for (const facts of constants.filter(({ defined }) => !defined)) {
      const site = this.siteIn(this.scopeAt(facts.line));
      this.add({ kind: 'constant', facts, symbol: this.file, site, body: [] });
    }
    for (const facts of functions) this.addFunction(facts);
    for (const facts of classes) this.addClass(facts);
    return this.regions;
  }

  private add(region: Region): Region {
    this.regions.push(region);
    for (const expression of expressionsOf(region)) {
      if (expression.kind === 'anonymousClass') this.addClass(expression.declaration, region);
    }
    for (const statement of statementsOf(region)) {
      if (statement.kind === 'classDeclaration') this.addClass(statement.declaration, region);
      if (statement.kind === 'functionDeclaration') this.addFunction(statement.declaration, region);
    }
    return region;
  }

  private addFunction(facts: FunctionFacts, outer?: Region): void {
    const site = { ...this.siteIn(facts.scope), function: facts.name };
    this.add({ kind: 'function', facts, symbol: facts.name, site, body: facts.body ?? [], outer });
  }

  private addClass(facts: ClassFacts, around?: Region): void {
    const phpClass =
      this.codebase
        .classesIn(this.file)
        .find(({ name, line }) => name === facts.name && line === facts.line) ??
      this.codebase.place(facts, this.file);
    const symbol = facts.name || (around?.symbol ?? this.file);
    const site = classSite(phpClass);
    const header = { symbol, site, body: [] };
    const outer = this.add({ kind: 'class', facts: phpClass, ...header, outer: around });

    for (const constant of facts.constants) {
      this.add({ kind: 'constant', facts: constant, ...header, outer });
    }
    for (const property of facts.properties) this.addProperty(property, outer);
    for (const method of facts.methods) {
      this.add({
        kind: 'method',
        facts: method,
        symbol: facts.name ? memberSymbol(facts.name, method.name) : symbol,
        site: { ...site, function: method.name },
        body: method.body ?? [],
        outer,
      });
    }
  }

  private addProperty(facts: PropertyFacts, owner: Region): void {
    const { symbol, site } = owner;
    const property: Region = { kind: 'property', facts, symbol, site, body: [], outer: owner };
    // The header of a promoted property is part of its constructor's.
    if (!facts.promoted) this.add(property);
    const { line } = facts;
    for (const { name, parameters, body = [] } of facts.hooks ?? []) {
      const hook = { name, parameters, attributes: [], line, startLine: line, endLine: line };
      this.add({ kind: 'hook', facts: hook, symbol, site, body, outer: property });
    }
  }

  private scopeAt(line: number): number {
    return this.bodies.scopes.findLastIndex((scope) => scope.line <= line);
  }

  private siteIn(scope: number): Site {
    const { codebase, file } = this;
    const names = this.bodies.scopes[scope] ?? { namespace: '', line: 1, imports: [] };
    return { codebase, file, names };
  }
}
