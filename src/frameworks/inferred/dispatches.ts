// The events, jobs and messages that a handler sends off.

import { sortedBy, unique, uniqueBy } from '../../collections.js';
import { classNameAt } from '../../model/site.js';
import { printExpression } from '../../php/print.js';
import type { Expression } from '../../php/syntax.js';
import type { MethodNotes } from '../records.js';
import { argumentOf, calledName, chainOf, classesOf, isThis, type Located } from './invocation.js';
import { knownText } from './partial-evaluation.js';
import { chosenQueue } from './queues.js';
import type { MethodExtras } from './records.js';
import { roleOf } from './roles.js';

const DISPATCH = /^dispatch(?:_?sync|_?now|afterresponse|if|unless)?$/;
const FACADE = /^(?:Illuminate\\Support\\Facades\\)?(Event|Bus|Queue)$/;
const QUEUEING = /^(?:chain|batch|push|pushon|later|lateron|bulk)$/;

interface Sent {
  name: string;
  isEvent: boolean;
}

export function dispatchesIn(
  calls: Located[],
): Pick<MethodNotes & MethodExtras, 'emits' | 'dispatches'> {
  const sent = calls.flatMap((call) => sentBy(call).map((one) => ({ ...one, call })));
  const events = unique(sent.filter(({ isEvent }) => isEvent).map(({ name }) => name));
  const queueings = calls.filter(({ expression }) => calledName(expression) === 'onqueue');
  const jobs = sent
    .filter(({ isEvent }) => !isEvent)
    .map(({ name, call: { expression: call } }) => {
      // `dispatch($job)->onQueue()` or `dispatch($job->onQueue())`.
      const job = argumentOf(call, 'job', 0);
      const chosen = queueings.find(
        ({ expression }) =>
          chainOf(expression).includes(call) || (job && chainOf(job).includes(expression)),
      );
      const queue = chosen && chosenQueue(chosen);
      return { class: name, ...(queue && { queue }) };
    });
  const keyOf = (job: object) => JSON.stringify(job);
  return {
    emits: events.sort().map((event) => ({ event, description: '', tags: [] })),
    dispatches: sortedBy(uniqueBy(jobs, keyOf), keyOf),
  };
}

function sentBy({ expression: call, invocation }: Located): Sent[] {
  const name = calledName(call);
  const { site } = invocation;
  const given = (position: number) => argumentOf(call, '', position);
  const objects = (expression: Expression | undefined) =>
    (expression ? classesOf({ expression, invocation }) : []).filter(
      (one) => !/Interface$|\\Envelope$/.test(one),
    );
  const jobs = (...values: (Expression | undefined)[]) =>
    values.flatMap(objects).map((job) => ({ name: job, isEvent: false }));
  const events = (value: Expression | undefined) => {
    const classes = objects(value);
    const names = classes.length > 0 ? classes : [knownText(value, invocation) ?? []].flat();
    return names.map((event) => ({ name: event, isEvent: true }));
  };
  const isEventClass = (className: string) => {
    const found = site.codebase.findClass(className);
    return found ? roleOf(found) === 'event' : /\\Events?\\|Event$/.test(className);
  };

  if (call.kind === 'call') {
    if (name === 'event' || name === 'broadcast') return events(given(0));
    return DISPATCH.test(name) ? jobs(given(0)) : [];
  }
  if (call.kind === 'staticCall' && call.class.kind === 'class') {
    const facade = FACADE.exec(call.class.name)?.[1];
    if (facade === 'Event') return name === 'dispatch' ? events(given(0)) : [];
    if (facade) return DISPATCH.test(name) || QUEUEING.test(name) ? jobs(given(0), given(1)) : [];
    const sender = classNameAt(call.class.name, site);
    if (!sender || !(DISPATCH.test(name) || name === 'withchain')) return [];
    const chained = name === 'withchain' ? jobs(given(0)) : [];
    return [{ name: sender, isEvent: isEventClass(sender) }, ...chained];
  }
  if (call.kind !== 'methodCall' || !(DISPATCH.test(name) || name === 'dispatchmessage')) return [];

  const dispatcher = [...objects(call.receiver), printExpression(call.receiver)].join(' ');
  const isForEvents =
    !isThis(call.receiver) && /event|dispatcher/i.test(dispatcher) && !/bus/i.test(dispatcher);
  if (!isForEvents)
    return objects(given(0)).map((one) => ({ name: one, isEvent: isEventClass(one) }));
  // Symfony's second argument names the event, and Laravel's is its payload.
  const [first, second] = [argumentOf(call, 'event', 0), argumentOf(call, 'eventName', 1)];
  const label = objects(first).length > 0 ? knownText(second, invocation) : undefined;
  return label ? [{ name: label, isEvent: true }] : events(first);
}
