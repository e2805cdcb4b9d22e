/** A list in the comment. Each item is complete Markdown, so the list can end after any. */
export interface Section {
  /** Words of our own. */
  heading: string;
  /** A sentence between the heading and the items. */
  introduction?: string;
  items: string[];
  /** What the heading of a folded section counts, where an item stands for several. */
  total?: number;
  /** Items stand apart as paragraphs, not as the bullets of a list. */
  isSpaced?: boolean;
  /** The whole section is folded away, and is the first to lose items. */
  isBackground?: boolean;
}

export const LINE_BREAK = '  \n';

/** Items after these fold away. */
const UNFOLDED_ITEMS = 10;
/** What surrounds an item: a bullet and a line break, or an empty line. */
const BYTES_AROUND_ITEM = 3;
/** More than a fold and a line that counts what was left out can take. */
const BYTES_AROUND_LIST = 120;

export function layOut(opening: string, sections: readonly Section[]): string {
  const filled = sections.filter(({ items }) => items.length > 0);
  return joinBlocks([opening, ...filled.map((it) => renderSection(it, it.items))]);
}

/** As many items as fit in `maxBytes` of UTF-8. The opening and the `notice` are always kept. */
export function layOutWithin(
  opening: string,
  allSections: readonly Section[],
  { maxBytes, notice }: { maxBytes: number; notice: string },
): string {
  const sections = allSections.filter(({ items }) => items.length > 0);
  const skeleton = joinBlocks([opening, notice, ...sections.map((it) => renderSection(it, []))]);
  const room = maxBytes - Buffer.byteLength(skeleton) - sections.length * BYTES_AROUND_LIST;
  if (room < 0) return joinBlocks([opening, notice]);

  const kept = selectItems(sections, room);
  return joinBlocks([
    opening,
    notice,
    ...sections.map((section) => renderSection(section, kept.get(section) ?? [])),
  ]);
}

/** The sections take turns, so that a thousand findings cannot push out one new waiver. */
function selectItems(sections: readonly Section[], bytes: number): Map<Section, string[]> {
  const kept = new Map(sections.map((section) => [section, [] as string[]]));
  let room = bytes;
  for (const isBackground of [false, true]) {
    const queue = [...kept].filter(([section]) => Boolean(section.isBackground) === isBackground);
    // The loop also visits what it appends.
    for (const [section, taken] of queue) {
      const item = section.items[taken.length];
      if (item === undefined) continue;
      const size = Buffer.byteLength(item) + BYTES_AROUND_ITEM;
      if (size > room) continue;
      room -= size;
      taken.push(item);
      queue.push([section, taken]);
    }
  }
  return kept;
}

function renderSection(section: Section, kept: readonly string[]): string {
  const {
    heading,
    introduction = '',
    items,
    total = items.length,
    isSpaced,
    isBackground,
  } = section;
  const list = (some: readonly string[]) =>
    isSpaced ? some.join('\n\n') : some.map((item) => `- ${item}`).join('\n');
  const omission = kept.length < items.length ? `_${items.length - kept.length} not shown._` : '';

  if (isBackground) return fold(`${heading} (${total})`, [introduction, list(kept), omission]);
  const rest = kept.slice(UNFOLDED_ITEMS);
  return paragraphs([
    `#### ${heading}`,
    introduction,
    list(kept.slice(0, UNFOLDED_ITEMS)),
    rest.length > 0 ? fold(`${rest.length} more`, [list(rest)]) : '',
    omission,
  ]);
}

export function fold(summary: string, blocks: readonly string[]): string {
  return paragraphs([`<details><summary>${summary}</summary>`, ...blocks, '</details>']);
}

export function paragraphs(blocks: readonly string[]): string {
  return blocks.filter(Boolean).join('\n\n');
}

function joinBlocks(blocks: readonly string[]): string {
  return `${paragraphs(blocks)}\n`;
}
