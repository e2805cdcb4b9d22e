import { distance } from 'fastest-levenshtein';
import { memoize } from '../collections.js';
import type { Codebase } from '../model/codebase.js';
import type { Site } from '../model/site.js';
import type { AttributeFacts } from '../php/facts.js';
import { foldCase, namespaceOf, sameName, shortName } from '../php/names.js';
import type { AttributeDefinition, AttributeFault } from './adapter.js';
import { argumentProblems, type Problem } from './attribute-arguments.js';
import { type Attributed, attributedIn } from './attribute-uses.js';

const indexOf = memoize(
  (definitions: readonly AttributeDefinition[]) =>
    new Map(
      definitions.flatMap((known) => [
        [known.name, known] as const,
        [foldCase(known.name), known] as const,
      ]),
    ),
);

/** Checks the attributes in a file. Where two definitions could be meant, the first is named. */
export function attributeFaults(
  codebase: Codebase,
  file: string,
  definitions: readonly AttributeDefinition[],
): AttributeFault[] {
  const byName = indexOf(definitions);
  const faults: AttributeFault[] = [];
  for (const holder of attributedIn(codebase, file)) {
    for (const attribute of holder.declaration.attributes) {
      const definition = byName.get(attribute.name) ?? byName.get(foldCase(attribute.name));
      const problems = definition
        ? [
            ...placeProblems(attribute, definition, holder),
            ...argumentProblems(attribute, definition, holder.site),
          ]
        : nameProblems(attribute.name, definitions, holder.site);
      const name = definition?.name ?? shortName(attribute.name);
      for (const problem of problems) {
        faults.push({
          symbol: holder.symbol,
          attribute: name,
          ...problem,
          file,
          line: attribute.line,
        });
      }
    }
  }
  return faults;
}

function placeProblems(
  attribute: AttributeFacts,
  { name, targets, repeatable }: AttributeDefinition,
  holder: Attributed,
): Problem[] {
  if (!holder.targets.some((target) => targets.includes(target))) {
    const message = `\`#[${shortName(name)}]\` cannot stand on a ${holder.targets[0]}.`;
    return [{ kind: 'wrong target', message, help: `Move it to a ${targets.join(' or a ')}.` }];
  }
  if (repeatable) return [];
  if (holder.declaration.attributes.find((other) => sameName(other.name, name)) === attribute)
    return [];
  const message = `\`#[${shortName(name)}]\` may stand only once here.`;
  return [{ kind: 'repeated', message, help: 'Remove this one.' }];
}

/** PHP ignores an attribute whose class does not exist, so a slip in its name goes unnoticed. */
function nameProblems(
  name: string,
  definitions: readonly AttributeDefinition[],
  site: Site,
): Problem[] {
  const { namespace, imports } = site.names;
  // A global name may be one of PHP's own attributes.
  if (namespace === '' && PHP_ATTRIBUTES.has(foldCase(name))) return [];
  const isImported = imports.some((used) =>
    foldCase(`${name}\\`).startsWith(foldCase(`${used.name}\\`)),
  );
  const isLocal =
    !isImported && (namespace === '' ? !name.includes('\\') : name.startsWith(`${namespace}\\`));
  const meant = isLocal
    ? nearest(shortName(name), definitions, shortName)
    : nearest(name, definitions, (known) => known);
  if (!meant || site.codebase.findClass(name)) return [];

  const written = shortName(name);
  const message = `\`#[${written}]\` means \`${name}\` here, which does not exist, so it does nothing.`;
  const line = `use ${meant.name};`;
  if (isLocal && sameName(written, shortName(meant.name))) {
    return [{ kind: 'missing import', message, help: `Add \`${line}\`.` }];
  }
  const isSibling = sameName(namespaceOf(name), namespaceOf(meant.name));
  const help = `Write \`#[${shortName(meant.name)}]\`${isSibling ? '' : `, with \`${line}\``}.`;
  return [{ kind: 'misspelt', message, help }];
}

const PHP_ATTRIBUTES = new Set(['attribute', 'deprecated', 'override', 'nodiscard']);

/** The definition whose name is this one but for a slip. A short name allows for less. */
function nearest(
  name: string,
  definitions: readonly AttributeDefinition[],
  part: (name: string) => string,
): AttributeDefinition | undefined {
  const tolerance = shortName(name).length > 5 ? 2 : 1;
  const distances = definitions
    .map((known) => part(known.name))
    .map((known) =>
      Math.abs(known.length - name.length) > tolerance
        ? Infinity
        : distance(foldCase(known), foldCase(name)),
    );
  const least = Math.min(...distances);
  return least <= tolerance ? definitions[distances.indexOf(least)] : undefined;
}
