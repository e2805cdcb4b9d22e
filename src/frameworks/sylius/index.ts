// The routes that SyliusResourceBundle makes for an import of `type: sylius.resource`.

import pluralize from 'pluralize';
import { DocumentError } from '../../config/document.js';
import { parseYamlText } from '../../config/yaml.js';
import { installs } from '../package-use.js';
import { type Place, recordOf } from '../symfony/config/files.js';
import type { RouteImport, SymfonyPackage } from '../symfony/package.js';
import { createRoutes, type Route } from '../symfony/routing/route.js';
import { textOf, textsOf } from '../symfony/values.js';

/** An action, its verbs, and its path below the resource's own. */
type Action = [name: string, methods: string[], path: string];

const ACTIONS = new Map<string | undefined, Action[]>([
  [
    'sylius.resource',
    [
      ['index', ['GET'], ''],
      ['create', ['GET', 'POST'], 'new'],
      ['update', ['GET', 'PUT', 'PATCH'], '{id}/edit'],
      ['show', ['GET'], '{id}'],
      ['bulkDelete', ['DELETE'], 'bulk-delete'],
      ['delete', ['DELETE'], '{id}'],
    ],
  ],
  [
    'sylius.resource_api',
    [
      ['index', ['GET'], ''],
      ['create', ['POST'], ''],
      ['update', ['PUT', 'PATCH'], '{id}'],
      ['show', ['GET'], '{id}'],
      ['delete', ['DELETE'], '{id}'],
    ],
  ],
]);

export const syliusResources: SymfonyPackage = {
  name: 'sylius-resource',
  isUsed: (codebase) => installs(codebase, 'sylius/resource-bundle', 'sylius/sylius'),
  attributes: [],
  load,
};

function load({ resource, type, file, line }: RouteImport & Place): Route[] | undefined {
  const actions = ACTIONS.get(type);
  const { alias, section, path, identifier, only, except } = actions
    ? settingsIn(resource, file)
    : {};
  const [application, name] = textOf(alias)?.split('.') ?? [];
  if (!actions || !name) return undefined;

  const root = textOf(path) ?? pluralize.plural(name.replaceAll('_', '-'));
  const isWanted = (action: string) =>
    (textsOf(only).length === 0 || textsOf(only).includes(action)) &&
    !textsOf(except).includes(action);
  return actions
    .filter(([action]) => isWanted(action))
    .flatMap(([action, methods, rest]) => {
      const words = [application, ...textsOf(section), name, action.replace('bulkD', 'bulk_d')];
      const settings = {
        path: `/${root}/${rest.replace('{id}', `{${textOf(identifier) ?? 'id'}}`)}`,
        controller: `${application}.controller.${name}::${action}Action`,
        methods,
      };
      return createRoutes(words.join('_'), settings, { file, line });
    });
}

/** The import's `resource` is a YAML document of its own. One that is broken leaves a gap. */
function settingsIn(resource: string, file: string): Record<string, unknown> {
  try {
    return recordOf(parseYamlText(resource, file).data);
  } catch (error) {
    if (error instanceof DocumentError) return {};
    throw error;
  }
}
