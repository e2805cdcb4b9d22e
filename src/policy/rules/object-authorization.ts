import { alternativesOf, routeLabel } from '../../frameworks/endpoints.js';
import { supertypeNamesOf } from '../../model/hierarchy.js';
import { nameMatcher, splitSymbol } from '../../model/symbols.js';
import { shortName } from '../../php/names.js';
import { distinct, type Rule } from '../rule.js';

export const objectAuthorization: Rule<'object-authorization'> = {
  id: 'object-authorization',
  summary: 'A record that the URL chooses is the subject of a guard.',
  inspect({ revision: { catalogue, codebase }, options }) {
    const isExemptName = nameMatcher(options['exempt-classes'] ?? []);
    const isExemptRole = nameMatcher(options['exempt-roles'] ?? []);
    const isExempt = (name: string) => {
      const phpClass = options['exempt-classes'] && codebase.findClass(name);
      return [name, ...(phpClass ? supertypeNamesOf(phpClass) : [])].some(isExemptName);
    };

    const violations = catalogue.endpoints
      .filter(({ access, objects }) => objects.length > 0 && access !== 'public')
      .filter(
        ({ guards }) =>
          !guards.some(({ ability }) => ability && alternativesOf(ability).every(isExemptRole)),
      )
      .filter(({ handler }) => !isExempt(splitSymbol(handler)[0]))
      .flatMap((endpoint) =>
        endpoint.objects
          .filter(
            ({ parameter }) =>
              !endpoint.guards.some(({ subjects }) => subjects.includes(parameter)),
          )
          .filter((object) => !isExempt(object.class))
          .map((object) => ({
            symbol: endpoint.handler,
            target: object.class,
            file: endpoint.file,
            line: endpoint.line,
            message: `\`${routeLabel(endpoint)}\` loads any \`${shortName(object.class)}\` that the URL names, and no guard asks whether this user may have it.`,
            help: `Add a guard with \`$${object.parameter}\` as its subject, or list the class under \`exempt-classes\`.`,
          })),
      );
    return distinct(violations);
  },
};
