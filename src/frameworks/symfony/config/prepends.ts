// The configuration that the project's own bundles and extensions prepend to that of others.

import type { Codebase, PhpClass } from '../../../model/codebase.js';
import { isInstantiable } from '../../../model/hierarchy.js';
import { callMethod } from '../../../model/interpreter/calls.js';
import { projectObject } from '../../../model/interpreter/objects.js';
import { stub } from '../../../model/interpreter/values.js';
import { namespaceOf, shortName } from '../../../php/names.js';
import { bundleState } from '../kernel.js';
import { TEST_CODE } from './resources.js';
import { type PhpConfig, Runtime } from './runtime.js';

const PREPENDS =
  /function\s+prepend(?:Extension)?\s*\(\s*[\w\\]*Container(?:Builder|Configurator)\b/;

export function prependingFiles(codebase: Codebase): string[] {
  return codebase.filesMatching(PREPENDS).filter((file) => !TEST_CODE.test(file));
}

/** Such code hands the container to much that is no configuration, so nothing counts as missed. */
export function runPrepends(codebase: Codebase, file: string): PhpConfig {
  const runtime = new Runtime(codebase);
  const { configurator, interpreter } = runtime;
  const given = [{ value: configurator }, { value: configurator }];
  const { calls } = runtime.run(() => {
    for (const phpClass of codebase.classesIn(file).filter(isInstantiable).filter(isRegistered)) {
      const object = projectObject(
        phpClass,
        stub('Extension', () => undefined),
      );
      for (const name of ['prepend', 'prependextension']) {
        callMethod(interpreter, object, {
          name,
          arguments: given,
          file,
          line: phpClass.line,
          conditions: [],
        });
      }
    }
    return null;
  });
  return { calls };
}

/** An extension with no bundle is taken to be one that the kernel registers itself. */
function isRegistered({ codebase, name }: PhpClass): boolean {
  const beside = `${namespaceOf(namespaceOf(name))}\\${shortName(name).replace(/Extension$/, 'Bundle')}`;
  const bundle = name.endsWith('Bundle') ? name : codebase.findClass(beside)?.name;
  return bundle === undefined || (bundleState(codebase, bundle) ?? 'on') === 'on';
}
