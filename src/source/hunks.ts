const HUNK_HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/gm;

/** An empty range lies before its `line`. */
export interface LineRange {
  line: number;
  count: number;
}

export interface Hunk {
  from: LineRange;
  to: LineRange;
}

/** The hunks of a unified diff of one file. */
export function hunksOf(patch: string): Hunk[] {
  return [...patch.matchAll(HUNK_HEADER)].map(([, line, count, newLine, newCount]) => ({
    from: range(line, count),
    to: range(newLine, newCount),
  }));
}

/** A patch numbers an empty range by the line before it. */
function range(line = '0', count = '1'): LineRange {
  return { line: Number(line) + (count === '0' ? 1 : 0), count: Number(count) };
}
