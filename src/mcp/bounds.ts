// An answer has to fit into an agent's context, and to say so where it is not whole.

import { isRecord } from '../collections.js';
import { clip } from '../report/escape.js';

/** In characters of JSON. */
const FIELDS_BUDGET = 16_000;
const LIST_BUDGET = 24_000;
const ITEM_BUDGET = 6_000;
const LONGEST_NOTE = 200;
const CHARACTERS_PER_ENTRY = 40;

export interface PageRequest {
  offset: number;
  limit: number;
}

/** The part of a long list that was asked for. */
export interface Page {
  name: string;
  items: unknown[];
  offset: number;
  total: number;
}

export interface Answer {
  fields: object;
  page?: Page;
  /** What the tool itself has left out. */
  cuts?: string[];
}

export function pageOf<Item>(
  name: string,
  all: readonly Item[],
  { offset, limit }: PageRequest,
  describe: (item: Item) => unknown = (item) => item,
): Page {
  return {
    name,
    items: all.slice(offset, offset + limit).map(describe),
    offset,
    total: all.length,
  };
}

export function bounded({ fields, page, cuts: earlier = [] }: Answer): Record<string, unknown> {
  const cuts = [...earlier];
  const fitted = fit(fields, '', FIELDS_BUDGET, cuts);
  const list = page && boundedPage(page, cuts);
  return {
    ...(isRecord(fitted) && fitted),
    ...list,
    truncated: cuts.length > 0,
    ...(cuts.length > 0 && { cuts }),
  };
}

function boundedPage({ name, items, offset, total }: Page, cuts: string[]) {
  const kept: unknown[] = [];
  let size = 0;
  for (const item of items) {
    if (size > LIST_BUDGET - ITEM_BUDGET) break;
    const fitted = fit(item, `${name}[${kept.length}]`, ITEM_BUDGET, cuts);
    size += JSON.stringify(fitted).length;
    kept.push(fitted);
  }
  const end = offset + kept.length;
  if (end >= total) return { [name]: kept, total };
  cuts.push(`${name}: ${total - end} more. Ask again with offset ${end}.`);
  return { [name]: kept, total, nextOffset: end };
}

/** Shortens the longest texts and lists until the value fits. */
function fit(value: unknown, path: string, budget: number, cuts: string[]): unknown {
  if (JSON.stringify(value).length <= budget) return value;
  for (let most = budget / 2; ; most = Math.floor(most / 2)) {
    const shortened = new Set<string>();
    const result = shorten(value, path, most, shortened);
    if (JSON.stringify(result).length > budget && most > 1) continue;
    cuts.push(`Shortened: ${clip([...shortened].join(', '), LONGEST_NOTE)}`);
    return result;
  }
}

function shorten(value: unknown, path: string, most: number, shortened: Set<string>): unknown {
  if (typeof value === 'string') {
    if (value.length > most) shortened.add(path);
    return clip(value, most);
  }
  if (typeof value !== 'object' || value === null) return value;
  const entries: [string, unknown][] = Object.entries(value);
  const kept = entries.slice(
    0,
    Math.ceil(most / (Array.isArray(value) ? CHARACTERS_PER_ENTRY : 1)),
  );
  if (kept.length < entries.length) shortened.add(path);
  if (Array.isArray(value)) return kept.map(([, item]) => shorten(item, path, most, shortened));
  return Object.fromEntries(
    kept.map(([key, item]) => [key, shorten(item, path ? `${path}.${key}` : key, most, shortened)]),
  );
}
