// `try`, `catch` and `finally`.

import type { Attempt, StatementOf } from '../model/flow/client.js';
import { exceptionLineage, mayExtend } from '../model/usage/exceptions.js';
import { sameName } from '../php/names.js';
import type { Catch, Statement } from '../php/syntax.js';
import { childStatements } from '../php/walk.js';
import type { Frame, State, Throw } from './frame.js';
import { FALSE } from './logic.js';
import { READS, term } from './terms.js';

const CATCH_ALL = ['Throwable', 'Exception'];
const CAUGHT = 'is caught by a `catch`';

export function attempt(statement: StatementOf<'try'>, frame: Frame): Attempt<State> {
  const { analysis } = frame;
  const outer = { throws: frame.throws, failure: analysis.failure, failed: frame.failed };
  const origin = frame.originAt(statement.line, 'a call throws', {
    doubt: CAUGHT,
    reads: READS.unseen,
  });
  const failure = statement.catches.length > 0 ? analysis.invent(origin) : outer.failure;
  analysis.failure = failure;
  frame.throws = [];
  const earlierExits = frame.exits.length;
  let fromBody: Throw[] | undefined;

  return {
    enterCatch(clause) {
      if (!fromBody) [fromBody, frame.throws] = [frame.throws, []];
      analysis.failure = outer.failure;
      frame.failed = failure;
      const caught = fromBody.filter((thrown) => catches(clause, thrown, frame));
      fromBody = fromBody.filter((thrown) => thrown.kind === 'failure' || !caught.includes(thrown));
      const starts = caught.map((thrown) => doubted(thrown, CAUGHT, statement.line, frame));
      frame.state = frame.join(frame.where(FALSE), ...starts);
      const [type] = clause.types;
      if (clause.variable) frame.bind(clause.variable, term('$exception', { class: type?.name }));
      return frame.state;
    },
    finish(completed, walkFinally) {
      const uncaught = (fromBody ?? []).filter(({ kind }) => kind !== 'failure');
      const leaving = [...uncaught, ...frame.throws];
      Object.assign(frame, { throws: outer.throws, failed: outer.failed });
      analysis.failure = outer.failure;
      if (!statement.finally.some(returns)) {
        frame.throws.push(...leaving);
        frame.state = walkFinally(completed);
        return;
      }
      const doubt = 'is undone by the `return` in `finally`';
      const discarded = leaving.map((thrown) => doubted(thrown, doubt, statement.line, frame));
      const returned = frame.exits.slice(earlierExits).map(({ state }) => state);
      frame.state = walkFinally(frame.join(completed, ...discarded, ...returned));
    },
  };
}

/** A denial that is caught may still end the request, so its check is doubted and not dropped. */
function doubted(thrown: Throw, doubt: string, line: number, frame: Frame): State {
  if (thrown.refusal !== 'denial') return thrown.state;
  const { logic } = frame;
  const { reach, variables } = thrown.state;
  const goesOn = frame.analysis.invent(frame.originAt(line, 'a denial is caught', { doubt }));
  frame.throws.push({ ...thrown, state: { reach: logic.without(reach, goesOn), variables } });
  return { reach: logic.and(reach, goesOn), variables };
}

function catches({ types }: Catch, thrown: Throw, { analysis }: Frame): boolean {
  if (thrown.kind) return thrown.kind === 'failure';
  const { codebase, vocabulary } = analysis.context;
  const isFrameworks = !thrown.class || vocabulary.denials.includes(thrown.class);
  const isKnown = thrown.refusal === 'denial' && isFrameworks;
  const names = isKnown ? vocabulary.denials : [];
  return types.some(
    ({ name }) =>
      [...CATCH_ALL, ...names].some((known) => sameName(known, name)) ||
      (!isKnown &&
        thrown.class !== undefined &&
        mayExtend(exceptionLineage(thrown.class, codebase), name)),
  );
}

function returns(statement: Statement): boolean {
  return statement.kind === 'return' || childStatements(statement).some(returns);
}
