import { unique } from '../../../collections.js';
import { ANY_VERB, routeLabel } from '../../../frameworks/endpoints.js';
import type { Access, Endpoint, Guard } from '../../../frameworks/records.js';
import { breakable, type Content, el, joined } from '../html.js';
import type { PageContent } from '../layout.js';
import { anchorOf, type Page } from '../page.js';
import { PATHS } from '../paths.js';
import { badge, described, facetChoice, filterForm, folded, type Row, table } from '../widgets.js';

const MEANINGS: Record<Access, string> = {
  open: 'No guard was found.',
  unknown: 'The source alone does not tell.',
  public: 'Declared open on purpose.',
  authenticated: 'Any user who is signed in.',
  authorized: 'A role or an ability is checked.',
};

function endpointAnchor(endpoint: Endpoint): string {
  return anchorOf('endpoint', routeLabel(endpoint));
}

export function endpointsPage(page: Page): PageContent {
  const { endpoints, warnings } = page.contents.revision.catalogue;
  const levels = Object.keys(MEANINGS).flatMap((level): [string, string][] => {
    const { length } = endpoints.filter(({ access }) => access === level);
    return length > 0 ? [[level, `${level} (${length})`]] : [];
  });
  const verbs = unique(endpoints.flatMap(({ methods }) => methods)).sort();
  const legend = Object.entries(MEANINGS).map(([level, meaning]) =>
    el('div', described(badge(level, level), meaning)),
  );
  const body = [
    el('h1', 'Endpoints'),
    folded('What the access levels mean', el('div.legend', legend)),
    warnings.length > 0 &&
      folded(
        'What could not be read',
        el(
          'ul',
          warnings.map((warning) => el('li', withCodeSpans(warning))),
        ),
      ),
    filterForm(
      'Filter by path, handler or guard',
      facetChoice('access', 'Access', levels),
      facetChoice(
        'method',
        'Method',
        verbs.map((verb) => [verb, verb]),
      ),
    ),
    endpointTable(page, endpoints),
  ];
  return { title: 'Endpoints', body };
}

export function endpointTable(page: Page, endpoints: Endpoint[]): Content {
  const anchors = new Set<string>();
  const rows = endpoints.map((endpoint): Row => {
    const { methods, path, name, handler, access, guards, constraints, file, line } = endpoint;
    const id = anchors.has(endpointAnchor(endpoint)) ? undefined : endpointAnchor(endpoint);
    anchors.add(endpointAnchor(endpoint));
    const cells = [
      el('span.verbs', { id }, methods.join(' ')),
      [
        el('code.path', breakable(path)),
        endpoint.deprecated && [' ', badge('deprecated', 'warning')],
        constraints.map((constraint) => el('small', constraint)),
      ],
      accessBadge(access),
      guards.map((guard) => el('div.guard', guardText(page, guard))),
      page.handlerLink(handler) ?? page.sourceLink(file, line),
    ];
    const facets = { access, method: methods.includes(ANY_VERB) ? '*' : methods.join(' ') };
    const filter = { words: [name, handler].join(' ').trim(), facets };
    return { cells, filter: page.path === PATHS.endpoints ? filter : undefined };
  });
  return table(['Method', 'Path', 'Access', 'Guards', 'Handler'], rows);
}

export function endpointFacts(endpoints: Endpoint[]): Record<string, Content[]> {
  const line = ({ methods, path, access }: Endpoint) =>
    joined(
      [el('span.verbs', methods.join(' ')), el('code', breakable(path)), accessBadge(access)],
      ' ',
    );
  return { Endpoint: endpoints.map(line) };
}

function accessBadge(access: Access): Content {
  return el(`span.badge.${access}`, { title: MEANINGS[access] }, access);
}

function guardText(page: Page, { source, ability, cause, file, line }: Guard): Content {
  const href = page.sourceHref(file, line);
  const origin = el(
    href ? 'a.source' : 'span.source',
    { href, title: `${file}:${line}` },
    breakable(source),
  );
  const isSaid = ability === null || source.endsWith(ability);
  return [
    joined([!isSaid && el('code', breakable(ability)), origin], ' '),
    cause && el('small', withCodeSpans(cause)),
  ];
}

/** The adapters' messages put code between backticks, and are plain text otherwise. */
function withCodeSpans(message: string): Content {
  return message
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? el('code', breakable(part)) : part));
}
