// The control flow between statements: the one place that knows it.

import type { Statement } from '../../php/syntax.js';
import { branchOn, branchOnCase } from './branches.js';
import type { FlowClient, JumpTarget, StatementOf } from './client.js';

export function walkBlock<State>(block: readonly Statement[], client: FlowClient<State>): void {
  for (const statement of block) client.visit(statement, () => walkStatement(statement, client));
}

function walkFrom<State>(start: State, block: Statement[], client: FlowClient<State>): State {
  client.state = start;
  walkBlock(block, client);
  return client.state;
}

function walkStatement<State>(statement: Statement, client: FlowClient<State>): void {
  switch (statement.kind) {
    case 'expression':
      return client.evaluate(statement.value);
    case 'return':
      client.returns(statement);
      return client.end();
    case 'if': {
      const [whenTrue, whenFalse] = branchOn(statement.condition, client);
      const afterThen = walkFrom(whenTrue, statement.then, client);
      client.state = client.join(afterThen, walkFrom(whenFalse, statement.otherwise, client));
      return;
    }
    case 'switch':
      return walkSwitch(statement, client);
    case 'foreach':
      return walkForeach(statement, client);
    case 'loop':
      return walkLoop(statement, client);
    case 'try':
      return walkTry(statement, client);
    case 'other':
      return walkOther(statement, client);
    default:
      return;
  }
}

/** A case is tested just before its body is walked, so that a client meets them in that order. */
function walkSwitch<State>({ subject, cases }: StatementOf<'switch'>, client: FlowClient<State>) {
  client.evaluate(subject);
  let unmatched = client.state;
  const entries: (State | undefined)[] = [];
  const testUpTo = (last: number) => {
    for (const { test } of cases.slice(entries.length, last + 1)) {
      client.state = unmatched;
      entries.push(test && branchOnCase(subject, test, client));
      unmatched = client.state;
    }
  };
  const ends: State[] = [];
  const { breaks, continues } = collectJumps(client, () => {
    cases.forEach(({ test, body }, index) => {
      testUpTo(test ? index : cases.length);
      const start = client.join(entries[index] ?? unmatched, ...ends.splice(0));
      ends.push(walkFrom(start, body, client));
    });
  });
  const skips = cases.some(({ test }) => !test) ? [] : [unmatched];
  const [first = unmatched, ...others] = [...ends, ...breaks, ...continues, ...skips];
  client.state = client.join(first, ...others);
}

function walkForeach<State>(loop: StatementOf<'foreach'>, client: FlowClient<State>): void {
  const iteration = client.iterate(loop);
  const round = (index: number) => [iteration.next(index), ...walkLoopBody(loop.body, client)];
  if (iteration.length === undefined) return client.repeat(() => round(0));
  const exits = Array.from({ length: iteration.length }, (_, index) => round(index)).flat();
  client.state = client.join(client.state, ...exits);
}

function walkLoop<State>(loop: StatementOf<'loop'>, client: FlowClient<State>): void {
  const { header, setupCount = 0, stepCount = 0, bodyFirst, body } = loop;
  const tests = header.slice(setupCount, header.length - stepCount);
  const test = (): State[] => {
    const last = tests.at(-1);
    for (const expression of tests.slice(0, -1)) client.evaluate(expression);
    if (!last) return [];
    const [whenTrue, whenFalse] = branchOn(last, client);
    client.state = whenTrue;
    return [whenFalse];
  };
  for (const expression of header.slice(0, setupCount)) client.evaluate(expression);
  client.repeat(() => {
    const exits = [...(bodyFirst ? [] : test()), ...walkLoopBody(body, client)];
    for (const expression of header.slice(header.length - stepCount)) client.evaluate(expression);
    return bodyFirst ? [...exits, ...test()] : exits;
  });
}

/** Gives the states that break out. */
function walkLoopBody<State>(body: Statement[], client: FlowClient<State>): State[] {
  const { breaks, continues } = collectJumps(client, () => walkBlock(body, client));
  client.state = client.join(client.state, ...continues);
  return breaks;
}

function collectJumps<State>(client: FlowClient<State>, walk: () => void): JumpTarget<State> {
  const target: JumpTarget<State> = { breaks: [], continues: [] };
  client.jumpTargets.push(target);
  walk();
  client.jumpTargets.pop();
  return target;
}

function walkTry<State>(statement: StatementOf<'try'>, client: FlowClient<State>): void {
  const attempt = client.attempt(statement);
  const completed = walkFrom(client.state, statement.body, client);
  const caught = statement.catches.map((clause) =>
    walkFrom(attempt.enterCatch(clause), clause.body, client),
  );
  attempt.finish(client.join(completed, ...caught), (start) =>
    walkFrom(start, statement.finally, client),
  );
}

function walkOther<State>(statement: StatementOf<'other'>, client: FlowClient<State>): void {
  const { construct, operands } = statement;
  if (construct !== 'break' && construct !== 'continue') return client.execute(statement);
  const levels = operands[0]?.kind === 'int' ? Number(operands[0].digits) : 1;
  client.jumpTargets.at(-levels)?.[`${construct}s`].push(client.join(client.state));
  client.end();
}
