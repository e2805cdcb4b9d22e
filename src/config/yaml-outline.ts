// Where each value of a YAML document stands, which js-yaml's data does not tell.

import { type Event, EVENT_ID, getScalarValue, SCALAR_STYLE, YAMLException } from 'js-yaml';

export interface Outline {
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
