import { groupBy, sortedBy } from '../collections.js';
import { COMPONENT_TYPES } from '../config/component-types.js';
import { enforcedEndpoints } from '../frameworks/endpoints.js';
import type { Catalogue, Component, ComponentType } from '../frameworks/records.js';

const TITLES: Record<ComponentType, string> = {
  module: 'Modules',
  service: 'Services',
  repository: 'Repositories',
  action: 'Actions',
  controller: 'Controllers',
  event: 'Events',
  listener: 'Listeners',
  middleware: 'Middleware',
  job: 'Jobs',
  command: 'Commands',
  query: 'Queries',
  aggregate: 'Aggregates',
  value_object: 'Value Objects',
  unknown: 'Unknown',
};

export interface Section {
  title: string;
  components: Component[];
}

/** One section for each type that occurs. Middleware is ordered by priority, lowest first. */
export function sectionsOf(components: readonly Component[]): Section[] {
  const byType = groupBy(components, ({ notes }) => notes.type);
  const priorityOf = ({ notes }: Component) =>
    typeof notes.priority === 'number' ? notes.priority : Infinity;
  return COMPONENT_TYPES.filter((type) => byType.has(type)).map((type) => ({
    title: TITLES[type],
    components: sortedBy(byType.get(type) ?? [], priorityOf),
  }));
}

/** Endpoints that are only documented already stand with their classes, and need no table. */
export function hasFrameworkEndpoints(catalogue: Catalogue): boolean {
  return enforcedEndpoints(catalogue).length > 0;
}
