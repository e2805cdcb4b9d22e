import type { Adapter, AdapterContext } from './adapter.js';
import type { Inventory } from './records.js';

/** A file of its own, because the accuracy benchmark screens histories with a build that lacks it. */
export function readInventories(
  adapters: Adapter[],
  context: AdapterContext,
): Partial<Inventory>[] {
  return adapters.map((adapter) => adapter.read?.(context) ?? {});
}
