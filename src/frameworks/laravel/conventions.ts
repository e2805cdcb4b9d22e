// How Laravel derives one name from another.

/** The ability that each method of a resource controller asks for. */
export const RESOURCE_ABILITIES = new Map([
  ['index', 'viewAny'],
  ['show', 'view'],
  ['create', 'create'],
  ['store', 'create'],
  ['edit', 'update'],
  ['update', 'update'],
  ['destroy', 'delete'],
]);

export function snakeCase(name: string): string {
  return name.replace(/(?<=.)(?=[A-Z])/g, '_').toLowerCase();
}
