import { readFileSync } from 'node:fs';
import { memoize, once } from '../collections.js';
import { packageFile } from '../package.js';
import type { FrameworkData, FrameworkLayer } from './framework-schema.js';
import type { CustomGuards } from './policy.js';
import { listOf } from './schema.js';
import { parseYaml } from './yaml.js';

export const SHIPPED_FRAMEWORKS = ['hyperf', 'nextcloud', 'shopware', 'tempest'];

export interface Framework extends FrameworkData {
  name: string;
}

const shipped = once(() =>
  SHIPPED_FRAMEWORKS.map((name) => {
    const file = `policies/frameworks/${name}.yml`;
    // The tests validate these files, so that no run has to.
    const { data } = parseYaml(readFileSync(packageFile(file)), file);
    return (data as { frameworks: FrameworkLayer }).frameworks;
  }),
);

/** The shipped frameworks and the policy's. A later entry of one name adds to the earlier one. */
export const frameworksOf = memoize(({ frameworks = [] }: CustomGuards): Framework[] => {
  const merged = new Map<string, Framework>();
  for (const [name, data] of [...shipped(), ...frameworks].flatMap((it) => Object.entries(it))) {
    if (data === 'off') merged.delete(name);
    else merged.set(name, { ...extend(merged.get(name) ?? {}, data), name });
  }
  return [...merged.values()];
});

/** The first entry that matches an attribute decides, so the later file's come first. */
function extend(earlier: FrameworkData, later: FrameworkData): FrameworkData {
  return {
    ...earlier,
    ...later,
    imports: [...listOf(later.imports), ...listOf(earlier.imports)],
    packages: [...listOf(later.packages), ...listOf(earlier.packages)],
    routes: [...listOf(later.routes), ...listOf(earlier.routes)],
    groups: [...listOf(later.groups), ...listOf(earlier.groups)],
    guards: [...listOf(later.guards), ...listOf(earlier.guards)],
    constants: { ...earlier.constants, ...later.constants },
  };
}
