import type { Scalar } from './value.js';

/** The constants of PHP itself that attributes are likely to use, as on a 64-bit Unix system. */
export const BUILTIN_CONSTANTS = new Map<string, Scalar>([
  ['PHP_EOL', '\n'],
  ['DIRECTORY_SEPARATOR', '/'],
  ['PATH_SEPARATOR', ':'],
  ['PHP_INT_MAX', 2n ** 63n - 1n],
  ['PHP_INT_MIN', -(2n ** 63n)],
  ['PHP_INT_SIZE', 8n],
  ['PHP_FLOAT_MAX', Number.MAX_VALUE],
  ['PHP_FLOAT_EPSILON', Number.EPSILON],
  ['INF', Infinity],
  ['NAN', NaN],
  ['M_PI', Math.PI],
  ['M_E', Math.E],
  ['Attribute::TARGET_CLASS', 1n],
  ['Attribute::TARGET_FUNCTION', 2n],
  ['Attribute::TARGET_METHOD', 4n],
  ['Attribute::TARGET_PROPERTY', 8n],
  ['Attribute::TARGET_CLASS_CONSTANT', 16n],
  ['Attribute::TARGET_PARAMETER', 32n],
  // As before PHP 8.5, which moves these two up by one bit.
  ['Attribute::TARGET_ALL', 63n],
  ['Attribute::IS_REPEATABLE', 64n],
]);
