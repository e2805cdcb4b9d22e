// Follows a request through statements.

import { bodyOf } from '../../model/members.js';
import { sameName } from '../../php/names.js';
import type { Catch, Expression, Statement } from '../../php/syntax.js';
import { walkExpression } from '../../php/walk.js';
import { branch, type Way } from './branches.js';
import { runCall } from './calls.js';
import { returnAsIf, switchAsIf } from './choices.js';
import { denies, run, runAll, stop, test } from './expressions.js';
import { type Frame, helperFor, isCall, subjectsOf } from './frame.js';
import { UNKNOWN_LOCAL } from './locals.js';
import {
  enforce,
  forgetAsked,
  join,
  joinAll,
  type Path,
  type Reached,
  settle,
  withLocal,
} from './path.js';
import { isDenial, isNotice, isRefusal, isResponse, refusalIn } from './responses.js';

type StatementOf<Kind> = Extract<Statement, { kind: Kind }>;

const CATCH_ALL = ['Throwable', 'Exception'];

export function runBlock(block: readonly Statement[], start: Reached, frame: Frame): Reached {
  let path = start;
  for (let index = 0; path && index < block.length; index++) {
    const statement = switchAsIf(block[index] as Statement);
    if (statement.kind !== 'if') {
      path = runStatement(statement, path, frame);
      continue;
    }
    const rest = block.slice(index + 1);
    const isAllThereIs = frame.responds && refusalIn(rest) !== undefined;
    if (isOnlyWayOn(statement, rest, path, frame)) {
      return runIf({ ...statement, otherwise: rest }, path, frame);
    }
    path = runIf(statement, path, frame, isAllThereIs);
  }
  return path;
}

/** `if (allowed) { …; return …; } throw …;` is an `if` with an `else`. */
function isOnlyWayOn(statement: StatementOf<'if'>, rest: Statement[], path: Path, frame: Frame) {
  if (statement.otherwise.length > 0 || statement.then.at(-1)?.kind !== 'return') return false;
  if (frame.responds && refusalIn(rest)) return true;
  return rest.length === 1 && endsInDenial(rest, path, frame);
}

function runStatement(statement: Statement, path: Path, frame: Frame): Reached {
  switch (statement.kind) {
    case 'expression':
      return run(statement.value, path, frame);
    case 'return':
      return runReturn(statement.value, path, frame);

    case 'switch':
      return runSwitch(statement, path, frame);
    case 'foreach': {
      const { source, item, body } = statement;
      const start = run(source, path, frame);
      const local = { ...UNKNOWN_LOCAL, subjects: subjectsOf([source], path, frame) };
      return runLoop(
        body,
        item.kind === 'variable' ? withLocal(start, item.name, local) : start,
        frame,
      );
    }
    case 'loop':
      return runLoop(statement.body, runAll(statement.header, path, frame), frame);
    case 'try':
      return runTry(statement, path, frame);
    case 'other':
      return runAll(statement.operands, path, frame);
    default:
      return path;
  }
}

function runReturn(value: Expression | undefined, path: Path, frame: Frame): Reached {
  const { returns, responds } = frame;
  const decides = (outcome: Expression) =>
    !responds || isRefusal(outcome) || frame.dialect.refuses?.(outcome) === true;
  const choice = value && returnAsIf(value, decides);
  if (choice) return runIf(choice, path, frame);
  if (!value) {
    returns.ifFalse.push(path);
  } else if (responds && (isDenial(value) || frame.dialect.refuses?.(value))) {
    stop(path, frame);
  } else if (!responds && isResponse(value)) {
    returns.ifTrue.push(run(value, path, frame));
  } else {
    const isDelegated = responds && isCall(value);
    const fork = isDelegated ? runCall(value, path, frame, true) : test(value, path, frame);
    const isAnswer = responds && !isDelegated;
    returns.ifTrue.push(isAnswer ? settle(path, join(fork.ifTrue, fork.ifFalse)) : fork.ifTrue);
    if (!isAnswer) returns.ifFalse.push(fork.ifFalse);
  }
  return undefined;
}

/** A branch that only turns the request away is no way past a later guard. */
function runBranch(block: readonly Statement[], path: Path, frame: Frame): Reached {
  const isTurnedAway = frame.responds && !path.wrote && refusalIn(block) !== undefined;
  if (isTurnedAway) return stop(path, frame);
  const works = block.some((statement) => statement.kind === 'expression' && !isNotice(statement));
  return runBlock(block, path, works ? { ...frame, isInWorkingBranch: true } : frame);
}

