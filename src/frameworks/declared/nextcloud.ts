// What Nextcloud has beside attributes: an app's id in its paths, and `appinfo/routes.php`.

import { posix } from 'node:path';
import { childrenNamed } from '../../config/xml.js';
import type { Codebase } from '../../model/codebase.js';
import { evaluate } from '../../model/evaluate.js';
import { entriesOf, entryOf, optionalText, textOf } from '../../model/interpreter/values.js';
import type { Site } from '../../model/site.js';
import { isKind } from '../../model/value.js';
import type { Expression } from '../../php/syntax.js';
import type { AdapterContext } from '../adapter.js';
import { readXml } from '../symfony/config/files.js';
import { camelCase } from '../word-case.js';
import { textsIn } from './attributes.js';
import { type DeclaredRoute, joinPath, verbsOf } from './routes.js';

const MANIFEST = /(?:^|\/)appinfo\/info\.xml$/;
const TEST_DATA = /(?:^|\/)tests?\//;
const APP = '{app}';
const PREFIXES = { routes: '', ocs: '/ocs/v2.php' };
const RESOURCE_LISTS = { resources: '', 'ocs-resources': '/ocs/v2.php' };
const RESOURCE_ACTIONS = [
  ['index', 'GET', ''],
  ['show', 'GET', '{id}'],
  ['create', 'POST', ''],
  ['update', 'PUT', '{id}'],
  ['destroy', 'DELETE', '{id}'],
] as const;

interface App {
  /** Empty, or with a slash at its end. */
  folder: string;
  id: string;
  namespace: string;
}

export function completeNextcloud(routes: DeclaredRoute[], context: AdapterContext) {
  const apps = appsOf(context.codebase);
  return [...routes, ...apps.flatMap((app) => listedRoutes(app, context))].map((route) => {
    const app = apps.findLast(({ folder }) => route.file.startsWith(folder));
    return { ...route, path: route.path.replace(APP, app?.id ?? APP) };
  });
}

/** The outermost first. */
function appsOf(codebase: Codebase): App[] {
  const { snapshot, vendor } = codebase;
  return snapshot
    .candidates('')
    .filter(
      (file) =>
        MANIFEST.test(file) &&
        !TEST_DATA.test(file) &&
        !vendor.contains(file) &&
        snapshot.isFile(file),
    )
    .map((file) => {
      const manifest = readXml(codebase, file);
      const textIn = (name: string) => manifest && childrenNamed(manifest, name)[0]?.text;
      const id = textIn('id') ?? APP;
      const namespace = textIn('namespace') ?? pascalCase(id);
      return { folder: file.slice(0, -'appinfo/info.xml'.length), id, namespace };
    })
    .sort((first, second) => first.folder.length - second.folder.length);
}

function pascalCase(name: string): string {
  return camelCase(name).replace(/^./, (letter) => letter.toUpperCase());
}

function listedRoutes(app: App, { codebase, reportGap }: AdapterContext): DeclaredRoute[] {
  const file = posix.join(app.folder, 'appinfo/routes.php');
  if (!codebase.snapshot.isFile(file)) return [];
  const { statements = [], scopes } = codebase.bodies(file);
  const [names] = scopes;
  if (!names) return [];
  const variables = new Map<string, Expression>();
  for (const statement of statements) {
    const value = statement.kind === 'expression' ? statement.value : undefined;
    if (value?.kind === 'assign' && value.target.kind === 'variable') {
      variables.set(value.target.name, value.value);
    }
  }
  const written = (expression: Expression | undefined) =>
    expression?.kind === 'variable' ? variables.get(expression.name) : expression;
  const site: Site = {
    codebase,
    file,
    names,
    resolve: (part) => {
      const assigned = part.kind === 'variable' ? written(part) : undefined;
      return assigned && evaluate(assigned, { codebase, file, names });
    },
  };
  const miss = (line: number): [] => {
    const message = `${file} has routes that are not written out as an array, and those are not read.`;
    const remedy = 'Return them as an array, or use #[ApiRoute] and #[FrontpageRoute].';
    reportGap({ kind: 'route-file', file, line, message, remedy });
    return [];
  };
  const returned = written(statements.find((statement) => statement.kind === 'return')?.value);
  if (returned?.kind !== 'array') return miss(1);

  return returned.items.flatMap(({ key, value }) => {
    const list = written(value);
    const kind = key?.kind === 'string' ? key.value : '';
    if (list?.kind !== 'array') return miss(value.line);
    return list.items.flatMap((item) => {
      const entry = evaluate(item.value, site);
      const { line } = item.value;
      if (!isKind(entry, 'array')) return miss(line);
      const text = (name: string) => optionalText(entryOf(entry, name));
      const route = (prefix: string, name: string, verb: string, rest = ''): DeclaredRoute => {
        const [controller = '', action = ''] = name.split('#');
        return {
          verbs: verbsOf([verb]),
          path: joinPath(prefix, text('root') ?? `apps/${app.id}`, text('url') ?? '', rest),
          constraints: entriesOf(entryOf(entry, 'requirements')).flatMap(([, it]) => textsIn(it)),
          handler: {
            class: `OCA\\${app.namespace}\\Controller\\${pascalCase(controller)}Controller`,
            method: camelCase(action),
          },
          middleware: [],
          file,
          line,
        };
      };
      if (kind === 'routes' || kind === 'ocs') {
        return route(PREFIXES[kind], text('name') ?? '', text('verb') ?? 'GET');
      }
      if (kind !== 'resources' && kind !== 'ocs-resources') return [];
      const resource = textOf(item.key && evaluate(item.key, site));
      return RESOURCE_ACTIONS.map(([action, verb, rest]) =>
        route(RESOURCE_LISTS[kind], `${resource}#${action}`, verb, rest),
      );
    });
  });
}
