// Folio serves each Blade file under a mounted folder at the path of its name.

import { posix } from 'node:path';
import { groupBy } from '../../collections.js';
import {
  argumentOf,
  entriesOf,
  isBoundClosure,
  optionalText,
  type Origin,
  textOf,
} from '../../model/interpreter/values.js';
import { nameMatcher } from '../../model/symbols.js';
import type { Value } from '../../model/value.js';
import { usesOf } from '../laravel/middleware/uses.js';
import { endpointWith, packageRoute } from '../laravel/package-guards.js';
import {
  type FacadeCall,
  facadeCalls,
  type Host,
  type LaravelPackage,
} from '../laravel/package.js';
import { joinPaths } from '../laravel/routing/group.js';
import { templatesOf } from '../laravel/templates.js';
import { actionsOf } from '../livewire/actions.js';
import { componentsOf } from '../livewire/components.js';
import { pageEndpoint, persistentGuards } from '../livewire/pages.js';
import { unknownGuard, withGuards } from '../package-guards.js';
import { installs } from '../package-use.js';
import type { Endpoint } from '../records.js';

const NAME = 'folio';
const FACADES = ['Laravel\\Folio\\Folio', 'Folio'];
const FUNCTIONS = 'Laravel\\Folio\\';
const USES_FOLIO = /Laravel\\Folio\\/;
const PAGE = '.blade.php';

interface Mount extends Origin {
  folder: string;
  uri: string;
  domain?: string;
  /** By the pattern of the files that it is for. */
  middleware?: Value;
  /** No call that was read mounts it, but its files use Folio. */
  isAssumed?: true;
}

export const folio: LaravelPackage = {
  name: NAME,
  isUsed: (codebase) => installs(codebase, 'laravel/folio'),
  attributes: [],
  facades: FACADES,
  entryPoints(host) {
    const pages = templatesOf(host.app.codebase).filter((file) => file.endsWith(PAGE));
    const stated = facadeCalls(host.app)
      .filter(
        ({ facade, name }) =>
          FACADES.includes(facade) && /^(path|route|uri|domain|middleware)$/.test(name),
      )
      .map(mountOf);
    const mounts = [...stated, ...assumedMounts(pages, stated, host)];
    return mounts.flatMap((mount) =>
      pages.filter((file) => isIn(mount, file)).flatMap((file) => readPage(file, mount, host)),
    );
  },
  guardAdvice: (level) => ({
    help: `Call \`middleware('${level === 'authorized' ? 'can:…' : 'auth'}')\` in the page's first PHP block. If it is meant to be open, name \`'guest'\` or \`'public'\`, an empty middleware group that you define once.`,
  }),
};

function isIn({ folder }: Mount, file: string): boolean {
  return file.startsWith(`${folder}/`);
}

function mountOf(first: FacadeCall): Mount {
  const setting = (name: string, position?: number) => {
    const call = [first, ...first.chained].findLast((it) => it.name === name);
    if (call) return argumentOf(call, 0, name);
    return first.name === 'route' ? argumentOf(first, position ?? -1, name) : undefined;
  };
  const { file, line, conditions } = first;
  const folder = optionalText(setting('path', 0)) ?? 'resources/views/pages';
  return {
    folder: posix.normalize(folder).replace(/\/$/, ''),
    uri: textOf(setting('uri', 1)),
    domain: optionalText(setting('domain')),
    middleware: setting('middleware', 2),
    file,
    line,
    conditions,
  };
}

