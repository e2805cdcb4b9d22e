import type { Checkout } from './checkout.js';

const HUNK_HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/gm;

/** Tells where the lines of one commit stand in another. */
export class LineMap {
  /** Git's status letter for each file that differs. */
  readonly #differences = new Map<string, string>();
  readonly #patches = new Map<string, string>();

  constructor(
    private readonly checkout: Checkout,
    private readonly from: string,
    readonly to: string,
  ) {
    const listing = checkout.git.text(['diff-tree', '-r', '-z', '--name-status', from, to]);
    for (const [, status = '', file = ''] of listing.matchAll(/(\w)\0([^\0]+)\0/g)) {
      this.#differences.set(file, status);
    }
  }

  /** Whether the other commit has the file too. */
  has(file: string): boolean {
    return this.#differences.get(file) !== 'D';
  }

  /** A line that the other commit lacks maps to the nearest one that it has. */
  line(file: string, line: number): number {
    if (this.#differences.get(file) !== 'M') return line;
    let shift = 0;
    for (const hunk of this.#patch(file).matchAll(HUNK_HEADER)) {
      const [start, length] = range(hunk[1], hunk[2]);
      const [newStart, newLength] = range(hunk[3], hunk[4]);
      if (line < start) break;
      if (line < start + length)
        return Math.max(1, newStart + Math.min(line - start, newLength - 1));
      shift += newLength - length;
    }
    return line + shift;
  }

  #patch(file: string): string {
    const args = ['--literal-pathspecs', 'diff-tree', '-U0', '--text', this.from, this.to];
    // Without the patch, lines keep their numbers: a link that is a little off beats none.
    const patch = this.#patches.get(file) ?? this.checkout.git.tryText([...args, '--', file]) ?? '';
    this.#patches.set(file, patch);
    return patch;
  }
}

/** A patch numbers an empty range by the line before it. */
function range(start = '0', length = '1'): [start: number, length: number] {
  return [Number(start) + (length === '0' ? 1 : 0), Number(length)];
}
