import { sortedBy } from '../../../collections.js';
import { documentationOf } from '../../../frameworks/inferred/index.js';
import { foldCase } from '../../../php/names.js';
import { sectionsOf } from '../../sections.js';
import { type Content, el } from '../html.js';
import type { PageContent } from '../layout.js';
import { hasContent, lineOf } from '../namespaces.js';
import type { Page } from '../page.js';
import { PATHS } from '../paths.js';
import { introduction } from '../prose.js';
import { commaList, facts, section } from '../widgets.js';
import { namespaceTable } from './namespace.js';
import { classNoteFacts, methodNoteFacts, recordEntry } from './notes.js';

export function homePage(page: Page): PageContent {
  const { name, revision, namespaces, classes, dependencies, events } = page.contents;
  const { main } = namespaces;
  const { description } = revision.codebase.composer;
  const way = lineOf(main);
  const listed = way.flatMap((step) => [
    ...(hasContent(step) ? [step] : []),
    ...step.children.filter((child) => !way.includes(child)),
  ]);
  const { components, closures } = documentationOf(revision);
  const commands = components.filter((component) => !classes.named(component.name));
  const tile = (href: string, total: number, one: string, many = `${one}s`) =>
    total > 0 && el('a', { href }, el('strong', String(total)), ` ${total === 1 ? one : many}`);
  const body = [
    el('h1', name),
    description && el('p.lead', description),
    el(
      'div.tiles',
      tile('#namespaces', classes.all.length, 'class', 'classes'),
      tile(page.href(PATHS.endpoints), revision.catalogue.endpoints.length, 'endpoint'),
      tile(page.href(PATHS.dependencies), dependencies.all.length, 'dependency', 'dependencies'),
      tile(page.href(PATHS.events), events.length, 'event'),
    ),
    introduction(page, main),
    section(
      'Namespaces',
      namespaceTable(
        page,
        sortedBy(listed, (one) => foldCase(one.name)),
      ),
    ) ?? el('p', 'The inputs declare nothing yet.'),
    section('Components', componentFacts(page)),
    section(
      'Commands without a class',
      commands.map(({ name, notes }) =>
        recordEntry(name, notes.description, classNoteFacts(page, notes, {})),
      ),
    ),
    section(
      'Routes to closures',
      closures.map(({ name, notes }) =>
        recordEntry(name, undefined, methodNoteFacts(page, notes, {})),
      ),
    ),
  ];
  return { title: name, body };
}

function componentFacts(page: Page): Content {
  const described = documentationOf(page.contents.revision).components.filter(
    ({ notes }) => notes.type !== 'unknown',
  );
  const terms = sectionsOf(described).map(({ title, components }): [string, Content[]] => [
    title,
    [commaList(components.map(({ name }) => page.nameLink(name)))],
  ]);
  return facts(Object.fromEntries(terms));
}
