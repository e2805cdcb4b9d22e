import type { PhpClass } from '../../../model/codebase.js';
import { isInstantiable, isSubtypeOf } from '../../../model/hierarchy.js';
import type { AdapterContext } from '../../adapter.js';
import { HTTP_KERNEL, readKernel } from '../middleware/configuration.js';
import { addSpatieRoutes } from '../routing/spatie.js';
import { projectClass } from '../../../model/project-code.js';
import { Application } from './application.js';
import { mountByConvention, ROUTES_FOLDER } from './convention.js';
import { listedProviders, runProviders } from './providers.js';

export const BOOTSTRAP_FILE = 'bootstrap/app.php';
const USES_BUILDER = /::configure\s*\(/;
const CONVENTIONAL_KERNEL = 'app/Http/Kernel.php';

/** Follows the application's start, up to where its router has every route. */
export function boot({ codebase, warn }: AdapterContext): Application {
  const { snapshot } = codebase;
  const app = new Application(codebase);
  snapshot.preload(
    [ROUTES_FOLDER, 'bootstrap', 'config']
      .flatMap((folder) => snapshot.list(folder))
      .filter((file) => file.endsWith('.php') && !file.startsWith('bootstrap/cache/')),
  );

  app.interpreter.load(BOOTSTRAP_FILE, { file: BOOTSTRAP_FILE, line: 1, conditions: [] });
  const kernel = kernelOf(app);
  if (kernel) readKernel(app.registry, kernel);
  addSpatieRoutes(app);
  for (const name of listedProviders(codebase)) app.providers.add(name);
  runProviders(app);
  for (const callback of app.whenBooted) callback();
  mountByConvention(app, warn);
  return app;
}

function kernelOf({ codebase, kernels }: Application): PhpClass | undefined {
  const bound = kernels.at(-1);
  if (bound !== undefined) return projectClass(codebase, bound);
  // A kernel that is left over from an upgrade is not used.
  if (codebase.content(BOOTSTRAP_FILE).contains(USES_BUILDER)) return undefined;
  return codebase
    .classesIn(CONVENTIONAL_KERNEL)
    .find((phpClass) => isInstantiable(phpClass) && isSubtypeOf(phpClass, HTTP_KERNEL));
}
