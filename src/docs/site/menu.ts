import type { PhpClass } from '../../model/codebase.js';
import { shortName } from '../../php/names.js';
import { breakableName, type Content, el } from './html.js';
import { lineOf, type Namespace, titleOf } from './namespaces.js';
import type { Page } from './page.js';
import { PATHS } from './paths.js';

/** Every page repeats the menu, so a huge namespace lists its contents on its own page only. */
const MAX_MENU_ITEMS = 60;

/** The overviews, and the namespaces unfolded down to the one that the page belongs to. */
export function menu(page: Page, current: Namespace | undefined): Content {
  const { revision, dependencies, events, namespaces } = page.contents;
  const { root } = namespaces;
  const rootPath = page.contents.pathOf(root);
  return el(
    'nav.menu',
    { id: 'menu', 'aria-label': 'Site' },
    el(
      'ul',
      item(page, PATHS.home, 'Overview'),
      revision.catalogue.endpoints.length > 0 && item(page, PATHS.endpoints, 'Endpoints'),
      dependencies.all.length > 0 && item(page, PATHS.dependencies, 'Dependencies'),
      events.length > 0 && item(page, PATHS.events, 'Events'),
    ),
    el('p', 'Namespaces'),
    rootPath !== PATHS.home && el('ul', item(page, rootPath, titleOf(root))),
    branch(page, root, current),
  );
}

function branch(page: Page, namespace: Namespace, current: Namespace | undefined): Content {
  const { contents } = page;
  const unfolded = lineOf(current ?? contents.namespaces.main);
  const list = <Subject extends Namespace | PhpClass>(
    selector: string,
    subjects: Subject[],
    itemOf: (subject: Subject) => Content,
  ) => {
    const isOnTheWay = (subject: Subject) =>
      unfolded.some((step) => step === subject) || contents.pathOf(subject) === page.path;
    const shown = subjects.length > MAX_MENU_ITEMS ? subjects.filter(isOnTheWay) : subjects;
    const rest = subjects.length - shown.length;
    const more =
      rest > 0 && el('li', page.link(contents.pathOf(namespace), el('span', `${rest} more…`)));
    return subjects.length > 0 && el(selector, shown.map(itemOf), more);
  };
  return [
    list('ul', namespace.children, (child) => {
      const label = [breakableName(shortName(child.name)), el('span', '\\')];
      const below = unfolded.includes(child) && branch(page, child, current);
      return item(page, contents.pathOf(child), label, below);
    }),
    namespace === current &&
      list('ul.classes', namespace.classes, (found) =>
        item(page, contents.pathOf(found), breakableName(shortName(found.name))),
      ),
  ];
}

function item(page: Page, path: string, label: Content, below?: Content): Content {
  const attributes = { href: page.href(path), 'aria-current': path === page.path && 'page' };
  return el('li', el('a', attributes, label), below);
}
