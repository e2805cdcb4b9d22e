import type { PhpClass } from '../../../model/codebase.js';
import { classSite } from '../../../model/site.js';
import { parseDocblock } from '../../../php/docblock.js';
import { shortName } from '../../../php/names.js';
import { plural } from '../../../spelling.js';
import { breakable, breakableName, type Content, el } from '../html.js';
import { breadcrumbs, type PageContent } from '../layout.js';
import { plainSummary } from '../markdown.js';
import { type Namespace, titleOf } from '../namespaces.js';
import type { Page } from '../page.js';
import { namespaceMap } from '../pictures/namespace-map.js';
import { introduction } from '../prose.js';
import { section, table } from '../widgets.js';
import { INHERIT_DOC, markerBadges } from './declaration.js';
import { functionEntry, globalConstantEntry } from './members.js';

const KINDS = { interface: 'Interfaces', class: 'Classes', enum: 'Enums', trait: 'Traits' };

export function namespacePage(page: Page, namespace: Namespace): PageContent {
  const { parent, children, classes, functions, constants } = namespace;
  const body = [
    parent?.parent && breadcrumbs(page, parent),
    el('h1', breakableName(shortName(titleOf(namespace)))),
    introduction(page, namespace),
    section('Namespaces', namespaceTable(page, children, shortName)),
    Object.entries(KINDS).map(([kind, title]) =>
      section(
        title,
        classTable(
          page,
          classes.filter((found) => found.kind === kind),
        ),
      ),
    ),
    section(
      'Functions',
      functions.map((found) => functionEntry(page, found)),
    ),
    section(
      'Constants',
      constants.map((found) => globalConstantEntry(page, found)),
    ),
    section('Dependencies', namespaceMap(page, namespace)),
  ];
  return { title: titleOf(namespace), body, namespace };
}

export function namespaceTable(
  page: Page,
  namespaces: Namespace[],
  label = (name: string) => name,
) {
  const rows = namespaces.map((namespace) => {
    // What a row of its own counts is not counted again above it.
    const isUnfolded = namespaces.some(({ parent }) => parent === namespace) || !namespace.parent;
    const size = isUnfolded ? namespace.classes.length : namespace.size;
    return [
      page.link(page.contents.pathOf(namespace), el('code', breakable(label(titleOf(namespace))))),
      namespaceSummary(namespace),
      size > 0 && el('span.count', plural(size, 'class', 'classes')),
    ];
  });
  return table(['Namespace', 'Summary', 'Size'], rows);
}

export function namespaceSummary({ readmes }: Namespace): string {
  return plainSummary(readmes[0]?.text ?? '');
}

function classTable(page: Page, classes: PhpClass[]): Content {
  const rows = classes.map((found) => [
    [page.classLink(found), markerBadges(found, classSite(found))],
    page.contents.classes.componentOf(found)?.notes.description ||
      plainSummary(parseDocblock(found.doc).summary.replace(INHERIT_DOC, '')),
  ]);
  return table(['Name', 'Summary'], rows);
}
