// The sentences on records that no attribute of Signal's documents.

import { groupBy, unique } from '../../collections.js';
import type { Change, SymbolRecord } from '../../diff/change.js';
import { routeLabel } from '../../frameworks/endpoints.js';
import { shortSymbol, splitSymbol } from '../../model/symbols.js';
import { inputClauses, inputSummary } from './input.js';
import { jobName, noteClauses, typeName } from './notes.js';
import { codeList, joinWords, placeOf, type Style } from './style.js';

const MAX_NAMED_HANDLERS = 4;

export function isInferred({ before, after }: Change): boolean {
  const sides = [before, after].filter((record) => record !== null);
  const isDeclared = (record: SymbolRecord) =>
    !record.inferred && ('type' in record || 'route' in record);
  return sides.some(({ inferred }) => inferred) && !sides.some(isDeclared);
}

/** A method, a closure, or a class that is known only by its rules. */
export function isToldAsHandler(change: Change): boolean {
  const record = change.after ?? change.before;
  return (
    isInferred(change) && (change.subject !== 'class' || (!record?.type && !!record?.validates))
  );
}

/** "Added job `SendReminder` on queue `mail`". */
export function describeComponent(change: Change, name: string, style: Style): string {
  const { type = 'unknown', handles = [] } = change.after ?? change.before ?? {};
  const noun = handles.length > 0 ? 'message handler' : typeName(type);
  if (!change.after) return `Removed ${noun} ${name}`;
  const { signature, queue, listens_to: events = [], schedule = [], description } = change.after;
  const subjects = [
    ...events.map(({ event }) => event),
    ...handles.map((message) => message.class),
  ];
  return [
    `Added ${noun} ${name}`,
    signature && signature !== change.symbol && ` as ${style.code(signature)}`,
    subjects.length > 0 && ` for ${codeList(subjects.map(shortSymbol), style)}`,
    queue && ` on queue ${style.code(queue)}`,
    schedule.length > 0 && `, scheduled ${codeList(schedule, style)}`,
    description && `: ${style.prose(description)}`,
  ]
    .filter(Boolean)
    .join('');
}

/** What handlers take and send. Those that changed alike, as by one form request, share a sentence. */
export function describeHandlers(changes: readonly Change[], style: Style): string[] {
  const removed = new Set(
    changes.filter(({ kind }) => kind === 'removed').map(({ symbol }) => symbol),
  );
  const told = changes
    .filter(isToldAsHandler)
    .filter(
      ({ kind, symbol, before }) =>
        kind !== 'removed' || !(before?.endpoints ?? removed.has(splitSymbol(symbol)[0])),
    )
    .map((change) => ({ change, text: handlerClauses(change, style).join('; ') }))
    .filter(({ text }) => text !== '');
  return [...groupBy(told, ({ text }) => text)].map(([text, alike]) => {
    const names = unique(alike.flatMap(({ change }) => namesOf(change, style)));
    if (names.length === 1) return `${names.join()} ${text}`;
    const hidden = names.length > MAX_NAMED_HANDLERS ? names.length - MAX_NAMED_HANDLERS + 1 : 0;
    const shown = hidden > 0 ? [...names.slice(0, -hidden), `${hidden} more`] : names;
    return `Each of ${joinWords(shown)} ${text}`;
  });
}

function namesOf(change: Change, style: Style): string[] {
  const labels = change.after?.endpoints?.map(routeLabel) ?? [shortSymbol(change.symbol)];
  return labels.map((label) => style.reference(label, placeOf(change)));
}

function handlerClauses({ before, after, fields }: Change, style: Style): string[] {
  if (!after) return ['no longer has its validation rules'];
  // Its route has gone, which the sentences on endpoints tell.
  if (before?.endpoints && !after.endpoints) return [];
  if (!before || (after.endpoints && !before.endpoints)) {
    const { validates = [], emits = [], dispatches = [] } = after;
    return [
      validates.length > 0 && inputSummary(validates, style),
      emits.length > 0 &&
        `emits ${codeList(
          emits.map(({ event }) => shortSymbol(event)),
          style,
        )}`,
      dispatches.length > 0 &&
        `dispatches ${codeList(dispatches.map(jobName).map(shortSymbol), style)}`,
    ].filter((clause) => clause !== false);
  }
  const changed = new Set(fields.map(({ field }) => field));
  return [
    ...inputClauses(before.validates ?? [], after.validates ?? [], style),
    ...(['emits', 'dispatches', 'description'] as const)
      .filter((field) => changed.has(field))
      .flatMap((field) => noteClauses(field, before, after, style)),
  ];
}
