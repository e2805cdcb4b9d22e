// Pictures of one class or one event, with what leads to it on the left and from it on the right.

import { groupBy, sortedBy } from '../../../collections.js';
import type { PhpClass } from '../../../model/codebase.js';
import { namespaceOf, shortName } from '../../../php/names.js';
import type { EventFlow, Party } from '../events.js';
import type { Content } from '../html.js';
import type { Page } from '../page.js';
import { type Box, diagram } from './diagram.js';

const MAX_BOXES_A_SIDE = 9;
const MIN_NAMESPACES = 3;

export function dependencyPicture(page: Page, phpClass: PhpClass): Content {
  const { dependencies } = page.contents;
  const users = dependencies.on(phpClass).map(({ from }) => classBox(page, from));
  const used = dependencies
    .of(phpClass)
    .map(({ name, to }) => (to ? classBox(page, to) : foreignBox(name)));
  const focus: Box = { label: shortName(phpClass.name), title: phpClass.name, look: 'focus' };
  return star(`The dependencies of ${focus.label}`, users, focus, used);
}

export function eventPicture(page: Page, flow: EventFlow): Content {
  const partyBox = ({ name, class: phpClass, method }: Party): Box => ({
    ...(phpClass ? classBox(page, phpClass) : foreignBox(name)),
    note: method && `${method}()`,
    href: phpClass && page.hrefOf(phpClass, method),
  });
  const href = flow.class && page.hrefOf(flow.class);
  const focus: Box = { label: shortName(flow.name), title: flow.name, href, look: 'focus' };
  const description = `The emitters and listeners of ${focus.label}`;
  return star(description, flow.emitters.map(partyBox), focus, flow.listeners.map(partyBox));
}

export function isCrowd(side: unknown[]): boolean {
  return side.length > MAX_BOXES_A_SIDE;
}

function classBox(page: Page, phpClass: PhpClass): Box {
  return { ...foreignBox(phpClass.name), href: page.hrefOf(phpClass), look: 'class' };
}

function foreignBox(name: string): Box {
  return { label: shortName(name), note: namespaceOf(name), title: name, look: 'outside' };
}

function star(description: string, before: Box[], focus: Box, after: Box[]): Content {
  const arrows = [
    ...fewer(before).map((from) => ({ from, to: focus })),
    ...fewer(after).map((to) => ({ from: focus, to })),
  ];
  return arrows.length > 0 && diagram(description, arrows);
}

/** A crowd from all over the project is shown by its namespaces. What does not fit is counted. */
function fewer(boxes: Box[]): Box[] {
  if (!isCrowd(boxes)) return boxes;
  const byNamespace = groupBy(boxes, ({ title = '' }) => namespaceOf(title));
  const groups =
    byNamespace.size >= MIN_NAMESPACES && boxes.length > 2 * MAX_BOXES_A_SIDE
      ? sortedBy(byNamespace.values(), ({ length }) => -length)
      : boxes.map((box) => [box]);
  const shown = isCrowd(groups) ? groups.slice(0, MAX_BOXES_A_SIDE - 1) : groups;
  const rest = boxes.length - shown.flat().length;
  const more: Box[] = rest > 0 ? [{ label: `${rest} more`, look: 'outside' }] : [];
  return [...shown.flatMap((group) => (group.length > 1 ? groupBox(group) : group)), ...more];
}

function groupBox(group: Box[]): Box {
  const label = `${namespaceOf(group[0]?.title ?? '')}\\`;
  return { label, note: `${group.length} in this namespace`, look: 'namespace' };
}
