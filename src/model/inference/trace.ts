import type { Expression } from '../../php/syntax.js';
import type { Codebase } from '../codebase.js';
import type { FlowClient, JumpTarget } from '../flow/client.js';
import type { Site } from '../site.js';
import type { Type } from '../types.js';
import { ownType } from './generics.js';
import { type ObjectType, UNKNOWN } from './inferred-types.js';
import { expressionsOf, type Region, statementsOf } from '../regions.js';
import { pathOf, Scope } from './scope.js';

/** The running function or closure. */
export interface Frame {
  jumpTargets: JumpTarget<Scope>[];
  /** For each `try` around the code: all that has held in it so far. */
  attempts: { scope: Scope }[];
  returned: Type[];
}

export function newFrame(): Frame {
  return { jumpTargets: [], attempts: [], returned: [] };
}

/** The state of one pass through a region's code. */
export class Trace {
  /** The result. In a loop, the last round has the say. */
  readonly types = new Map<Expression, Type>();
  readonly site: Site;
  readonly codebase: Codebase;
  readonly self: ObjectType | undefined;
  readonly flow: FlowClient<Scope>;
  scope: Scope;
  frame = newFrame();
  /** How many loops lie around the code, those outside its closure included. */
  loopDepth = 0;
  private readonly shared: Set<string | undefined>;

  constructor(
    readonly region: Region,
    clientFor: (trace: Trace) => FlowClient<Scope>,
  ) {
    this.flow = clientFor(this);
    this.site = region.site;
    this.codebase = region.site.codebase;
    this.self = region.site.self && ownType(region.site.self);
    this.scope = new Scope(region.kind === 'file');
    this.shared = new Set(sharedPaths(region));
  }

  assign(path: string, type: Type): void {
    this.scope.assign(path, this.shared.has(path) ? UNKNOWN : type);
    this.noteAttempts();
  }

  forgetAll(): void {
    this.scope.forgetAll();
    this.noteAttempts();
  }

  private noteAttempts(): void {
    for (const attempt of this.frame.attempts)
      attempt.scope = Scope.join(attempt.scope, this.scope);
  }
}

/** What can change with no assignment in sight: references, globals and statics. */
function sharedPaths(region: Region): (string | undefined)[] {
  const others = statementsOf(region).filter((statement) => statement.kind === 'other');
  const hasGoto = others.some(({ construct }) => construct === 'goto');
  const expressions = expressionsOf(region);
  const assignments = expressions.filter((expression) => expression.kind === 'assign');
  const assigned = new Set(assignments.map(pathOf));
  return [
    ...(hasGoto ? assigned : []),
    ...others
      .filter(({ construct }) => construct === 'global' || construct === 'static')
      .flatMap(({ operands }) => operands.map(pathOf)),
    ...assignments
      .filter(({ operator }) => operator === '=&')
      .flatMap(({ target, value }) => [pathOf(target), pathOf(value)]),
    ...expressions
      .flatMap((expression) => (expression.kind === 'closure' ? (expression.references ?? []) : []))
      .map((name) => `$${name}`)
      .filter((path) => assigned.has(path)),
  ];
}
