import { memoize } from '../../collections.js';
import type { Codebase } from '../../model/codebase.js';

/** Blade files, and the classes that Livewire keeps beside them. */
const TEMPLATE = /\.blade\.php$|(?:^|\/)resources\/views\/.*\.php$/;
const NEVER_SERVED = /(?:^|\/)(?:tests?|stubs|node_modules)\/|^storage\//i;

/** The project's templates, sorted. They need not be among the inputs. */
export const templatesOf = memoize(({ snapshot, vendor, sources }: Codebase): string[] => {
  const files = snapshot
    .candidates('')
    .filter((file) => TEMPLATE.test(file) && !NEVER_SERVED.test(file) && !vendor.contains(file))
    .filter((file) => snapshot.isFile(file))
    .sort();
  sources.store.preload(snapshot, files);
  return files;
});
