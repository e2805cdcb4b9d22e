import { getOrCreate, uniqueBy } from '../../collections.js';
import type { Condition } from '../../config/custom-rule-schema.js';
import { listOf } from '../../config/schema.js';
import type { Revision } from '../../frameworks/revision.js';
import { memberSymbol, splitSymbol } from '../../model/symbols.js';
import { classReferencesIn } from '../../model/usage/class-references.js';
import { foldCase, sameName, shortName } from '../../php/names.js';
import type { Breach, Mode } from './breach.js';
import { type SelectedSubject, selector } from './selection.js';

/** A class depends on every class that its code names. Each counts once, however often it is named. */
export function dependencyTest(
  dependency: NonNullable<Condition['dependency']>,
  mode: Mode,
  revision: Revision,
): (subject: SelectedSubject) => Breach[] {
  const { codebase } = revision;
  const isSelected = selector(dependency, revision);
  const referencesByFile = new Map<string, ReturnType<typeof classReferencesIn>>();

  return ({ phpClass, method }) => {
    const holder = method?.declaredIn ?? phpClass;
    const isInSubject = (symbol: string) =>
      method
        ? symbol === memberSymbol(holder.name, method.facts.name)
        : splitSymbol(symbol)[0] === holder.name;
    const references = getOrCreate(referencesByFile, holder.file, () =>
      classReferencesIn(codebase, holder.file),
    )
      .filter(({ symbol, name }) => isInSubject(symbol) && !sameName(name, holder.name))
      .filter(({ name }) => isSelected({ symbol: name, phpClass: codebase.findClass(name) }));

    if (mode === 'forbid') {
      return uniqueBy(references, ({ name }) => foldCase(name)).map(({ name, line }) => ({
        target: codebase.findClass(name)?.name ?? name,
        line,
        fact: `uses \`${shortName(name)}\``,
        help: `Remove its uses of \`${shortName(name)}\`.`,
      }));
    }
    const wanted = Object.entries(dependency)
      .map(([key, value]) => `${key} \`${listOf(value).join('` or `')}\``)
      .join(' and ');
    return references.length > 0
      ? []
      : [{ fact: `uses no class with ${wanted}`, help: 'Use one.' }];
  };
}
