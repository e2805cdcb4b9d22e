import type { Codebase, PhpClass } from '../../../model/codebase.js';
import { glob } from '../../../model/interpreter/builtins.js';
import { walkStatements } from '../../../php/walk.js';
import { isInstantiable, isSubtypeOf } from '../../../model/hierarchy.js';
import type { AdapterContext } from '../../adapter.js';
import { HTTP_KERNEL } from '../middleware/kernel.js';
import { addSpatieRoutes } from '../routing/spatie.js';
import { projectClass } from '../../../model/project-code.js';
import { Application } from './application.js';
import { mountByConvention, ROUTES_FOLDER } from './convention.js';
import { gapsOf } from './gaps.js';
import { manifestsOf } from './manifests.js';
import { listedProviders, runProviders } from './providers.js';

export const BOOTSTRAP_FILE = 'bootstrap/app.php';
const APP_CONFIG = 'config/app.php';
const USES_BUILDER = /::configure\s*\(/;
const CONVENTIONAL_KERNEL = 'app/Http/Kernel.php';

/** Follows the application's start, up to where its router has every route. */
export function boot({ codebase, reportGap }: AdapterContext): Application {
  const { snapshot } = codebase;
  const app = new Application(codebase);
  snapshot.preload(
    [ROUTES_FOLDER, 'bootstrap', 'config']
      .flatMap((folder) => snapshot.list(folder))
      .filter((file) => file.endsWith('.php') && !file.startsWith('bootstrap/cache/')),
  );

  const origin = { file: BOOTSTRAP_FILE, line: 1, conditions: [] };
  const manifests = manifestsOf(codebase);
  for (const [alias, name] of [
    ...configuredAliases(codebase),
    ...manifests.flatMap(({ aliases }) => aliases),
  ]) {
    app.container.classAliases.set(alias, name);
  }
  app.interpreter.load(BOOTSTRAP_FILE, origin);
  app.hasStarted = true;
  const kernel = kernelOf(app);
  if (kernel) app.kernel.read(kernel);
  addSpatieRoutes(app);
  for (const file of manifests.flatMap(({ files }) => files)) app.interpreter.load(file, origin);
  for (const name of listedProviders(app)) app.providers.add(name);
  runProviders(app);
  // The package mounts the route files of each of its modules as they are.
  if (codebase.composer.requires.has('internachi/modular')) {
    for (const file of glob('app-modules/*/routes/*.php', app.interpreter))
      app.interpreter.load(file, origin);
  }
  app.mountRoutes?.();
  for (const callback of app.whenBooted) callback();
  app.registry.isDisabled = app.container.boundTo('middleware.disable') === true;
  for (const gap of [...mountByConvention(app), ...gapsOf(app)]) reportGap(gap);
  return app;
}

/** The aliases of the project's own classes in config/app.php, whatever call they stand in. */
function configuredAliases(codebase: Codebase): [string, string][] {
  const aliases: [string, string][] = [];
  const statements = codebase.snapshot.isFile(APP_CONFIG)
    ? codebase.bodies(APP_CONFIG).statements
    : [];
  walkStatements(statements ?? [], (part) => {
    for (const { key, value } of part.kind === 'array' ? part.items : []) {
      if (key?.kind !== 'string' || !/^[A-Z]\w*$/.test(key.value)) continue;
      if (value.kind === 'classConstant' && value.class.kind === 'class')
        aliases.push([key.value, value.class.name]);
    }
  });
  return aliases;
}

function kernelOf({ codebase, container }: Application): PhpClass | undefined {
  const bound =
    container.boundTo('Illuminate\\Contracts\\Http\\Kernel') ?? container.boundTo(HTTP_KERNEL);
  if (typeof bound === 'string') return projectClass(codebase, bound);
  // A kernel that is left over from an upgrade is not used.
  if (codebase.content(BOOTSTRAP_FILE).contains(USES_BUILDER)) return undefined;
  return codebase
    .classesIn(CONVENTIONAL_KERNEL)
    .find((phpClass) => isInstantiable(phpClass) && isSubtypeOf(phpClass, HTTP_KERNEL));
}
