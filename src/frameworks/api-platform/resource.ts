import type { Place } from '../package-guards.js';
import type { Settings } from '../symfony/package-attributes.js';

/** Its settings have the names of the attribute's arguments. */
export interface Operation extends Place {
  /** The short name of its class: `Get`, `GetCollection`, `Mutation`. */
  type: string;
  settings: Settings;
}

/** An `#[ApiResource]`, or the same in XML or YAML. Without a list, it has the default operations. */
export interface Resource extends Place {
  class: string;
  settings: Settings;
  operations?: Operation[];
  graphQlOperations?: Operation[];
}
