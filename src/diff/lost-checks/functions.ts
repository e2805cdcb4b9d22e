// The functions that a change edits or adds.

import type { Entry } from '../../access/index.js';
import { groupBy } from '../../collections.js';
import type { Codebase } from '../../model/codebase.js';
import { type Region, regionsIn } from '../../model/regions.js';
import { siteWith } from '../../model/site.js';
import { foldCase } from '../../php/names.js';
import type { Comparison } from '../comparison.js';

export interface EditedFunction {
  /** Absent for one that the change adds. */
  old?: Region;
  now: Region;
}

export function editedFunctions({
  base,
  head,
  moves,
  changedFiles,
  replacedFiles,
}: Comparison): EditedFunction[] {
  const [before, after] = [
    functionsIn(base.codebase, replacedFiles),
    functionsIn(head.codebase, changedFiles),
  ];
  const candidates = groupBy(after, (region) => keyOf(region.symbol, region));
  const origins = new Map<Region, Region>();
  for (const old of before) {
    const now = moves
      .successorsOf(old.symbol)
      .map((symbol) => candidates.get(keyOf(symbol, old)))
      .find((alike) => alike?.length)
      ?.shift();
    if (now) origins.set(now, old);
  }
  return after
    .map((now) => ({ old: origins.get(now), now }))
    .filter(({ old, now }) => !old || codeOf(old) !== codeOf(now));
}

function functionsIn(codebase: Codebase, files: readonly string[]): Region[] {
  return files
    .flatMap((file) => regionsIn(codebase, file))
    .filter(({ kind, body }) => kind === 'method' || kind === 'function' || body.length > 0);
}

/** The methods of an anonymous class all go by the symbol around them. */
function keyOf(symbol: string, { site }: Region): string {
  return foldCase(site.self?.name === '' ? `${symbol} ${site.function}` : symbol);
}

export function codeOf(region: Region): string {
  const { text } = region.site.codebase.content(region.site.file);
  if (region.kind === 'file' || !('endLine' in region.facts)) return text;
  return text
    .split('\n')
    .slice(region.facts.startLine - 1, region.facts.endLine)
    .join('\n');
}

export function entryOf(region: Region): Entry {
  const facts =
    region.kind !== 'file' && 'parameters' in region.facts
      ? region.facts
      : { parameters: [], line: 1 };
  return {
    facts,
    site: siteWith(region.site, { static: region.site.self }),
    body: () => region.body,
  };
}
