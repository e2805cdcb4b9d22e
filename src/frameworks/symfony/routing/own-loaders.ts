// Runs the route loaders that the project has written itself.

import type { Codebase, PhpClass } from '../../../model/codebase.js';
import { isInstantiable } from '../../../model/hierarchy.js';
import { callMethod } from '../../../model/interpreter/calls.js';
import { projectObject } from '../../../model/interpreter/objects.js';
import { argumentOf, type Call, stub } from '../../../model/interpreter/values.js';
import { projectClass, projectMethod } from '../../../model/project-code.js';
import type { Value } from '../../../model/value.js';
import { containerOf } from '../config/container.js';
import { Runtime } from '../config/runtime.js';
import { dataOf } from '../values.js';
import { collectionStub, entriesInCollection } from './collection.js';
import type { RouteEntry } from './route.js';

const LOADER_CODE = /\bRouteCollection\b/;

/** `undefined` if no loader of the project takes the import, or if its result cannot be told. */
export function ownLoaderEntries(
  codebase: Codebase,
  resource: string,
  type: string,
): RouteEntry[] | undefined {
  if (type === 'service') {
    const [id = '', method = '__invoke'] = resource.split(/::?/);
    const service = projectClass(codebase, containerOf(codebase).classOf(id));
    return service && entriesInCollection(run(service, method, []));
  }
  const loader = codebase
    .filesMatching(LOADER_CODE)
    .flatMap((file) => codebase.classesIn(file))
    .filter((phpClass) => isInstantiable(phpClass) && projectMethod(phpClass, 'load'))
    .find((phpClass) => run(phpClass, 'supports', [resource, type]) === true);
  return loader && entriesInCollection(run(loader, 'load', [resource, type]));
}

function run(loader: PhpClass, name: string, values: Value[]): Value | undefined {
  const runtime = new Runtime(loader.codebase);
  const { file, line } = loader;
  const object = projectObject(loader, stub('Loader', imported));
  const call = {
    name: name.toLowerCase(),
    arguments: values.map((value) => ({ value })),
    file,
    line,
    conditions: [],
  };
  const { result, missed } = runtime.run(() => callMethod(runtime.interpreter, object, call));
  return missed ? undefined : result;
}

/** `$this->import()` in a loader. */
function imported(call: Call): Value | undefined {
  if (call.name !== 'import') return undefined;
  const [resource, type] = [argumentOf(call, 0, 'resource'), argumentOf(call, 1, 'type')].map(
    (it) => dataOf(it ?? null),
  );
  return collectionStub([{ name: '', settings: { resource, type }, place: call }]);
}
