import { oneLine } from '../../docs/plain-text.js';

/** A YAML string. In single quotes, the backslashes of a PHP name need no escape. */
export function quoted(text: string): string {
  return `'${oneLine(text).replaceAll("'", "''")}'`;
}
