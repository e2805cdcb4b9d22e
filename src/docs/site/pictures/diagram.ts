import { type Content, el, type Html } from '../html.js';
import { layOut, type Point, PORT_SPACING, type Size, type Stretch } from './layout.js';

export interface Box {
  label: string;
  /** A second, smaller line. */
  note?: string;
  /** The full name, shown on hover. */
  title?: string;
  href?: string;
  /** `outside` is for what belongs to another part of the project, or to no part of it. */
  look: 'focus' | 'class' | 'namespace' | 'outside';
}

export interface Arrow {
  from: Box;
  to: Box;
  /** How many connections it stands for. */
  weight?: number;
}

type Line = Required<Arrow> & { isMutual: boolean };

// Labels are set in a monospaced font, so that their width is known without a browser.
const LABEL_ADVANCE = 7.9;
const NOTE_ADVANCE = 6.7;
const PADDING = 22;
const MAX_LABEL_LENGTH = 36;
const HEAD = { length: 8, halfWidth: 4 };
/** Up to this width, a picture can shrink to a desktop's column and still be read. */
const MAX_SHRUNK_WIDTH = 1350;

/** Callers keep the number of arrows small. */
export function diagram(description: string, given: Arrow[], caption?: Content): Html {
  const arrows = joinOpposites(given);
  const boxes = [...new Set(arrows.flatMap(({ from, to }) => [from, to]))];
  const idOf = (box: Box) => `n${boxes.indexOf(box)}`;
  const { size, centres, routes } = layOut(
    new Map(boxes.map((box) => [idOf(box), sizeOf(box, arrows)])),
    arrows.map(({ from, to, weight }) => ({ from: idOf(from), to: idOf(to), weight })),
  );
  const { width, height } = size;
  const picture = el(
    width <= MAX_SHRUNK_WIDTH ? 'svg.shrinks' : 'svg',
    { width, height, viewBox: `0 0 ${width} ${height}`, role: 'group', 'aria-label': description },
    arrows.map((arrow, index) => {
      const ends = { 'data-from': idOf(arrow.from), 'data-to': idOf(arrow.to) };
      return el('g.arrow', ends, drawArrow(arrow, routes[index] ?? []));
    }),
    boxes.map((box) => {
      const centre = centres.get(idOf(box));
      return (
        centre &&
        el(
          `g.box.${box.look}`,
          { 'data-box': idOf(box) },
          drawBox(box, centre, sizeOf(box, arrows)),
        )
      );
    }),
  );
  return el('figure.picture', el('div.scrolls', picture), caption && el('figcaption', caption));
}

/** Two boxes that lead to each other share one line, with a head at each end. */
function joinOpposites(arrows: Arrow[]): Line[] {
  const lines: Line[] = [];
  for (const { from, to, weight = 1 } of arrows) {
    const opposite = lines.find((line) => line.from === to && line.to === from);
    if (opposite) Object.assign(opposite, { weight: opposite.weight + weight, isMutual: true });
    else lines.push({ from, to, weight, isMutual: false });
  }
  return lines;
}

function shortened(text: string): string {
  const characters = [...text];
  if (characters.length <= MAX_LABEL_LENGTH) return text;
  const half = MAX_LABEL_LENGTH / 2;
  return `${characters.slice(0, half - 1).join('')}…${characters.slice(-half).join('')}`;
}

/** In a monospaced font, East Asian characters take two columns. */
function columnsOf(text: string): number {
  return shortened(text).replace(/[\u2e80-\ud7af]/g, '..').length;
}

/** A box grows to give each of its arrows a place. */
function sizeOf(box: Box, arrows: Arrow[]): Size {
  const { label, note = '' } = box;
  const widest = Math.max(columnsOf(label) * LABEL_ADVANCE, columnsOf(note) * NOTE_ADVANCE);
  const busiestSide = Math.max(
    arrows.filter(({ from }) => from === box).length,
    arrows.filter(({ to }) => to === box).length,
  );
  return {
    width: 2 * Math.ceil((widest + PADDING) / 2),
    height: Math.max(note ? 44 : 30, (busiestSide + 1) * PORT_SPACING),
  };
}

function drawBox(box: Box, { x, y }: Point, { width, height }: Size): Content {
  const at = (offset: number) => ({ x: Math.round(x), y: Math.round(y + offset) });
  const corner = { x: Math.round(x - width / 2), y: Math.round(y - height / 2) };
  const shape = [
    el('title', box.title ?? box.label),
    el('rect', { ...corner, width, height, rx: 6 }),
    el('text', at(box.note ? -3 : 4), shortened(box.label)),
    box.note && el('text.note', at(13), shortened(box.note)),
  ];
  return box.href ? el('a', { href: box.href }, shape) : shape;
}

/** Runs level through each column and bends only between them, so that it crosses no box. */
function drawArrow({ from, to, weight, isMutual }: Line, route: Stretch[]): Content {
  const [first, last] = [route[0], route.at(-1)];
  if (!first || !last) return undefined;
  const headLength = Math.sign(last.exit - first.entry) * HEAD.length;
  const bends = route.flatMap((next, index) => {
    const previous = route[index - 1];
    if (!previous) return [];
    const [start, end] = [previous.exit + headLength, next.entry - headLength];
    const middle = (start + end) / 2;
    const curve = [point(middle, previous.y), point(middle, next.y), point(end, next.y)];
    return `H${Math.round(start)}C${curve.join(' ')}`;
  });
  const start = point(first.entry + (isMutual ? headLength : 0), first.y);
  return [
    el(
      'title',
      `${from.label} ${isMutual ? '↔' : '→'} ${to.label}${weight > 1 ? ` (${weight})` : ''}`,
    ),
    el('path.line', {
      d: `M${start}${bends.join('')}H${Math.round(last.exit - headLength)}`,
      'stroke-width': Math.min(1.25 + Math.floor(Math.log2(weight)) / 2, 3.5),
    }),
    drawHead({ x: last.exit, y: last.y }, headLength),
    isMutual && drawHead({ x: first.entry, y: first.y }, -headLength),
  ];
}

function drawHead({ x, y }: Point, length: number): Html {
  const corners = [
    point(x, y),
    point(x - length, y - HEAD.halfWidth),
    point(x - length, y + HEAD.halfWidth),
  ];
  return el('path.head', { d: `M${corners.join('L')}Z` });
}

function point(x: number, y: number): string {
  return `${Math.round(x)} ${Math.round(y)}`;
}
