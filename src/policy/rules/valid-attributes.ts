import { sortedBy, unique } from '../../collections.js';
import type { Comparison } from '../../diff/comparison.js';
import { attributeFaults } from '../../frameworks/attribute-faults.js';
import { ADAPTERS } from '../../frameworks/index.js';
import { inBatches } from '../../model/batches.js';
import type { PhpClass } from '../../model/codebase.js';
import { shortName } from '../../php/names.js';
import type { Rule } from '../rule.js';

const HAS_ATTRIBUTE = /#\[/;

export const validAttributes: Rule<'valid-attributes'> = {
  id: 'valid-attributes',
  summary: 'Attributes are imported, spelt, placed and called as their classes demand.',
  readsOnlyChanges: true,
  inspect({ revision: { codebase, catalogue }, files, comparison }) {
    const isUsed = ({ name }: { name: string }) => catalogue.frameworks.includes(name);
    // A missing import can be all that would have switched an adapter on, so every one takes part.
    const definitions = sortedBy(ADAPTERS, (adapter) => Number(!isUsed(adapter))).flatMap(
      ({ attributes }) => attributes,
    );
    // An argument can turn wrong through a constant in another file.
    const redefined = comparison ? filesUsingConstantsOf(comparison) : [];
    const examined = unique([...files, ...redefined]).filter(
      (file) => codebase.isInput(file) && codebase.content(file).mayMatter(HAS_ATTRIBUTE),
    );
    return [
      ...inBatches(
        codebase,
        examined.map((file) => ({ file })),
        (view, batch) => batch.flatMap(({ file }) => attributeFaults(view, file, definitions)),
      ),
      ...ADAPTERS.filter(isUsed).flatMap((adapter) => adapter.attributeFaults?.(codebase) ?? []),
    ].map(({ attribute, kind, ...fault }) => ({ ...fault, target: attribute, variant: kind }));
  },
};

/** The inputs that name a class whose constants the change has altered. */
function filesUsingConstantsOf({ base, head, changedFiles }: Comparison): string[] {
  const constantsIn = (phpClass?: PhpClass) =>
    phpClass?.constants.map(({ name, initializer }) => `${name}=${initializer?.source}`).join() ??
    '';
  const altered = changedFiles
    .flatMap((file) => head.codebase.classesIn(file))
    .filter(
      (phpClass) => constantsIn(phpClass) !== constantsIn(base.codebase.findClass(phpClass.name)),
    );
  return head.codebase.filesMentioning(altered.map(({ name }) => shortName(name)));
}
