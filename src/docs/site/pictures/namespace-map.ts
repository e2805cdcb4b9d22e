// The dependencies of a namespace one level deep: each namespace in it, and each beside it, is a box.

import { getOrCreate, groupBy, sortedBy } from '../../../collections.js';
import type { PhpClass } from '../../../model/codebase.js';
import { shortName } from '../../../php/names.js';
import { plural } from '../../../spelling.js';
import { breakable, type Content, el } from '../html.js';
import { lineOf, type Namespace, titleOf } from '../namespaces.js';
import { type Page, withAnchor } from '../page.js';
import { folded, table } from '../widgets.js';
import { type Arrow, type Box, diagram } from './diagram.js';

const MAX_BOXES = 16;
const MAX_ARROWS = 22;

type Unit = PhpClass | Namespace;
type Connection = Required<Arrow>;

export function namespaceMap(page: Page, namespace: Namespace): Content {
  const all = connectionsOf(page, namespace);
  if (all.length === 0) return undefined;
  const shown = strongest(all);
  const isPartial = shown.length < all.length;
  const caption = [
    'An arrow leads to what is depended on, and is thicker for more dependencies. ',
    shown.some(leavesNamespace) && 'Dashed boxes lie outside this namespace. ',
    isPartial && `The picture has room for ${shown.length} of ${all.length} connections.`,
  ];
  const end = ({ label, title = label, href }: Box) =>
    el('a', { href }, el('code', breakable(title)));
  const rows = all.map(({ from, to, weight }) => [end(from), end(to), String(weight)]);
  return [
    diagram(`The dependencies of ${titleOf(namespace)}`, shown, caption),
    folded(
      `${plural(all.length, 'connection')} as a table`,
      table(['From', 'To', 'Dependencies'], rows),
    ),
  ];
}

function leavesNamespace({ from, to }: Connection): boolean {
  return from.look === 'outside' || to.look === 'outside';
}

/** Those within the namespace come first, and then the strongest. */
function connectionsOf(page: Page, namespace: Namespace): Connection[] {
  const { dependencies, namespaces } = page.contents;
  const line = lineOf(namespace);
  const boxes = new Map<Unit, Box>();
  const boxOf = (phpClass: PhpClass) => {
    const own = lineOf(namespaces.around(phpClass));
    const unit = own.find((step, depth) => step !== line[depth]) ?? phpClass;
    return getOrCreate(boxes, unit, () => unitBox(page, unit, own.includes(namespace)));
  };
  const pairs = classesBelow(namespace).flatMap((phpClass) => [
    ...dependencies.of(phpClass),
    ...dependencies.on(phpClass),
  ]);
  const arrows = [...new Set(pairs)]
    .flatMap(({ from, to }) => (to ? [{ from: boxOf(from), to: boxOf(to) }] : []))
    .filter(({ from, to }) => from !== to);
  const bundles = groupBy(arrows, ({ from, to }) => `${from.href} ${to.href}`);
  const connections = [...bundles.values()].flatMap(([first, ...others]) =>
    first ? [{ ...first, weight: others.length + 1 }] : [],
  );
  return sortedBy(
    connections,
    (connection) => Number(leavesNamespace(connection)),
    ({ weight }) => -weight,
  );
}

function classesBelow({ classes, children }: Namespace): PhpClass[] {
  return [...classes, ...children.flatMap(classesBelow)];
}

function unitBox(page: Page, unit: Unit, isInside: boolean): Box {
  const href = page.href(withAnchor(page.contents.pathOf(unit), 'dependencies'));
  const place = { title: unit.name, href };
  if ('kind' in unit) {
    return { ...place, label: shortName(unit.name), look: isInside ? 'class' : 'outside' };
  }
  if (!isInside) return { ...place, label: `${unit.name}\\`, look: 'outside' };
  const note = plural(unit.size, 'class', 'classes');
  return { ...place, label: `${shortName(unit.name)}\\`, note, look: 'namespace' };
}

function strongest(connections: Connection[]): Connection[] {
  const boxes = new Set<Box>();
  const chosen: Connection[] = [];
  for (const connection of connections) {
    const added = [connection.from, connection.to].filter((box) => !boxes.has(box));
    if (chosen.length === MAX_ARROWS || boxes.size + added.length > MAX_BOXES) continue;
    for (const box of added) boxes.add(box);
    chosen.push(connection);
  }
  return chosen;
}
