import type { Iteration, StatementOf } from '../model/flow/client.js';
import { isKind } from '../model/value.js';
import { assign } from './assignments.js';
import { truthOf } from './truth.js';
import { evaluateTerm } from './expressions.js';
import type { Frame, State } from './frame.js';
import { FALSE } from './logic.js';
import { constant, derived, listOf, recordOf, type Term } from './terms.js';

const MAX_UNROLLED_ITEMS = 8;
const LOOP_DOUBT = 'stands in a loop that may never run';

export function iterate(loop: StatementOf<'foreach'>, frame: Frame): Iteration<State> {
  const source = evaluateTerm(loop.source, frame);
  const bindItem = (key: Term, item: Term) => {
    if (loop.key) assign(loop.key, key, frame);
    assign(loop.item, item, frame);
  };
  const { items, constant: known } = source;
  const length = items?.length ?? (isKind(known, 'array') ? known.entries.size : Infinity);
  if (length <= MAX_UNROLLED_ITEMS && frame.jumpTargets.length < 2) {
    const keys = isKind(known, 'array') ? [...known.entries.keys()].map(constant) : [];
    const values = listOf(source);
    const next = (index: number) => {
      bindItem(
        keys[index] ?? items?.[index]?.key ?? constant(BigInt(index)),
        values[index] as Term,
      );
      return frame.where(FALSE);
    };
    return { length, next };
  }
  const hasItems = hasItemsFormula(source, loop.line, frame);
  return {
    next() {
      const [entered, skipped] = frame.split(hasItems);
      frame.state = entered;
      bindItem(derived(`key of ${source.text}`, [source]), itemOf(source));
      return skipped;
    },
  };
}

/** It is the list's own truth, so that a test for an empty list before the loop counts. */
function hasItemsFormula(source: Term, line: number, frame: Frame) {
  const { conditions } = frame.analysis;
  const known = conditions.atoms.length;
  const truth = truthOf(source, line, frame);
  for (const origin of conditions.origins.slice(known)) origin.doubt = LOOP_DOUBT;
  return truth;
}

export function itemOf(list: Term): Term {
  const text = `${list.text}[]`;
  const item = derived(text, [list], { class: list.query?.model ?? recordOf(list)?.class });
  if (list.owner === 'user') return Object.assign(item, { owner: 'user', path: list.path });
  item.owner = { id: text, class: item.class, parameters: item.roots };
  return item;
}

/** A second round is needed only where the first changed a flag that the body may read. */
export function repeat(round: () => State[], frame: Frame): void {
  const entry = frame.state;
  const exits = round();
  const changedFlag = [...entry.variables].some(
    ([name, value]) =>
      typeof value.constant === 'boolean' && frame.state.variables.get(name) !== value,
  );
  if (changedFlag && frame.jumpTargets.length < 2) {
    const again = frame.analysis.invent(frame.originAt(0, 'another round', { doubt: LOOP_DOUBT }));
    const [repeated, done] = frame.split(again);
    frame.state = repeated;
    exits.push(done, ...round());
  }
  frame.state = frame.join(frame.state, ...exits);
}
