// Where each value of a YAML document stands, which js-yaml's data does not tell.

import { type Event, EVENT_ID, getScalarValue, SCALAR_STYLE, YAMLException } from 'js-yaml';
import { countBelow } from '../collections.js';
import type { KeyPath } from './document.js';

/** A value's line, and those of the values in it. It survives JSON. */
export type LineTree = [line: number, children?: Record<string, LineTree>];

interface Outline {
  /** Where it starts, or for the value of a map, where its key does. Negative for an empty value. */
  offset: number;
  /** How many values it holds, itself included, once its aliases are expanded. */
  size: number;
  children?: Map<string, Outline>;
}

/** Of the first document. It refuses an alias that has no anchor, or that lies within its anchor. */
export function readOutline(events: Event[], source: string): Outline {
  const sizesByAnchor = new Map<string, number>();
  let position = 1;

  function readNode(): Outline {
    const event = events[position++];
    if (!event || !('anchorStart' in event)) return { offset: -1, size: 1 };
    const anchor = source.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      const size =
        sizesByAnchor.get(anchor) ??
        YAMLException.throwAt(source, event.anchorStart, `unidentified alias "${anchor}"`);
      return { offset: event.anchorStart, size };
    }
    if (anchor) sizesByAnchor.delete(anchor);
    let outline: Outline;
    if (event.type === EVENT_ID.SCALAR) {
      // The text of a block starts on the line after its `|` or `>`.
      const isBlock = event.style >= SCALAR_STYLE.LITERAL_BLOCK;
      outline = { offset: event.valueStart - Number(isBlock), size: 1 };
    } else {
      outline = readCollection(event.start, event.type === EVENT_ID.MAPPING);
    }
    if (anchor) sizesByAnchor.set(anchor, outline.size);
    return outline;
  }

  function readCollection(offset: number, isMap: boolean): Outline {
    const children = new Map<string, Outline>();
    let size = 1;
    for (let next; (next = events[position]) && next.type !== EVENT_ID.POP;) {
      const key = isMap ? readNode() : undefined;
      const value = readNode();
      size += (key?.size ?? 0) + value.size;
      if (!key) children.set(String(children.size), value);
      else if (next.type === EVENT_ID.SCALAR) {
        children.set(getScalarValue(source, next), { ...value, offset: key.offset });
      }
    }
    position++;
    return { offset, size, children };
  }

  return readNode();
}

export function lineTreeOf(root: Outline, source: string): LineTree {
  const lineStarts = [0];
  for (let end = -1; (end = source.indexOf('\n', end + 1)) >= 0;) lineStarts.push(end + 1);
  const treeOf = ({ offset, children }: Outline, outerLine: number): LineTree => {
    const line = offset < 0 ? outerLine : countBelow(lineStarts, offset + 1);
    if (!children) return [line];
    return [line, Object.fromEntries(Array.from(children, ([key, it]) => [key, treeOf(it, line)]))];
  };
  return treeOf({ ...root, offset: 0 }, 1);
}

/** See `DataDocument.lineOf`. */
export function lineIn([line, children]: LineTree, [key, ...rest]: KeyPath): number {
  const child =
    key !== undefined && children && Object.hasOwn(children, key) && children[String(key)];
  return child ? lineIn(child, rest) : line;
}
