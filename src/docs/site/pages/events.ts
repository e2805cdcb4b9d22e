import { shortName } from '../../../php/names.js';
import type { EventFlow, Party } from '../events.js';
import { breakable, type Content, el } from '../html.js';
import type { PageContent } from '../layout.js';
import type { Page } from '../page.js';
import { eventPicture, isCrowd } from '../pictures/neighbours.js';
import { badge, described, facts, filterable, filterForm } from '../widgets.js';

export function eventsPage(page: Page): PageContent {
  const body = [
    el('h1', 'Events'),
    el('p.lead', 'Each event, with what emits it on the left and what it reaches on the right.'),
    filterForm('Filter by event, emitter or listener'),
    page.contents.events.map((flow) => eventEntry(page, flow)),
  ];
  return { title: 'Events', body };
}

function eventEntry(page: Page, flow: EventFlow): Content {
  const { name, emitters, listeners } = flow;
  const title = flow.class
    ? page.classLink(flow.class)
    : el('code', { title: name }, breakable(shortName(name)));
  const description =
    flow.class && page.contents.classes.componentOf(flow.class)?.notes.description;
  // A list stands below the picture only where it says more.
  const listed = (parties: Party[]) =>
    isCrowd(parties) || parties.some((party) => party.description)
      ? parties.map((party) => partyText(page, party))
      : [];
  return el(
    'article.member',
    filterable({ words: [flow, ...emitters, ...listeners].map((one) => one.name).join(' ') }),
    el('header', el('h2', title, listeners.length === 0 && [' ', badge('no listener found')])),
    description && el('p', description),
    eventPicture(page, flow),
    facts({ 'Emitted by': listed(emitters), Reaches: listed(listeners) }),
  );
}

function partyText(page: Page, { name, class: phpClass, method, description }: Party): Content {
  return described(phpClass ? page.classLink(phpClass, method) : page.nameLink(name), description);
}
