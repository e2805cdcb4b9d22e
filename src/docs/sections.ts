import { groupBy, sortedBy } from '../collections.js';
import { COMPONENT_TYPES } from '../config/component-types.js';
import { enforcedEndpoints } from '../frameworks/endpoints.js';
import type { DocumentedComponent } from '../frameworks/inferred/records.js';
import type { Catalogue } from '../frameworks/catalogue.js';
import type { ComponentType } from '../frameworks/records.js';

const SECTION_TYPES = COMPONENT_TYPES.flatMap((type) =>
  type === 'job' ? [type, 'message_handler' as const] : [type],
);

const TITLES: Record<ComponentType | 'message_handler', string> = {
  module: 'Modules',
  service: 'Services',
  repository: 'Repositories',
  action: 'Actions',
  controller: 'Controllers',
  event: 'Events',
  listener: 'Listeners',
  middleware: 'Middleware',
  job: 'Jobs',
  message_handler: 'Message Handlers',
  command: 'Commands',
  query: 'Queries',
  aggregate: 'Aggregates',
  value_object: 'Value Objects',
  unknown: 'Unknown',
};

export interface Section {
  title: string;
  components: DocumentedComponent[];
}

/** One section for each type that occurs. Middleware is ordered by priority, lowest first. */
export function sectionsOf(components: readonly DocumentedComponent[]): Section[] {
  const byType = groupBy(components, ({ notes }) =>
    notes.inferred && notes.handles ? 'message_handler' : notes.type,
  );
  const priorityOf = ({ notes }: DocumentedComponent) =>
    typeof notes.priority === 'number' ? notes.priority : Infinity;
  return SECTION_TYPES.filter((type) => byType.has(type)).map((type) => ({
    title: TITLES[type],
    components: sortedBy(byType.get(type) ?? [], priorityOf),
  }));
}

/** Endpoints that are only documented already stand with their classes, and need no table. */
export function hasFrameworkEndpoints(catalogue: Catalogue): boolean {
  return enforcedEndpoints(catalogue).length > 0;
}
