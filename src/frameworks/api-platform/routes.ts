// Turns resources into the routes that API Platform's loader makes.

import type { Codebase } from '../../model/codebase.js';
import { projectClass } from '../../model/project-code.js';
import { memberSymbol } from '../../model/symbols.js';
import { shortName, withoutLeadingBackslash } from '../../php/names.js';
import { isInlineHandler } from '../endpoints.js';

import { installs } from '../package-use.js';
import { containerOf } from '../symfony/config/container.js';
import { recordOf } from '../symfony/config/files.js';
import type { Settings } from '../symfony/package-attributes.js';
import { addGuards, servedByPackage } from '../symfony/package-guards.js';
import type { PackageRoute } from '../symfony/package.js';
import { createRoutes } from '../symfony/routing/route.js';
import { textOf, textsOf } from '../symfony/values.js';
import { camelCase } from '../word-case.js';
import { attributeResources } from './attributes.js';
import { operationGuards } from './guards.js';
import { mappedResources } from './mapping-files.js';
import { pathOf } from './paths.js';
import type { Operation, Resource } from './resource.js';

export const API_PLATFORM = 'api-platform';

const DEFAULT_TYPES = ['Get', 'GetCollection', 'Post', 'Patch', 'Delete'];
/** The operations on a resource that every GraphQL schema gets. */
const GRAPHQL_DEFAULTS = [
  { type: 'Query' },
  { type: 'QueryCollection' },
  ...['create', 'update', 'delete'].map((name) => ({ type: 'Mutation', name })),
];
/** These answer 404. They only give a record an address. */
const NOT_EXPOSED = /NotExposed|NotFoundAction$|\.not_(?:found|exposed)$/;

export function apiRoutes(codebase: Codebase): PackageRoute[] {
  const container = containerOf(codebase);
  const config = container.extension('api_platform');
  const folders = textsOf(recordOf(config.mapping).paths).map((path) =>
    path.replace(/^(?:%kernel\.project_dir%|\.)\/|\/$/g, ''),
  );
  const hasGraphQl =
    installs(codebase, 'webonyx/graphql-php', 'api-platform/graphql') &&
    config.graphql !== false &&
    recordOf(config.graphql).enabled !== false;
  const resources = [...attributeResources(codebase), ...mappedResources(codebase, folders)];
  return resources.flatMap((written, index) => {
    const name = withoutLeadingBackslash(String(container.resolve(written.class)));
    const reader = new ResourceReader({ ...written, class: name }, config, codebase);
    const isFirst = resources[index - 1]?.class !== written.class;
    return [...reader.httpRoutes(), ...(hasGraphQl ? reader.graphQlRoutes(isFirst) : [])];
  });
}

class ResourceReader {
  private readonly phpClass;
  /** What an operation takes from its resource and from the configuration. */
  private readonly inherited: Settings;

  constructor(
    private readonly resource: Resource,
    private readonly config: Settings,
    private readonly codebase: Codebase,
  ) {
    this.phpClass = projectClass(codebase, resource.class);
    const defaults = Object.entries(recordOf(config.defaults)).map(([key, value]) => [
      camelCase(key),
      value,
    ]);
    this.inherited = {
      shortName: shortName(resource.class),
      ...(Object.fromEntries(defaults) as Settings),
      ...resource.settings,
      name: undefined,
    };
  }

  httpRoutes(): PackageRoute[] {
    const { resource, phpClass } = this;
    const { file, line, operations } = resource;
    const separator = /dash/.test(String(this.config.path_segment_name_generator)) ? '-' : '_';
    const listed =
      operations ?? this.defaultTypes().map((type) => ({ type, settings: {}, file, line }));
    return listed.flatMap((own) => {
      const operation = this.filledIn(own);
      const { type, settings } = operation;
      if (settings.routeName ?? NOT_EXPOSED.test(textOf(settings.controller) ?? type)) return [];
      const implied = type === 'HttpOperation' ? 'GET' : type.replace('Collection', '');
      const verb = (textOf(settings.method) ?? implied).toUpperCase();
      const isCollection = type === 'GetCollection';
      const isItem = !isCollection && verb !== 'POST';
      const path = pathOf({ settings, isItem, isGenerated: !operations, phpClass, separator });
      const name = `_api_${path.replace('.{_format}', '{._format}')}_${verb.toLowerCase()}${isCollection ? '_collection' : ''}`;
      const defaults = { _format: null, ...recordOf(settings.defaults) };
      const route = { ...settings, path, methods: verb, defaults };
      return this.routes(textOf(settings.name) ?? name, route, operation, type, verb);
    });
  }

  /** Only a class's first resource gets the default ones. */
  graphQlRoutes(isFirst: boolean): PackageRoute[] {
    const { file, line, graphQlOperations } = this.resource;
    const defaults = (isFirst ? GRAPHQL_DEFAULTS : [])
      .filter(({ type }) => this.phpClass?.kind !== 'enum' || type !== 'Mutation')
      .map(({ type, ...settings }) => ({ type, settings, file, line }));
    return (graphQlOperations ?? defaults).flatMap((own) => {
      const operation = this.filledIn(own);
      const { type, settings } = operation;
      const name = textOf(settings.name) ?? (type === 'Query' ? 'item_query' : 'collection_query');
      const field = `${String(settings.shortName)}.${name}`;
      const verb = type.startsWith('Query') ? 'GET' : name === 'create' ? 'POST' : 'PATCH';
      const route = { path: '/graphql', methods: 'POST' };
      return this.routes(`graphql ${field}`, route, operation, name, verb, `#${field}`);
    });
  }

  private defaultTypes(): string[] {
    if (this.phpClass?.kind === 'enum') return ['GetCollection', 'Get'];
    const configured = textsOf(recordOf(this.config.defaults).operations).map(shortName);
    if (configured.length > 0) return configured;
    const range = this.codebase.composer.requires.get('api-platform/core') ?? '';
    return /^\D*3\b/.test(range) ? [...DEFAULT_TYPES, 'Put'] : DEFAULT_TYPES;
  }

  private filledIn(operation: Operation): Operation {
    const settings = { ...this.inherited, ...operation.settings };
    return { ...operation, settings: recordOf(containerOf(this.codebase).resolve(settings)) };
  }

  /** `member` names the handler where API Platform's own controller answers. */
  private routes(
    name: string,
    settings: Settings,
    operation: Operation,
    member: string,
    verb: string,
    fragment = '',
  ): PackageRoute[] {
    const symbol = memberSymbol(this.resource.class, member);
    const isOwn = /^(?!api_platform\.|ApiPlatform\\)./.test(textOf(settings.controller) ?? '');
    return createRoutes(name, settings, operation).map((route) => ({
      ...route,
      complete: (endpoint, context) => {
        const guards = operationGuards(operation, this.resource.class, verb, context);
        const completed = {
          ...endpoint,
          framework: API_PLATFORM,
          kind: 'operation' as const,
          path: endpoint.path + fragment,
          handler: isInlineHandler(endpoint.handler) ? symbol : endpoint.handler,
          deprecated: endpoint.deprecated || 'deprecationReason' in operation.settings,
        };
        return addGuards(isOwn ? completed : servedByPackage(completed), guards, context);
      },
    }));
  }
}
