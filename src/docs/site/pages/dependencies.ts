import { sortedBy } from '../../../collections.js';
import { plural } from '../../../spelling.js';
import { breakable, el } from '../html.js';
import type { PageContent } from '../layout.js';
import { titleOf } from '../namespaces.js';
import { type Page, withAnchor } from '../page.js';
import { namespaceMap } from '../pictures/namespace-map.js';
import { section, table } from '../widgets.js';

const MOST_NEEDED_CLASSES = 20;

export function dependenciesPage(page: Page): PageContent {
  const { contents } = page;
  const { namespaces, classes, dependencies } = contents;
  const needed = classes.all
    .map((found) => ({ found, users: dependencies.on(found).length }))
    .filter(({ users }) => users > 0);
  const rows = sortedBy(needed, ({ users }) => -users)
    .slice(0, MOST_NEEDED_CLASSES)
    .map(({ found, users }) => [
      page.link(
        withAnchor(contents.pathOf(found), 'dependencies'),
        el('code', breakable(found.name)),
      ),
      el('span.count', plural(users, 'class', 'classes')),
    ]);
  const body = [
    el('h1', 'Dependencies'),
    el(
      'p.lead',
      'What classes take in their constructors or declare with ',
      el('code', '#[DependsOn]'),
      '. Choose a box to go one level deeper.',
    ),
    section(titleOf(namespaces.main), namespaceMap(page, namespaces.main)),
    section('Most needed classes', table(['Class', 'Needed by'], rows)) ??
      el(
        'p',
        'No class of the project depends on another. The page of each class names the packages’ classes that it takes.',
      ),
  ];
  return { title: 'Dependencies', body };
}
