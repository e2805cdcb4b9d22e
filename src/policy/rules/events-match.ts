import { unique } from '../../collections.js';
import { supertypeNamesOf } from '../../model/hierarchy.js';
import { foldCase, shortName, withoutLeadingBackslash } from '../../php/names.js';
import { likelyMeant } from '../../spelling.js';
import { distinct, type Rule } from '../rule.js';

export const eventsMatch: Rule<'events-match'> = {
  id: 'events-match',
  summary: 'Every event that a class listens to is emitted somewhere.',
  inspect({ revision: { catalogue, codebase } }) {
    const emitted = unique(
      catalogue.components
        .flatMap(({ methods }) => methods)
        .flatMap(({ notes }) => notes.emits.map(({ event }) => withoutLeadingBackslash(event))),
    );
    // A listener to a parent class or an interface hears its subtypes.
    const heard = emitted.flatMap((event) => {
      const phpClass = codebase.findClass(event);
      return [event, ...(phpClass ? supertypeNamesOf(phpClass) : [])].map(foldCase);
    });
    const [fullNames, shortNames] = [new Set(heard), new Set(heard.map(shortName))];
    const isEmitted = (event: string) => {
      const name = foldCase(withoutLeadingBackslash(event));
      return fullNames.has(name) || fullNames.has(shortName(name)) || shortNames.has(name);
    };
    const isFromPackage = (event: string) =>
      codebase.vendor.contains(codebase.findClass(event)?.file ?? '');

    const violations = catalogue.components.flatMap(({ name, file, line, notes, unevaluated }) =>
      notes.listens_to
        .filter(
          ({ event }) => !unevaluated.includes(event) && !isEmitted(event) && !isFromPackage(event),
        )
        .map(({ event }) => {
          const meant = likelyMeant(event, emitted);
          const fix =
            'Add an `#[Emits]` to the method that raises it, or remove the `#[ListensTo]`.';
          const message = `\`${shortName(name)}\` listens to \`${event}\`, which nothing emits.`;
          const help = meant ? `Did you mean \`${meant}\`? If not: ${fix}` : fix;
          return { symbol: name, target: event, file, line, message, help };
        }),
    );
    return distinct(violations);
  },
};
