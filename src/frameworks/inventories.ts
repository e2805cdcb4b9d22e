// What the adapters find. A commit does not change, so it is read once for all the runs that have it as their base.

import { fingerprintOf } from '../model/dependencies.js';
import { restOnInstallation } from '../model/questions.js';
import type { SourceFault } from '../model/sources.js';
import { untraced } from '../tracing.js';
import type { Adapter, AdapterContext } from './adapter.js';
import type { Gap, Inventory } from './records.js';

interface Findings {
  inventories: Partial<Inventory>[];
  warnings: string[];
  gaps: Gap[];
  unreadable: [file: string, fault: SourceFault][];
}

export function readInventories(
  adapters: Adapter[],
  context: AdapterContext,
): Partial<Inventory>[] {
  const { codebase, guards } = context;
  const { commit, folder } = codebase.snapshot;
  if (commit === null) return adapters.map((adapter) => adapter.read?.(context) ?? {});

  const key = fingerprintOf([
    commit,
    folder,
    codebase.files,
    codebase.composer,
    guards,
    context.adapters,
  ]);
  const compute = () => {
    const findings = untraced(() => findingsOf(adapters, context));
    restOnInstallation(codebase);
    return findings;
  };
  const found = codebase.results('inventories').reuse(codebase, { key, compute });
  found.warnings.forEach(context.warn);
  found.gaps.forEach(context.reportGap);
  for (const [file, fault] of found.unreadable) codebase.unreadable.set(file, fault);
  return found.inventories;
}

function findingsOf(adapters: Adapter[], context: AdapterContext): Findings {
  const warnings: string[] = [];
  const gaps: Gap[] = [];
  const recording: AdapterContext = {
    ...context,
    warn: (message) => void warnings.push(message),
    reportGap: (gap) => void gaps.push(gap),
  };
  const inventories = adapters.map((adapter) => adapter.read?.(recording) ?? {});
  return { inventories, warnings, gaps, unreadable: [...context.codebase.unreadable] };
}
