// Where the source does not tell how route files are mounted, their names are the best evidence.

import { posix } from 'node:path';
import { usesOf } from '../middleware/uses.js';
import { textOf } from '../../../model/interpreter/values.js';
import type { Application } from './application.js';

export const ROUTES_FOLDER = 'routes';
const DECLARES_ROUTES = /(\bRoute::|\$router->)\w+\s*\(/;

export function mountByConvention(app: Application, warn: (message: string) => void): void {
  const { codebase, interpreter, router, unknownMounts } = app;
  const files = codebase.snapshot.list(ROUTES_FOLDER).filter((file) => file.endsWith('.php'));
  const [mount] = unknownMounts;
  if (!mount && files.some((file) => interpreter.loadedFiles.has(file))) return;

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
    if (!isUnread || !codebase.content(file).contains(DECLARES_ROUTES)) continue;
    const origin = { file, line: 1, conditions: [] };
    const isApi = /^api\b/.test(posix.relative(ROUTES_FOLDER, file));
    const middleware = [...usesOf(isApi ? 'api' : 'web', origin), ...doubts];
    router.mount({ middleware, prefix: isApi ? 'api' : undefined }, file, origin);
    read.push(file);
  }

  const cause = mount
    ? `${mount.file}:${mount.line} loads routes that cannot be told from the source`
    : 'Nothing was found that mounts the route files';
  if (read.length > 0) {
    warn(
      `${cause}, so these are read by convention, \`api\` ones under /api and the others as \`web\`: ${read.join(', ')}.`,
    );
  } else if (mount?.group.middleware) {
    warn(`${cause}. They are not checked.`);
  }
}
