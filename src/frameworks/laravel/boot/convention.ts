// Where the source does not tell how route files are mounted, their names are the best evidence.

import { posix } from 'node:path';
import { uniqueBy } from '../../../collections.js';
import { usesOf } from '../middleware/uses.js';
import { textOf } from '../../../model/interpreter/values.js';
import type { Gap } from '../../records.js';
import { ROUTE_CALL } from '../routing/declarations.js';
import type { Application } from './application.js';

export const ROUTES_FOLDER = 'routes';

/** Gives the mounts that could not be followed. */
export function mountByConvention(app: Application): Gap[] {
  const { codebase, interpreter, router, unknownMounts } = app;
  const files = codebase.snapshot.list(ROUTES_FOLDER).filter((file) => file.endsWith('.php'));
  const [mount] = unknownMounts;
  const isMounted = (file: string) =>
    interpreter.loadedFiles.has(file) && codebase.content(file).contains(ROUTE_CALL);
  const hasRoutes =
    files.some(isMounted) ||
    (app.mountRoutes && files.some((file) => interpreter.loadedFiles.has(file)));
  if (!mount && hasRoutes) return [];

  // The files may well lie in a group whose guards cannot be tied to them.
  const doubts = unknownMounts
    .filter(({ group }) =>
      group.middleware?.some(({ value }) => !/^(web|api)$/.test(textOf(value))),
    )
    .flatMap((origin) => usesOf('<the group around its file>', { ...origin, conditions: [] }))
    .slice(0, 1);
  // These two come first because they may require the others.
  const ordered = [`${ROUTES_FOLDER}/api.php`, `${ROUTES_FOLDER}/web.php`, ...files];
  const read: string[] = [];
  for (const file of ordered) {
    const isUnread = files.includes(file) && !interpreter.loadedFiles.has(file);
    if (!isUnread || !codebase.content(file).contains(ROUTE_CALL)) continue;
    const origin = { file, line: 1, conditions: [] };
    const isApi = /^api\b/.test(posix.relative(ROUTES_FOLDER, file));
    const middleware = [...usesOf(isApi ? 'api' : 'web', origin), ...doubts];
    router.mount({ middleware, prefix: isApi ? 'api' : undefined }, file, origin);
    read.push(file);
  }

  const remedy =
    'Mount each route file by a path that the source spells out, in `withRouting()` or a provider.';
  const unchecked = uniqueBy(
    unknownMounts.filter(({ group }) => group.middleware),
    ({ file, line }) => `${file}:${line}`,
  ).map(({ file, line }): Gap => ({
    kind: 'setup-call',
    file,
    line,
    remedy,
    message:
      'Routes are loaded from a file that cannot be told from the source, and are not checked.',
  }));
  if (read.length === 0) return unchecked;
  const cause = mount
    ? 'Routes are loaded from a file that cannot be told from the source'
    : 'Nothing was found that mounts the route files';
  const message = `${cause}, so these are read by convention, \`api\` ones under /api and the others as \`web\`: ${read.join(', ')}.`;
  const gap: Gap = {
    kind: mount ? 'setup-call' : 'route-file',
    file: mount?.file ?? ROUTES_FOLDER,
    line: mount?.line,
    message,
    remedy,
  };
  return [gap, ...unchecked.filter(({ file, line }) => file !== gap.file || line !== gap.line)];
}
