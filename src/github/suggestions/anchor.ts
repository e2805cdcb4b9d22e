import type { Edit } from '../../policy/fixes/edit.js';
import { hunksOf } from '../../source/hunks.js';

/** A suggestion replaces the lines that its comment is on, from `first` to `last`. */
export interface Anchor {
  first: number;
  last: number;
  lines: string[];
}

/** GitHub takes a comment only on lines of one hunk of its own patch. */
export function anchorIn(patch: string, { line, removed, lines }: Edit): Anchor | undefined {
  for (const hunk of patch.split(/^(?=@@ )/m)) {
    const shown = headLines(hunk);
    if (removed.length > 0) {
      // The edit was made on the trial merge, where the base branch may have changed these lines.
      if (!removed.every((text, offset) => shown.get(line + offset) === text)) continue;
      return { first: line, last: line + removed.length - 1, lines };
    }
    // To insert, a suggestion repeats a neighbour.
    const [above, below] = [shown.get(line - 1), shown.get(line)];
    if (below !== undefined) return { first: line, last: line, lines: [...lines, below] };
    if (above !== undefined) return { first: line - 1, last: line - 1, lines: [above, ...lines] };
  }
  return undefined;
}

function headLines(hunk: string): Map<number, string> {
  const start = hunksOf(hunk)[0]?.to.line ?? 0;
  const rows = hunk.split(/\r?\n/).filter((row) => row.startsWith(' ') || row.startsWith('+'));
  return new Map(rows.map((row, offset) => [start + offset, row.slice(1).replace(/\r$/, '')]));
}
