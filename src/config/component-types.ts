/** Signal's kinds of class, in the order of their precedence and of their sections. */
export const COMPONENT_TYPES = [
  'module',
  'service',
  'repository',
  'action',
  'controller',
  'event',
  'listener',
  'middleware',
  'job',
  'command',
  'query',
  'aggregate',
  'value_object',
  'unknown',
] as const;
