import { printExpression } from '../../php/print.js';
import type { Expression } from '../../php/syntax.js';
import type { Type } from '../types.js';
import { keyOf, NEVER, unionOf, UNKNOWN } from './inferred-types.js';

const VARIABLE_PATH = /^\$(?!this$)[\w\u0080-\uffff]+$/;

/** What is known at one point of the code, by path: `$loan`, `$this->loan`, `$desk->loan()`. */
export class Scope {
  constructor(
    /** Whether a variable that no assignment is known for can have a value. */
    private isOpen: boolean,
    private readonly types = new Map<string, Type>(),
    /** Nothing runs on from here, so it has no say where branches meet. */
    public hasEnded = false,
  ) {}

  /** What holds wherever one of these may lead. */
  static join(first: Scope, ...others: Scope[]): Scope {
    const running = [first, ...others].filter(({ hasEnded }) => !hasEnded);
    if (running.length <= 1) return (running[0] ?? first).copy();
    const joined = new Scope(running.some(({ isOpen }) => isOpen));
    for (const path of new Set(running.flatMap(({ types }) => [...types.keys()]))) {
      const types = running.map((scope) => scope.typeAt(path));
      if (!types.every((type) => type !== undefined)) continue;
      const [one = NEVER] = types;
      joined.types.set(path, types.every((type) => type === one) ? one : unionOf(types));
    }
    return joined;
  }

  copy(): Scope {
    return new Scope(this.isOpen, new Map(this.types), this.hasEnded);
  }

  /** `undefined` where the declarations along the path are all that is known. */
  typeAt(path: string): Type | undefined {
    const type = this.types.get(path);
    if (type || !VARIABLE_PATH.test(path)) return type;
    return this.isOpen ? UNKNOWN : NEVER;
  }

  /** The value stays, and more is known about it. */
  narrow(path: string, type: Type): void {
    this.types.set(path, type);
  }

  /** The value is another one, so what was known about its parts no longer holds. */
  assign(path: string, type: Type): void {
    for (const known of this.types.keys()) {
      const at = known.indexOf(path);
      if (at >= 0 && /\W/.test(known.charAt(at + path.length))) this.types.delete(known);
    }
    this.types.set(path, type);
  }

  /** For `extract()`, `$$name = …` and the like, which can set any variable. */
  forgetAll(): void {
    this.types.clear();
    this.isOpen = true;
  }

  /** The paths at which another scope has another type. */
  differencesFrom(other: Scope): string[] {
    const keyAt = (scope: Scope, path: string) => keyOf(scope.typeAt(path) ?? UNKNOWN);
    const paths = new Set([...this.types.keys(), ...other.types.keys()]);
    return [...paths].filter((path) => keyAt(this, path) !== keyAt(other, path));
  }
}

const LONGEST_PATH = 8;

/** The path of an expression that gives the same value when it is written twice. */
export function pathOf(expression: Expression): string | undefined {
  if (expression.kind === 'assign') return pathOf(expression.target);
  if (expression.kind === 'variable') return `$${expression.name}`;
  return isStable(expression, LONGEST_PATH)
    ? printExpression(expression).replaceAll('?->', '->')
    : undefined;
}

function isStable(expression: Expression, steps: number): boolean {
  if (steps === 0) return false;
  switch (expression.kind) {
    case 'variable':
    case 'staticProperty':
      return true;
    case 'property':
      return isStable(expression.receiver, steps - 1);
    case 'methodCall':
      return expression.arguments.length === 0 && isStable(expression.receiver, steps - 1);
    case 'index':
      return expression.key !== undefined && isStable(expression.target, steps - 1);
    default:
      return false;
  }
}
