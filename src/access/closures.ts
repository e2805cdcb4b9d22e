import { memoize, unique } from '../collections.js';
import type { ExpressionOf } from '../php/syntax.js';
import { walkExpression } from '../php/walk.js';
import { Frame } from './frame.js';
import { declaredTerm } from './parameters.js';
import { NULL, type Term, term } from './terms.js';

const MAX_NESTING = 12;

/** It is about the parameters that its code mentions. */
export function closureTerm(expression: ExpressionOf<'closure'>, { state, site }: Frame): Term {
  const roots = unique(
    variablesIn(expression).flatMap((name) => state.variables.get(name)?.roots ?? []),
  );
  return term('a closure', { role: 'object', roots, closure: { expression, site } });
}

const variablesIn = memoize((closure: ExpressionOf<'closure'>) => {
  const names: string[] = [];
  walkExpression(closure, (part) => {
    if (part.kind === 'variable') names.push(part.name);
  });
  return names;
});

/** Runs a closure with the variables of the code that calls it. */
export function callClosure(callee: Term, given: readonly Term[], caller: Frame): Term {
  const { analysis } = caller;
  if (!callee.closure || analysis.runningClosures >= MAX_NESTING) return NULL;
  const { expression, site } = callee.closure;
  const { declaration, references = [] } = expression;
  const frame = new Frame(analysis, site, caller.self, caller.state, caller.stack);
  frame.failed = caller.failed;
  declaration.parameters.forEach((parameter, index) => {
    frame.bind(parameter.name, given[index] ?? declaredTerm(parameter, site, analysis));
  });
  analysis.runningClosures++;
  frame.run(declaration.body ?? []);
  analysis.runningClosures--;
  takeOver(frame, caller, (name) => references.includes(name) || name.startsWith('this->'));
  return frame.result();
}

/** For a closure that is stored, or handed to code that is not followed. */
export function mayCall(callee: Term, line: number, frame: Frame, given: Term[] = []): void {
  const doubt = 'stands in a closure that may never be called';
  const isCalled = frame.analysis.invent(frame.originAt(line, 'a closure is called', { doubt }));
  const before = frame.state;
  const [called, skipped] = frame.split(isCalled);
  frame.state = called;
  callClosure(callee, given, frame);
  // A callback that is registered for later protects nothing that follows it here.
  frame.state = frame.observer && given.length === 0 ? before : frame.join(frame.state, skipped);
}

/** Lets a caller go on from the ends of a callee, with the variables that the two share. */
export function takeOver(callee: Frame, caller: Frame, isShared: (name: string) => boolean): void {
  const own = caller.state.variables;
  const ends = callee.exits.map(({ state }) => {
    let variables: Map<string, Term> | undefined;
    state.variables.forEach((value, name) => {
      if (isShared(name) && own.get(name) !== value) (variables ??= new Map(own)).set(name, value);
    });
    return { reach: state.reach, variables: variables ?? own };
  });
  for (const thrown of callee.throws) {
    caller.throws.push({ ...thrown, state: { reach: thrown.state.reach, variables: own } });
  }
  caller.end();
  caller.state = caller.join(caller.state, ...ends);
}
