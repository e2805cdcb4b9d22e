// What Signal's attributes say or would say, as entries in a list of facts. Their descriptions are plain text.

import type {
  DocumentedComponent,
  DocumentedMethod,
  Provenance,
} from '../../../frameworks/inferred/records.js';
import type { EventNote, MethodNotes } from '../../../frameworks/records.js';
import { parseDocblock } from '../../../php/docblock.js';
import type { Docblock, NameScope } from '../../../php/facts.js';
import { type Content, el, joined } from '../html.js';
import type { Page } from '../page.js';
import { badge, described, facts, tagList } from '../widgets.js';

/** Where a name in a note may be short. */
interface Scope {
  names?: NameScope;
}

export function inferredBadge({ inferred, inferred_notes: added }: Provenance = {}): Content {
  return inferred ? badge('inferred') : added && badge(`inferred: ${added.join(', ')}`);
}

/** An inferred description is mostly the docblock's summary, which the page shows anyway. */
export function isOwnDescription(
  notes: (Provenance & { description?: string }) | undefined,
  doc: Docblock | undefined,
): boolean {
  if (!notes?.description) return false;
  return (
    !(notes.inferred ?? notes.inferred_notes) || notes.description !== parseDocblock(doc).summary
  );
}

export function classNoteFacts(page: Page, notes: DocumentedComponent['notes'], site: Scope) {
  return {
    Tags: [tagList(notes.tags)],
    Priority: [notes.priority !== null && el('code', String(notes.priority))],
    Queue: [notes.queue && el('code', notes.queue)],
    Signature: [notes.signature && el('code', notes.signature)],
    Schedule: (notes.schedule ?? []).map((timing) => el('code', timing)),
    Handles: (notes.handles ?? []).map((message) => page.nameLink(message.class)),
    'Listens to': notes.listens_to.map((note) => eventText(page, note, site)),
  };
}

export function methodNoteFacts(page: Page, notes: DocumentedMethod['notes'], site: Scope) {
  const { validates, emits, dispatches = [] } = notes;
  return {
    Tags: [tagList(notes.route?.tags ?? [])],
    Requires: notes.authorize.map(({ ability, description }) =>
      described(el('code', ability), description),
    ),
    Validates: validates.map(({ field, rules, description }) =>
      described(joined([el('code', field), rules && el('code', rules)], ': '), description),
    ),
    Cached: [notes.cached && cacheText(notes.cached)],
    Emits: emits.map((note) => eventText(page, note, site)),
    Dispatches: dispatches.map(({ class: job, queue }) => [
      page.nameLink(job),
      queue && [' on queue ', el('code', queue)],
    ]),
    'Side effects': notes.side_effects.map(({ description, tags }) =>
      joined([description, tagList(tags)], ' '),
    ),
    Origin: [validates.length + emits.length + dispatches.length > 0 && inferredBadge(notes)],
  };
}

/** For a record that has no declaration on the page: a closure, or a method that is inherited. */
export function recordEntry(
  name: string,
  description: string | undefined,
  terms: Record<string, Content[]>,
): Content {
  return el(
    'article.member',
    el('header', el('h3', el('code', name))),
    description && el('p', description),
    facts(terms),
  );
}

export function thrownByNotes(page: Page, { throws }: MethodNotes, { names }: Scope): Content[] {
  return throws.map(({ exception, description }) =>
    described(page.nameLink(exception, names), description),
  );
}

function eventText(page: Page, { event, description, tags }: EventNote, { names }: Scope): Content {
  return joined([described(page.nameLink(event, names), description), tagList(tags)], ' ');
}

function cacheText({ ttl, key, description }: NonNullable<MethodNotes['cached']>): Content {
  const lifetime = typeof ttl === 'number' ? `${ttl} s` : el('code', ttl);
  return described(['for ', lifetime, key && [' under ', el('code', key)]], description);
}
