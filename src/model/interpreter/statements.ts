// Runs statements. Where the source does not decide a branch or a loop, every way is taken once,
// under a condition that the routes declared there carry.

import { isKind, toBoolean, type Value } from '../value.js';
import { printExpression } from '../../php/print.js';
import type { Expression, Statement } from '../../php/syntax.js';
import { eitherOf } from './either.js';
import { Evaluation } from './expressions.js';
import type { Interpreter } from './interpreter.js';
import { type StackFrame, unknown } from './values.js';

type StatementOf<Kind> = Extract<Statement, { kind: Kind }>;
type Jump = 'return' | 'break' | 'continue' | undefined;

/** One run of a function's body or of a file. */
export class Run {
  private readonly returned: Value[] = [];
  private readonly evaluation: Evaluation;

  constructor(
    private readonly interpreter: Interpreter,
    private readonly frame: StackFrame,
  ) {
    this.evaluation = new Evaluation(interpreter, frame);
  }

  /** Gives what the statements return, unless the ways through them disagree. */
  result(statements: readonly Statement[]): Value | undefined {
    this.interpreter.under([], () => this.block(statements));
    const [first = null] = this.returned;
    return this.returned.every((value) => value === first) ? first : undefined;
  }

  private block(statements: readonly Statement[]): Jump {
    for (const statement of statements) {
      this.interpreter.step(this.frame, statement.line);
      const jump = this.statement(statement);
      if (jump) return jump;
    }
    return undefined;
  }

  private statement(statement: Statement): Jump {
    switch (statement.kind) {
      case 'expression':
        this.interpreter.perform(statement.value, this.frame);
        return isFatal(statement.value) ? 'return' : undefined;
      case 'return':
        this.returned.push(statement.value ? this.evaluation.of(statement.value) : null);
        return 'return';
      case 'if':
        return this.branch(statement);
      case 'switch':
        return this.choose(statement);
      case 'foreach':
        return this.iterate(statement);
      case 'loop':
        return this.repeat(statement);
      case 'try':
        return this.block([...statement.body, ...statement.finally]);
      case 'other':
        return (['break', 'continue'] as const).find((jump) => jump === statement.construct);
      default:
        return undefined;
    }
  }

  private branch({ condition, then, otherwise, line }: StatementOf<'if'>): Jump {
    const truth = toBoolean(this.evaluation.of(condition));
    if (truth !== undefined) return this.block(truth ? then : otherwise);

    const negation: Expression =
      condition.kind === 'unary' && condition.operator === '!'
        ? condition.operand
        : { kind: 'unary', operator: '!', operand: condition, line };
    const first = this.attempt(then, `if ${printExpression(condition)}`);
    const second = this.attempt(otherwise, `if ${printExpression(negation)}`);
    if (first.jump && second.jump) return first.jump;
    const survivor = first.jump ? second : second.jump && first;
    if (survivor) this.interpreter.conditions.push(...survivor.conditions);
    this.frame.variables = survivor?.variables ?? mergeVariables(first.variables, second.variables);
    return undefined;
  }

  /** Runs a block that may not run, and leaves the variables as they were. */
  private attempt(statements: Statement[], condition: string) {
    const { frame, interpreter } = this;
    const before = frame.variables;
    const depth = interpreter.conditions.length;
    frame.variables = new Map(before);
    const outcome = interpreter.under([condition], () => ({
      jump: this.block(statements),
      variables: frame.variables,
      conditions: interpreter.conditions.slice(depth),
    }));
    frame.variables = before;
    return outcome;
  }

  private maybe(statements: Statement[], condition: string): undefined {
    const { variables } = this.attempt(statements, condition);
    this.frame.variables = mergeVariables(this.frame.variables, variables);
  }

  private choose({ subject, cases }: StatementOf<'switch'>): undefined {
    for (const { test, body } of cases) {
      const label = test ? printExpression(test) : 'anything else';
      this.maybe(body, `if ${printExpression(subject)} is ${label}`);
    }
  }

  private iterate({ source, key, item, body }: StatementOf<'foreach'>): Jump {
    const items = this.evaluation.of(source);
    if (!isKind(items, 'array')) {
      for (const target of key ? [key, item] : [item]) {
        this.evaluation.assign(target, unknown(target));
      }
      return this.maybe(body, `for each of ${printExpression(source)}`);
    }
    for (const [index, value] of items.entries) {
      if (key) this.evaluation.assign(key, index);
      this.evaluation.assign(item, value);
      const jump = this.interpreter.under([], () => this.block(body));
      if (jump === 'return') return jump;
      if (jump === 'break') break;
    }
    return undefined;
  }

  private repeat({ header, body }: StatementOf<'loop'>): undefined {
    for (const part of header) {
      if (part.kind !== 'assign') continue;
      this.evaluation.assign(part.target, unknown(part.target));
    }
    this.maybe(body, 'in a loop');
  }
}

function isFatal(expression: Expression): boolean {
  return (
    expression.kind === 'throw' || (expression.kind === 'other' && expression.construct === 'exit')
  );
}

function mergeVariables(first: StackFrame['variables'], second: StackFrame['variables']) {
  const merged = new Map([...first, ...second]);
  for (const name of merged.keys()) {
    const written: Expression = { kind: 'variable', name, line: 1 };
    merged.set(name, eitherOf(first.get(name) ?? null, second.get(name) ?? null, written));
  }
  return merged;
}
