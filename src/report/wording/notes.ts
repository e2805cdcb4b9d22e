import { isDeepStrictEqual } from 'node:util';
import type { ClassExtras, MethodExtras } from '../../frameworks/inferred/records.js';
import type { ClassNotes, ComponentType, MethodNotes } from '../../frameworks/records.js';
import { shortSymbol } from '../../model/symbols.js';
import { abilityClause } from './endpoints.js';
import { codeList, difference, quote, type Style } from './style.js';

type Notes = ClassNotes & MethodNotes & Required<ClassExtras & MethodExtras>;
export type NoteField = keyof Notes;

/** The clauses that tell how one field changed. Each follows the symbol's name. */
type Wording<Value> = (
  before: Value | undefined,
  after: Value | undefined,
  style: Style,
) => string[];

const WORDINGS: { [Field in NoteField]: Wording<Notes[Field]> } = {
  authorize(before = [], after = [], style) {
    const abilities = (list: Notes['authorize']) => list.map(({ ability }) => ability);
    const clause = abilityClause(abilities(before), abilities(after), style);
    return [clause || 'describes its abilities differently'];
  },
  deprecated(before, after, style) {
    if (!after) return ['is no longer deprecated'];
    const since = after.since && ` since ${style.prose(after.since)}`;
    return [`is ${before ? 'still' : 'now'} deprecated${since}${reasonOf(after, style)}`];
  },
  internal(before, after, style) {
    if (!after) return ['is no longer internal'];
    return [`is ${before ? 'still' : 'now'} internal${reasonOf(after, style)}`];
  },
  type(before = 'unknown', after = 'unknown') {
    return [`changed from ${typeName(before)} to ${typeName(after)}`];
  },
  route(before, after, style) {
    if (!after) return ['no longer documents a route'];
    if (before?.method !== after.method || before.path !== after.path) {
      return [`now documents the route ${style.code(`${after.method} ${after.path}`)}`];
    }
    return before.description === after.description || !after.description
      ? ['describes its route differently']
      : [`now describes its route as ${quote(after.description, style)}`];
  },
  description: (_, after, style) => [
    after ? `is now described as ${quote(after, style)}` : 'has lost its description',
  ],
  cached(before, after, style) {
    if (!after) return ['is no longer cached'];
    if (before?.ttl !== after.ttl) {
      const { ttl } = after;
      return [`is now cached for ${typeof ttl === 'number' ? ttl : style.code(ttl)} seconds`];
    }
    return before.key === after.key
      ? ['describes its cache differently']
      : [`is now cached under ${after.key ? style.code(after.key) : 'no key'}`];
  },
  priority: setting('priority'),
  queue: setting('queue'),
  signature: setting('signature'),
  schedule: list('runs', (timing) => timing),
  handles: list('handles', (message) => message.class, shortSymbol),
  dispatches: list('dispatches', jobName, shortSymbol),
  validates: list('validates', ({ field, rules }) => (rules ? `${field}: ${rules}` : field)),
  depends_on: list('depends on', (dependency) => dependency.class, shortSymbol),
  listens_to: list('listens to', ({ event }) => event, shortSymbol),
  emits: list('emits', ({ event }) => event, shortSymbol),
  throws: list('throws', ({ exception }) => exception, shortSymbol),
  side_effects: list('has the side effect', ({ description }) => description),
  tags: list('has the tag', (tag) => tag),
};

export const NOTE_FIELDS = Object.keys(WORDINGS) as readonly NoteField[];

export function noteClauses<Field extends NoteField>(
  field: Field,
  before: Partial<Notes>,
  after: Partial<Notes>,
  style: Style,
): string[] {
  return WORDINGS[field](before[field], after[field], style);
}

export function typeName(type: ComponentType): string {
  return type === 'unknown' ? 'class' : type.replace('_', ' ');
}

export function jobName({ class: name, queue }: Notes['dispatches'][number]): string {
  return queue ? `${name} on ${queue}` : name;
}

function reasonOf({ reason }: { reason: string }, style: Style): string {
  return reason && ` (${style.prose(reason)})`;
}

function setting(noun: string): Wording<string | number | null> {
  return (_, after = null, style) => [
    after === null ? `no longer has a ${noun}` : `now has the ${noun} ${style.code(String(after))}`,
  ];
}

function list<Item>(
  verb: string,
  nameOf: (item: Item) => string,
  shorten = (name: string) => name,
): Wording<Item[]> {
  return (before = [], after = [], style) => {
    const gained = difference(after.map(nameOf), before.map(nameOf));
    const lost = difference(before.map(nameOf), after.map(nameOf));
    if (gained.length + lost.length === 0) {
      const reworded = after.filter((item) => !before.some((old) => isDeepStrictEqual(old, item)));
      const names = codeList(reworded.map(nameOf).map(shorten), style);
      return names ? [`has new notes on ${names}`] : [];
    }
    // A class that only changed its namespace needs its full name to be told from the old one.
    const isAmbiguous = difference(gained.map(shorten), lost.map(shorten)).length < gained.length;
    const show = (names: string[]) => codeList(isAmbiguous ? names : names.map(shorten), style);
    if (lost.length === 0) return [`now ${verb} ${show(gained)}`];
    if (gained.length === 0) return [`no longer ${verb} ${show(lost)}`];
    return [`now ${verb} ${show(gained)} instead of ${show(lost)}`];
  };
}
