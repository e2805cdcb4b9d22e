import { attributesNamed } from '../../model/attributes.js';
import type { Site } from '../../model/site.js';
import type { Value } from '../../model/value.js';
import type { Declaration } from '../../php/facts.js';
import type { Place } from '../package-guards.js';
import { dataOf, valueAt } from './values.js';

export type Settings = Record<string, unknown>;

/** Arguments as configuration data. `positional` names those that are given without a name. */
export function settingsOf(
  given: readonly { name?: string; value: Value }[],
  positional: readonly string[],
): Settings {
  const entries = given.map(({ name, value }, at) => [name ?? positional[at], dataOf(value)]);
  return Object.fromEntries(entries.filter(([, data]) => data !== null)) as Settings;
}

/** The arguments of each attribute of a name. */
export function attributeSettings(
  declaration: Declaration,
  site: Site,
  attribute: string,
  positional: readonly string[],
): (Place & { settings: Settings })[] {
  return attributesNamed(declaration, attribute).map(({ arguments: given, line }) => {
    const values = given.map(({ name, value }) => ({ name, value: valueAt(value, site) }));
    return { settings: settingsOf(values, positional), file: site.file, line };
  });
}
