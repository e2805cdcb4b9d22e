// The resources that attributes declare.

import type { Codebase, PhpClass } from '../../model/codebase.js';
import { supertypeNamesOf } from '../../model/hierarchy.js';
import { projectClass } from '../../model/project-code.js';
import { classSite } from '../../model/site.js';
import type { Argument } from '../../php/syntax.js';
import { settingsOf } from '../symfony/package-attributes.js';
import { valueAt } from '../symfony/values.js';
import type { Operation, Resource } from './resource.js';

const USES_METADATA = /ApiPlatform\\Metadata\b/;
const METADATA =
  /^ApiPlatform\\Metadata\\(?:(ApiResource|Get|GetCollection|Post|Put|Patch|Delete|HttpOperation)|GraphQl\\(\w+))$/;
const LISTS = ['operations', 'graphQlOperations'];

export function attributeResources(codebase: Codebase): Resource[] {
  return codebase
    .filesMatching(USES_METADATA)
    .flatMap((file) => codebase.classesIn(file))
    .flatMap(resourcesOf);
}

/** An operation that stands by itself belongs to the `#[ApiResource]` above it. */
function resourcesOf(phpClass: PhpClass): Resource[] {
  const resources: Resource[] = [];
  for (const { name, arguments: given, line } of phpClass.attributes) {
    const found = read(name, given, line, phpClass);
    if (!found) continue;
    const bare = { class: phpClass.name, settings: {}, file: phpClass.file, line };
    if (found.type === 'ApiResource') {
      const [operations, graphQlOperations] = LISTS.map((key) => listed(key, given, phpClass));
      resources.push({ ...bare, settings: found.settings, operations, graphQlOperations });
      continue;
    }
    let resource = resources.at(-1);
    if (!resource || resource.operations?.some((other) => isSame(other, found))) {
      resources.push((resource = { ...bare, graphQlOperations: [] }));
    }
    const key = found.isGraphQl ? 'graphQlOperations' : 'operations';
    resource[key] = [...(resource[key] ?? []), found];
  }
  return resources;
}

function isSame(first: Operation, second: Operation): boolean {
  const keys = ['uriTemplate', 'name', 'routeName'];
  return (
    first.type === second.type && keys.every((key) => first.settings[key] === second.settings[key])
  );
}

function listed(key: string, given: Argument[], phpClass: PhpClass): Operation[] | undefined {
  const list = given.find(({ name }) => name === key)?.value;
  if (list?.kind !== 'array') return undefined;
  return list.items.flatMap(({ key: name, value }) => {
    if (value.kind !== 'new' || value.class.kind !== 'class') return [];
    const found = read(value.class.name, value.arguments, value.line, phpClass);
    if (found && name?.kind === 'string') found.settings.name ??= name.value;
    return found ?? [];
  });
}

function read(name: string, given: Argument[], line: number, phpClass: PhpClass) {
  const subclass = METADATA.test(name) ? undefined : projectClass(phpClass.codebase, name);
  const base = subclass ? supertypeNamesOf(subclass).find((it) => METADATA.test(it)) : name;
  const [, http, graphQl] = METADATA.exec(base ?? '') ?? [];
  const type = http ?? graphQl;
  if (type === undefined) return undefined;
  const values = given
    .filter((argument) => !LISTS.includes(argument.name ?? ''))
    .map((it) => ({ name: it.name, value: valueAt(it.value, classSite(phpClass)) }));
  const positional = type === 'HttpOperation' ? ['method', 'uriTemplate'] : ['uriTemplate'];
  const settings = settingsOf(values, positional);
  // The constructor of the project's subclass may set anything.
  if (subclass) settings.security ??= `%${name}%`;
  return { type, settings, isGraphQl: graphQl !== undefined, file: phpClass.file, line };
}
