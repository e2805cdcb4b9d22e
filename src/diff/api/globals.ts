import type { Codebase, PhpFunction, PhpGlobalConstant } from '../../model/codebase.js';
import { functionSignature, globalConstantSignature } from '../../model/signature.js';
import type { Comparison } from '../comparison.js';
import { callableDifferences } from './callables.js';
import { type ApiChange, type Difference, signatureChange } from './change.js';
import { isLostFromSight, removedSymbol } from './removals.js';
import { isPublicSymbol, markerDifferences } from './surface.js';
import { valueDifferences } from './values.js';

type Global = PhpFunction | PhpGlobalConstant;

/** What has become of the public functions and global constants in these files of the base. */
export function globalChanges(files: string[], comparison: Comparison): ApiChange[] {
  const { base } = comparison;
  const functions = changesOf(
    files.flatMap((file) => base.codebase.functionsIn(file)),
    (codebase, name) => codebase.findFunction(name),
    functionSignature,
    (old, now) =>
      callableDifferences(sited(old), sited(now), { ...comparison, overriding: 'none' }),
    comparison,
  );
  const constants = changesOf(
    files.flatMap((file) => base.codebase.constantsIn(file)),
    (codebase, name) => codebase.findConstant(name),
    globalConstantSignature,
    (old, now) => valueDifferences(sited(old), sited(now)),
    comparison,
  );
  return [...functions.map((change) => ({ ...change, isCallable: true })), ...constants];
}

function changesOf<Kind extends Global>(
  declared: Kind[],
  find: (codebase: Codebase, name: string) => Kind | undefined,
  print: (symbol: Kind, style: { shortNames: boolean }) => string,
  compare: (old: Kind, now: Kind) => Difference[],
  comparison: Comparison,
): ApiChange[] {
  // Of two conditional declarations of one name, the same one stands for both in each revision.
  const isChosen = ({ codebase, name, file, line }: Kind) => {
    const chosen = find(codebase, name);
    return chosen?.file === file && chosen.line === line;
  };
  return declared
    .filter((old) => isPublicSymbol(old) && isChosen(old))
    .flatMap((old): ApiChange | ApiChange[] => {
      const now = find(comparison.head.codebase, old.name);
      if (!now)
        return isLostFromSight(old, comparison) ? [] : removedSymbol(old, print, comparison);
      const { file, line } = now.codebase.isInput(now.file) ? now : old;
      const signatures = signatureChange(old, now, print);
      return [...compare(old, now), ...markerDifferences([old, old], [now, now])].map(
        (difference) => ({ ...difference, symbol: old.name, file, line, signatures }),
      );
    });
}

function sited<Kind extends Global>(symbol: Kind) {
  return { facts: symbol, site: symbol };
}
