import { hunksOf } from '../../source/hunks.js';
import type { Checkout } from './checkout.js';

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
    for (const { from, to } of hunksOf(this.#patch(file))) {
      if (line < from.line) break;
      if (line < from.line + from.count)
        return Math.max(1, to.line + Math.min(line - from.line, to.count - 1));
      shift += to.count - from.count;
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
