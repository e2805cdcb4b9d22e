import { type Content, el, type Html } from '../html.js';
import { Layout, type Point, type Route, type Size } from './layout.js';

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

// Labels are set in a monospaced font, so that their width is known without a browser.
const LABEL_ADVANCE = 7.9;
const NOTE_ADVANCE = 6.7;
const PADDING = 22;
const MAX_LABEL_LENGTH = 36;
const HEAD = { length: 8, halfWidth: 4 };
/** Up to this width, a picture can shrink to a desktop's column and still be read. */
const MAX_SHRUNK_WIDTH = 1350;

/** Callers keep the number of arrows small. */
export function diagram(description: string, arrows: Arrow[], caption?: Content): Html {
  const boxes = [...new Set(arrows.flatMap(({ from, to }) => [from, to]))];
  const idOf = (box: Box) => `n${boxes.indexOf(box)}`;
  const links = arrows.map(({ from, to, weight }) => ({ from: idOf(from), to: idOf(to), weight }));
  const layout = new Layout(new Map(boxes.map((box) => [idOf(box), sizeOf(box)])), links);
  const { width, height } = layout.size;
  const picture = el(
    width <= MAX_SHRUNK_WIDTH ? 'svg.shrinks' : 'svg',
    { width, height, viewBox: `0 0 ${width} ${height}`, role: 'group', 'aria-label': description },
    arrows.map((arrow) => {
      const [from, to] = [idOf(arrow.from), idOf(arrow.to)];
      return el(
        'g.arrow',
        { 'data-from': from, 'data-to': to },
        drawArrow(arrow, layout.route(from, to)),
      );
    }),
    boxes.map((box) => drawBox(box, idOf(box), layout.centre(idOf(box)))),
  );
  return el('figure.picture', el('div.scrolls', picture), caption && el('figcaption', caption));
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

function sizeOf({ label, note = '' }: Box): Size {
  const widest = Math.max(columnsOf(label) * LABEL_ADVANCE, columnsOf(note) * NOTE_ADVANCE);
  return { width: 2 * Math.ceil((widest + PADDING) / 2), height: note ? 44 : 30 };
}

function drawBox(box: Box, id: string, { x, y }: Point): Html {
  const { width, height } = sizeOf(box);
  const at = (offset: number) => ({ x: Math.round(x), y: Math.round(y + offset) });
  const shape = [
    el('title', box.title ?? box.label),
    el('rect', {
      x: Math.round(x - width / 2),
      y: Math.round(y - height / 2),
      width,
      height,
      rx: 6,
    }),
    el('text', at(box.note ? -3 : 4), shortened(box.label)),
    box.note && el('text.note', at(13), shortened(box.note)),
  ];
  return el(
    `g.box.${box.look}`,
    { 'data-box': id },
    box.href ? el('a', { href: box.href }, shape) : shape,
  );
}

/** Runs level through each column and bends only between them, so that it crosses no box. */
function drawArrow({ from, to, weight = 1 }: Arrow, { start, levels, tip }: Route): Content {
  const point = (x: number, y: number) => `${Math.round(x)} ${Math.round(y)}`;
  const base = tip.x - Math.sign(tip.x - start.x) * HEAD.length;
  const bends = levels.flatMap((next, index) => {
    const last = levels[index - 1];
    if (!last) return [];
    const arrival = index === levels.length - 1 ? next.entry + base - tip.x : next.entry;
    const middle = (last.exit + arrival) / 2;
    const curve = [point(middle, last.y), point(middle, next.y), point(arrival, next.y)];
    return `H${Math.round(last.exit)}C${curve.join(' ')}`;
  });
  const head = [
    point(tip.x, tip.y),
    point(base, tip.y - HEAD.halfWidth),
    point(base, tip.y + HEAD.halfWidth),
  ];
  return [
    el('title', `${from.label} → ${to.label}${weight > 1 ? ` (${weight})` : ''}`),
    el('path.line', {
      d: `M${point(start.x, start.y)}${bends.join('')}H${Math.round(base)}`,
      'stroke-width': Math.min(1.25 + Math.floor(Math.log2(weight)) / 2, 4),
    }),
    el('path.head', { d: `M${head.join('L')}Z` }),
  ];
}
