// Most YAML is maps, lists and scalars. js-yaml reads that several times faster than `yaml`, but
// refuses some of what people write, such as a closing bracket that is not indented.

import {
  constructFromEvents,
  CORE_SCHEMA,
  type Event,
  EVENT_ID,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  YAMLException,
} from 'js-yaml';
import { countBelow } from '../collections.js';
import type { DataDocument, KeyPath } from './document.js';

/** The tags that start with one `!` are an application's own. */
const OWN_TAG = /^![\w/]+$/;
const SPECIAL_KEYS = new Set(['', '<<', '~', 'null', 'Null', 'NULL']);

interface Outline {
  /** Where it starts. For the value of a map, where its key does. */
  offset: number;
  children?: Map<string, Outline>;
}

class NotPlain extends Error {}

/** `undefined` for a text that is invalid, or has aliases, directives or unusual keys. */
export function parsePlainYaml(source: string, file: string): DataDocument | undefined {
  try {
    const events = parseEvents(source, {});
    const root = new OutlineReader(events, source).read();
    const [data] = constructFromEvents(events, { source, schema: CORE_SCHEMA });
    return { file, data, lineOf: lineFinder(root, source) };
  } catch (error) {
    if (error instanceof YAMLException || error instanceof NotPlain) return undefined;
    throw error;
  }
}

/** Finds where each value stands, and takes the application's tags off the events. */
class OutlineReader {
  private position = 1;

  constructor(
    private readonly events: Event[],
    private readonly source: string,
  ) {}

  read(): Outline {
    const [document] = this.events;
    if (document?.type !== EVENT_ID.DOCUMENT || document.directives.length > 0) {
      throw new NotPlain();
    }
    const root = this.node();
    if (this.position !== this.events.length - 1) throw new NotPlain();
    return root;
  }

  private node(): Outline {
    const event = this.events[this.position++];
    if (!event || !('tagStart' in event)) throw new NotPlain();
    if (event.tagStart >= 0) {
      if (!OWN_TAG.test(this.source.slice(event.tagStart, event.tagEnd))) throw new NotPlain();
      // The tag `!` alone leaves a value as it is written.
      event.tagEnd = event.tagStart + 1;
    }
    if (event.type === EVENT_ID.SCALAR) return { offset: event.valueStart };
    const children = new Map<string, Outline>();
    while (this.events[this.position]?.type !== EVENT_ID.POP) {
      if (event.type === EVENT_ID.MAPPING) this.addPair(children);
      else this.addItem(children);
    }
    this.position++;
    return { offset: event.start, children };
  }

  private addPair(map: Map<string, Outline>): void {
    const key = this.events[this.position];
    if (key?.type !== EVENT_ID.SCALAR || !startsAtItsValue(key)) throw new NotPlain();
    const name = getScalarValue(this.source, key);
    if (SPECIAL_KEYS.has(name) || key.tagStart >= 0 || key.anchorStart >= 0) throw new NotPlain();
    const { offset } = this.node();
    map.set(name, { offset, children: this.node().children });
  }

  private addItem(list: Map<string, Outline>): void {
    if (!startsAtItsValue(this.events[this.position])) throw new NotPlain();
    list.set(String(list.size), this.node());
  }
}

/** The events do not tell on which line an empty scalar or a block scalar starts. */
function startsAtItsValue(event: Event | undefined): boolean {
  if (event?.type !== EVENT_ID.SCALAR) return true;
  return event.valueStart >= 0 && event.style < SCALAR_STYLE.LITERAL_BLOCK;
}

function lineFinder(root: Outline, source: string): (path: KeyPath) => number {
  const lineStarts = [0];
  for (let end = -1; (end = source.indexOf('\n', end + 1)) >= 0;) lineStarts.push(end + 1);
  return (path) => {
    let nearest = root;
    for (const key of path) {
      const child = nearest.children?.get(String(key));
      if (!child) break;
      nearest = child;
    }
    return nearest === root ? 1 : countBelow(lineStarts, nearest.offset + 1);
  };
}
