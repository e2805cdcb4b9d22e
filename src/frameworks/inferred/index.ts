// Documentation that is inferred from the frameworks' own interfaces, attributes and conventions.
// It is not in the catalogue, so that no rule can ask anything of it.

import { memoize, sortedBy } from '../../collections.js';
import type { Revision } from '../revision.js';
import { Inference } from './inference.js';
import { shownAmong, validatedClass } from './input/classes.js';
import { mergeComponents } from './merge.js';
import { ownCodeOf } from './own-code.js';
import type { Documentation } from './records.js';

const FRAMEWORKS = ['laravel', 'symfony'];
/** Symfony's components that are used without the framework too. */
const PACKAGES = ['console', 'event-dispatcher', 'http-kernel', 'messenger'].map(
  (name) => `symfony/${name}`,
);

export function isInferring({ config, catalogue, codebase }: Revision): boolean {
  if (config.infer !== undefined) return config.infer;
  const hasFramework =
    FRAMEWORKS.some((name) => catalogue.frameworks.includes(name)) ||
    PACKAGES.some((name) => codebase.composer.requires.has(name));
  return hasFramework && catalogue.components.length === 0;
}

export function declaredDocumentation({ catalogue }: Revision): Documentation {
  return { components: catalogue.components, closures: [], validatedClasses: [] };
}

/** What Signal's attributes say, and, where inference is on, what they would say. */
export const documentationOf = memoize((revision: Revision): Documentation => {
  if (!isInferring(revision)) return declaredDocumentation(revision);
  const inference = new Inference(revision);
  const inferred = [
    ...inference.components(inference.code.allClasses()),
    ...inference.commandsWithoutClass(),
  ];
  const components = mergeComponents(revision.catalogue.components, inferred);
  const closures = inference.closures();
  const handlers = [...components.flatMap(({ methods }) => methods), ...closures];
  const isShown = shownAmong(handlers.flatMap(({ notes }) => notes.validates));
  const validated = inference.code
    .allClasses()
    .flatMap(validatedClass)
    .filter(({ notes }) => !notes.validates.every(isShown));
  return { components, closures, validatedClasses: sortedBy(validated, ({ name }) => name) };
});

/** For the files that inference has failed to read so far, and that nothing else has opened. */
export function inferenceWarnings(revision: Revision): string[] {
  if (!isInferring(revision)) return [];
  return [...ownCodeOf(revision.codebase).unreadable]
    .filter(([file]) => !revision.codebase.unreadable.has(file))
    .map(
      ([file, { line, message }]) =>
        `Nothing is inferred from what cannot be read. ${file}:${line}: ${message}`,
    )
    .sort();
}
