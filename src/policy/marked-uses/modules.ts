// The module that internal code belongs to: the namespaces from which it may be used.

import { memoize, sortedBy, unique } from '../../collections.js';
import type { Revision } from '../../frameworks/revision.js';
import { AttributeReader } from '../../frameworks/signal/attribute-reader.js';
import type { Internality } from '../../model/markers.js';
import type { Target } from '../../model/usage/targets.js';
import { foldCase, namespaceOf } from '../../php/names.js';

export function isWithin(namespace: string, module: string): boolean {
  return module === '' || foldCase(`${namespace}\\`).startsWith(foldCase(`${module}\\`));
}

export function modulesOf(target: Target, marker: Internality, revision: Revision): string[] {
  if (marker.namespaces.length > 0) return marker.namespaces;
  const { namespace } = target.site.names;
  const [root = ''] = namespace.split('\\');
  if (isInstalled(target)) return [root];
  const declared = declaredModules(revision).find((module) => isWithin(namespace, module));
  if (declared !== undefined) return [declared];
  // A bare `@internal` means "not for other packages". Signal's attribute speaks of a module.
  const isForPart = new AttributeReader(target.facts, target.site).first('Internal');
  return isForPart ? [topFolderOf(namespace, revision)] : packageNamespaces(root, target);
}

/** One `composer.json` may give its package several root namespaces, such as `App` and `Domain`. */
function packageNamespaces(root: string, { site }: Target): string[] {
  const own = site.codebase.composer.psr4.map(({ prefix }) => prefix.replace(/\\$/, ''));
  if (!own.some((prefix) => isWithin(site.names.namespace, prefix))) return [root];
  return unique([root, ...own.filter((prefix) => prefix !== '' && !isWithin(prefix, root))]);
}

export function isInstalled({ site }: Target): boolean {
  return site.codebase.vendor.contains(site.file);
}

/** The namespaces of the `#[Module]` classes, innermost first. */
const declaredModules = memoize(({ catalogue }: Revision) => {
  const modules = catalogue.components.filter(({ notes }) => notes.type === 'module');
  return sortedBy(
    modules.map(({ name }) => namespaceOf(name)),
    ({ length }) => -length,
  );
});

/** `App\Billing` for `App\Billing\Tax`, where `App\` is a root in `composer.json` or there is none. */
function topFolderOf(namespace: string, { codebase }: Revision): string {
  const depths = codebase.composer.psr4
    .filter(({ prefix }) => isWithin(namespace, prefix.replace(/\\$/, '')))
    .map(({ prefix }) => prefix.split('\\').length);
  const segments = namespace.split('\\');
  return segments.slice(0, Math.max(2, ...depths)).join('\\');
}
