// Runs statements. Where the source does not decide a branch or a loop, every branch is taken
// once, under a condition that the calls made there carry.

import { isKind, toBoolean, type Value } from '../value.js';
import { printExpression } from '../../php/print.js';
import type { Expression, Statement } from '../../php/syntax.js';
import { type Alternative, eitherOf, oneOf } from './either.js';
import { Evaluation } from './expressions.js';
import type { Interpreter } from './interpreter.js';
import { type StackFrame, unknown } from './values.js';

type StatementOf<Kind> = Extract<Statement, { kind: Kind }>;
type Jump = 'return' | 'break' | 'continue' | undefined;

interface Branch {
  variables: StackFrame['variables'];
  conditions: string[];
}

/** A `for` or `while` that makes more passes is treated as one whose end is not known. */
const MAX_PASSES = 1000;

/** One run of a function's body or of a file. */
export class Run {
  private readonly returned: Alternative[] = [];
  private readonly outerConditions: number;
  private readonly evaluation: Evaluation;

  constructor(
    private readonly interpreter: Interpreter,
    private readonly frame: StackFrame,
  ) {
    this.evaluation = new Evaluation(interpreter, frame);
    this.outerConditions = interpreter.conditions.length;
  }

  /** Gives what the statements return. */
  result(statements: readonly Statement[]): Value | undefined {
    const { interpreter, returned } = this;
    interpreter.under([], () => this.block(statements));
    const first = returned[0]?.value ?? null;
    if (returned.every(({ value }) => value === first)) return first;
    return oneOf(returned, { kind: 'variable', name: 'result', line: 1 });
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
        this.returned.push({
          value: statement.value ? this.evaluation.of(statement.value) : null,
          conditions: this.interpreter.conditions.slice(this.outerConditions),
        });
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
    this.frame.variables = survivor?.variables ?? mergeVariables(first, second);
    return undefined;
  }

  /** Runs a block that may not run, and leaves the variables as they were. */
  private attempt(statements: Statement[], condition: string): Branch & { jump: Jump } {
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
    const skipped = { variables: this.frame.variables, conditions: [] };
    this.frame.variables = mergeVariables(skipped, this.attempt(statements, condition));
  }

  private choose({ subject, cases }: StatementOf<'switch'>): Jump {
    const chosen = this.evaluation.choice(
      subject,
      '==',
      cases.map(({ test }) => (test ? [test] : [])),
    );
    if (chosen !== undefined) {
      const jump = this.block(chosen < 0 ? [] : cases.slice(chosen).flatMap(({ body }) => body));
      return jump === 'return' ? jump : undefined;
    }
    for (const { test, body } of cases) {
      const label = test ? printExpression(test) : 'anything else';
      this.maybe(body, `if ${printExpression(subject)} is ${label}`);
    }
    return undefined;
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

  private repeat(loop: StatementOf<'loop'>): Jump {
    const { header, body, setupCount = 0, stepCount = 0 } = loop;
    const steps = header.slice(header.length - stepCount);
    const test = header.slice(setupCount, header.length - stepCount).at(-1);
    for (const part of header.slice(0, setupCount)) this.interpreter.perform(part, this.frame);
    // Only a counting `for` is unrolled: what ends any other loop is rarely in the source.
    for (let pass = 0; test && stepCount > 0 && pass < MAX_PASSES; pass++) {
      const truth = toBoolean(this.evaluation.of(test));
      if (truth === undefined) break;
      const jump = truth ? this.interpreter.under([], () => this.block(body)) : 'break';
      if (jump === 'return') return jump;
      if (jump === 'break') return undefined;
      for (const part of steps) this.interpreter.perform(part, this.frame);
    }
    for (const part of header) {
      if (part.kind !== 'assign') continue;
      this.evaluation.assign(part.target, unknown(part.target));
    }
    return this.maybe(body, 'in a loop');
  }
}

function isFatal(expression: Expression): boolean {
  return (
    expression.kind === 'throw' || (expression.kind === 'other' && expression.construct === 'exit')
  );
}

function mergeVariables(first: Branch, second: Branch): StackFrame['variables'] {
  const merged = new Map([...first.variables, ...second.variables]);
  for (const name of merged.keys()) {
    const valueIn = ({ variables, conditions }: Branch) => ({
      value: variables.get(name) ?? null,
      conditions,
    });
    merged.set(
      name,
      eitherOf(valueIn(first), valueIn(second), { kind: 'variable', name, line: 1 }),
    );
  }
  return merged;
}