/** A package, such as one for themes, may mount a folder of the project's. */
function assumedMounts(pages: string[], stated: Mount[], { app, context }: Host): Mount[] {
  const folders = groupBy(
    pages.filter((file) => !stated.some((mount) => isIn(mount, file))),
    (file) => /^.*?\/pages(?=\/)/.exec(file)?.[0],
  );
  return [...folders].flatMap(([folder, files]) => {
    // An import may be left over in a view that was copied from a page.
    const using = files.filter((file) => app.codebase.content(file).contains(USES_FOLIO));
    if (folder === undefined || using.length * 2 < files.length) return [];
    context.reportGap({
      kind: 'setup-call',
      file: folder,
      message: `No \`Folio::path()\` that was read mounts ${folder}, so the prefix and the middleware of its pages are not known.`,
      remedy: 'Mount the folder in a service provider, by a path that is written out.',
    });
    return { folder, uri: '', isAssumed: true, file: folder, line: 1, conditions: [] };
  });
}

function readPage(file: string, mount: Mount, host: Host): Endpoint[] {
  const relative = file.slice(mount.folder.length + 1);
  const calls = callsIn(file, host);
  const middleware = [
    ...entriesOf(mount.middleware)
      .filter(([pattern]) => nameMatcher([joinPaths(pattern)])(relative))
      .flatMap(([, listed]) => usesOf(listed, mount)),
    ...calls.flatMap((call) => (call.name === 'middleware' ? usesOf(call.value, call) : [])),
  ];
  const valueOf = (name: string) => calls.find((call) => call.name === name)?.value;
  const place = { file, line: 1 };
  const route = {
    ...packageRoute(
      joinPaths(mount.uri, uriOf(relative)),
      [...usesOf('web', mount), ...middleware],
      place,
    ),
    name: optionalText(valueOf('name')),
    domain: mount.domain,
    conditions: mount.conditions,
  };
  const component = componentsOf(host.app.codebase).find(({ symbol }) => symbol === file);
  const render = valueOf('render');
  const shown = pageEndpoint(component, route, host);
  const rendered = isBoundClosure(render)
    ? endpointWith({ kind: 'closure', closure: render }, route, host)
    : shown;
  const doubts = mount.isAssumed
    ? [unknownGuard('Folio::path()', place, 'the call that mounts its folder was not found')]
    : [];
  const constraints = [
    ...shown.constraints,
    ...(mount.isAssumed ? [`folder ${mount.folder}`] : []),
  ];
  const endpoint = withGuards(
    { ...shown, framework: NAME, handler: file, objects: rendered.objects, constraints },
    [...shown.guards, ...rendered.guards, ...doubts],
  );
  const page = { endpoint, persistent: [...persistentGuards(route, host), ...doubts] };
  return [endpoint, ...(component ? actionsOf(component, [page], host) : [])];
}

/** The calls of Folio's functions at the top level of a page, each with its first argument. */
function callsIn(file: string, { app }: Host): (Origin & { name: string; value: Value })[] {
  const { codebase, interpreter } = app;
  if (!codebase.content(file).contains(USES_FOLIO)) return [];
  const { statements = [], scopes } = codebase.bodies(file);
  const [names] = scopes;
  if (!names) return [];
  const frame = { site: { codebase, file, names }, variables: new Map<string, Value>() };
  return statements.flatMap((statement) => {
    const call = statement.kind === 'expression' ? statement.value : undefined;
    const given = call?.kind === 'call' && call.name.startsWith(FUNCTIONS) && call.arguments[0];
    if (!given) return [];
    const value = interpreter.evaluate(given.value, frame);
    return {
      name: call.name.slice(FUNCTIONS.length),
      value,
      file,
      line: call.line,
      conditions: [],
    };
  });
}

/** `users/[.App.User-slug]/index.blade.php` is `users/{user}`. */
function uriOf(relative: string): string {
  return relative
    .slice(0, -PAGE.length)
    .replace(/(^|\/)index$/, '')
    .replace(/\[([^\]]*)\]/g, (_, written: string) => {
      const renamed = /(?:\||-\$)\$?(\w+)$/.exec(written)?.[1];
      const name = renamed ?? /(\w*)(?:[-:].*)?$/.exec(written)?.[1] ?? '';
      return `{${name.charAt(0).toLowerCase()}${name.slice(1)}}`;
    });
}