/** After a branch has done its work, a choice between two redirects is its answer. */
function onlyChoosesAnswer({ then, otherwise }: StatementOf<'if'>, frame: Frame): boolean {
  if (!frame.isInWorkingBranch) return false;
  return [then, otherwise].map(refusalIn).every((answer) => answer && !isDenial(answer));
}

/** `isAllThereIs`: only a redirect follows, so a check here decides whether anything is done. */
function runIf(statement: StatementOf<'if'>, path: Path, frame: Frame, isAllThereIs = false) {
  const runWay = onlyChoosesAnswer(statement, frame) ? runBlock : runBranch;
  const way = (block: Statement[]): Way => ({
    denies: endsInDenial(block, path, frame),
    run(start) {
      if (passesOnResponse(statement.condition, block, start, frame)) return stop(start, frame);
      const { ifTrue: returns } = frame.returns;
      const earlier = returns.length;
      const end = runWay(
        block,
        isAllThereIs ? (enforce(path, start, path) ?? start) : start,
        frame,
      );
      // The branch may run to its end, so its condition only added something for some users.
      if (end && frame.responds) {
        returns.push(...returns.splice(earlier).map((exit) => forgetAsked(path, exit)));
      }
      return end;
    },
  });
  return branch(statement.condition, [way(statement.then), way(statement.otherwise)], path, frame);
}

/** `if ($response = $this->check()) return $response;` */
function passesOnResponse(condition: Expression, [only]: Statement[], path: Path, frame: Frame) {
  const value = frame.responds && only?.kind === 'return' ? only.value : undefined;
  if (value?.kind !== 'variable' || !path.locals.get(value.name)?.isFromHelper) return false;
  let isTested = false;
  walkExpression(condition, (part) => {
    isTested ||= part.kind === 'variable' && part.name === value.name;
  });
  return isTested;
}

function endsInDenial(block: Statement[], path: Path, frame: Frame, followsHelper = true): boolean {
  const last = block.at(-1);
  const value = last?.kind === 'expression' || last?.kind === 'return' ? last.value : undefined;
  if (!value) return false;
  if (denies(value, path, frame)) return true;
  if (last?.kind === 'return') return frame.responds && isDenial(value);
  const helper = followsHelper && isCall(value) ? helperFor(value, frame) : undefined;
  return helper !== undefined && endsInDenial(bodyOf(helper) ?? [], path, frame, false);
}

function runSwitch({ subject, cases }: StatementOf<'switch'>, path: Path, frame: Frame): Reached {
  const start = run(subject, path, frame);
  if (!start) return undefined;
  const ends = cases
    .filter(({ body }, index) => body.length > 0 || index === cases.length - 1)
    .map(({ body }) => runBranch(body, start, frame));
  const hasDefault = cases.some((entry) => !entry.test);
  return joinAll(hasDefault ? ends : [start, ...ends]);
}

function runLoop(body: Statement[], start: Reached, frame: Frame): Reached {
  return join(start, runBlock(body, start, frame), 'stands in a loop that may never run');
}

function runTry(statement: StatementOf<'try'>, path: Path, frame: Frame): Reached {
  const { ifTrue, ifFalse } = frame.returns;
  const [trueBefore, falseBefore] = [ifTrue.length, ifFalse.length];
  const end = runBlock(statement.body, path, frame);
  const tried = joinAll([end, ...ifTrue.slice(trueBefore), ...ifFalse.slice(falseBefore)]);

  const swallowed = tried && join(path, tried, 'is caught by a `catch`');
  const ends = statement.catches.map((clause) => {
    const start = (catchesDenial(clause, frame) ? swallowed : tried) ?? path;
    const last = clause.body.at(-1);
    const refuses =
      frame.responds && last?.kind === 'return' && last.value && isRefusal(last.value);
    return refuses ? stop(start, frame) : runBlock(clause.body, start, frame);
  });
  const after = joinAll([...ends, end], 'is caught by a `catch`');
  const discards = statement.finally.some(({ kind }) => kind === 'return');
  const start = discards ? join(path, after, 'is undone by the `return` in `finally`') : after;
  return runBlock(statement.finally, start, frame);
}

function catchesDenial({ types }: Catch, { dialect }: Frame): boolean {
  const denials = [...CATCH_ALL, ...dialect.denials];
  return types.some(({ name }) => denials.some((denial) => sameName(denial, name)));
}
