import { type SignalAttribute, signalName } from '../frameworks/signal/definitions.js';
import type { NameScope } from '../php/facts.js';
import { foldCase } from '../php/names.js';

/** One of Signal's attributes as it can be written with a file's imports, so that it can be pasted. */
export function spellAttribute(
  attribute: SignalAttribute,
  args: string,
  names?: NameScope,
): string {
  const name = signalName(attribute);
  const imports = names?.imports.filter(({ kind }) => kind === 'class') ?? [];
  const spellings = imports
    .filter((used) => foldCase(`${name}\\`).startsWith(foldCase(`${used.name}\\`)))
    .map((used) => used.alias + name.slice(used.name.length))
    .sort((first, second) => first.length - second.length);
  return `#[${spellings[0] ?? `\\${name}`}(${args})]`;
}
