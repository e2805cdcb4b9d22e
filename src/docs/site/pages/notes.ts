// What Signal's attributes say, as entries in a list of facts. Their descriptions are plain text.

import type { ClassNotes, EventNote, MethodNotes } from '../../../frameworks/records.js';
import type { Site } from '../../../model/site.js';
import { type Content, el, joined } from '../html.js';
import type { Page } from '../page.js';
import { described, tagList } from '../widgets.js';

export function classNoteFacts(page: Page, notes: ClassNotes, site: Site) {
  return {
    Tags: [tagList(notes.tags)],
    Priority: [notes.priority !== null && el('code', String(notes.priority))],
    Queue: [notes.queue && el('code', notes.queue)],
    'Listens to': notes.listens_to.map((note) => eventText(page, note, site)),
  };
}

export function methodNoteFacts(page: Page, notes: MethodNotes, site: Site) {
  return {
    Tags: [tagList(notes.route?.tags ?? [])],
    Requires: notes.authorize.map(({ ability, description }) =>
      described(el('code', ability), description),
    ),
    Validates: notes.validates.map(({ field, rules, description }) =>
      described(joined([el('code', field), rules && el('code', rules)], ': '), description),
    ),
    Cached: [notes.cached && cacheText(notes.cached)],
    Emits: notes.emits.map((note) => eventText(page, note, site)),
    'Side effects': notes.side_effects.map(({ description, tags }) =>
      joined([description, tagList(tags)], ' '),
    ),
  };
}

export function thrownByNotes(page: Page, { throws }: MethodNotes, { names }: Site): Content[] {
  return throws.map(({ exception, description }) =>
    described(page.nameLink(exception, names), description),
  );
}

function eventText(page: Page, { event, description, tags }: EventNote, { names }: Site): Content {
  return joined([described(page.nameLink(event, names), description), tagList(tags)], ' ');
}

function cacheText({ ttl, key, description }: NonNullable<MethodNotes['cached']>): Content {
  const lifetime = typeof ttl === 'number' ? `${ttl} s` : el('code', ttl);
  return described(['for ', lifetime, key && [' under ', el('code', key)]], description);
}
