// The syntax trees of tens of thousands of classes do not fit in a gigabyte. Work that visits them
// all takes a batch at a time, and keeps only its results.

import { getOrCreate } from '../collections.js';
import type { FileFacts } from '../php/facts.js';
import type { Depth } from '../php/read.js';
import { untraced } from '../tracing.js';
import { Codebase } from './codebase.js';

/** Up to here it is better to keep the trees for the next rule. */
export const MAX_ITEMS_AT_ONCE = 4000;
const BATCH_SIZE = 200;

/** The same code, with classes and syntax trees of its own that are dropped with it. */
class BatchView extends Codebase {
  private readonly kept = {
    declarations: new Map<string, FileFacts>(),
    bodies: new Map<string, FileFacts>(),
  };

  constructor({ sources, composer }: Codebase, files: string[]) {
    super(sources, composer);
    // Without its outline, looking a class up by name would keep its declarations for good.
    for (const file of files.filter((file) => !sources.content(file).outline)) {
      const facts = this.passing(file, 'declarations');
      if (facts) sources.content(file).knowOutline(facts.classes);
    }
  }

  override declarations(file: string): FileFacts {
    return this.passing(file, 'declarations') ?? super.declarations(file);
  }

  override bodies(file: string): FileFacts {
    return this.passing(file, 'bodies') ?? super.bodies(file);
  }

  /** Nothing for a broken file, which must be read in the usual way to count as unreadable. */
  private passing(file: string, depth: Depth): FileFacts | undefined {
    const facts = getOrCreate(this.kept[depth], file, () =>
      this.sources.content(file).passingFactsAt(depth),
    );
    return facts.error ? undefined : facts;
  }
}

/** `work` must read through the codebase that it is given, and return no class or node of it. */
export function inBatches<Item extends { file?: string }, Result>(
  codebase: Codebase,
  items: readonly Item[],
  work: (codebase: Codebase, items: readonly Item[]) => Result[],
): Result[] {
  if (items.length <= MAX_ITEMS_AT_ONCE) return work(codebase, items);
  const results: Result[][] = [];
  for (let start = 0; start < items.length; start += BATCH_SIZE) {
    const batch = items.slice(start, start + BATCH_SIZE);
    const view = new BatchView(
      codebase,
      batch.flatMap(({ file }) => file ?? []),
    );
    // A trace would keep the view.
    results.push(untraced(() => work(view, batch)));
  }
  return results.flat();
}
