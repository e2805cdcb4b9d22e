// Matches attributes with a framework's entries, and fills an entry's `$name` with arguments.

import type { Framework } from '../../config/frameworks.js';
import { listOf } from '../../config/schema.js';
import { argumentFor } from '../../model/attributes.js';
import type { Codebase } from '../../model/codebase.js';
import { evaluate } from '../../model/evaluate.js';
import { supertypeNamesOf } from '../../model/hierarchy.js';
import { textOf } from '../../model/interpreter/values.js';
import { projectClass } from '../../model/project-code.js';
import { type Site, siteWith } from '../../model/site.js';
import { isKind, itemsOf, type Value } from '../../model/value.js';
import type { AttributeFacts, Declaration } from '../../php/facts.js';
import { sameName, withoutLeadingBackslash } from '../../php/names.js';
import type { Place } from '../package-guards.js';

type Texts = string | string[] | undefined;

interface Entry {
  attribute?: Texts;
  parameters?: string[];
}

export interface Match<Data> extends Place {
  entry: Data;
  attribute: AttributeFacts;
  /** An argument that is a list gives one text for each item, and one that is missing gives none. */
  fill: (templates: Texts) => string[];
}

/** The project's own subclass counts as the class that it extends. */
export function isOneOf(name: string, wanted: Texts, codebase: Codebase): boolean {
  const names = listOf(wanted).map(withoutLeadingBackslash);
  const isWanted = (known: string) => names.some((it) => sameName(it, known));
  if (names.length === 0 || isWanted(name)) return names.length > 0;
  const phpClass = projectClass(codebase, name);
  return phpClass !== undefined && supertypeNamesOf(phpClass).some(isWanted);
}

/** Gives the framework's constants their values, whether or not it is installed. */
export function withConstants(site: Site, { constants = {} }: Framework): Site {
  return siteWith(site, {
    resolve: (part) =>
      part.kind === 'classConstant' && part.class.kind === 'class' && typeof part.name === 'string'
        ? constants[`${part.class.name}::${part.name}`]
        : undefined,
  });
}

export function matches<Data extends Entry>(
  entries: Data[] | undefined,
  { attributes }: Declaration,
  site: Site,
): Match<Data>[] {
  return attributes.flatMap((attribute) => {
    const entry = entries?.find((it) => isOneOf(attribute.name, it.attribute, site.codebase));
    if (!entry) return [];
    const textsOf = (name: string) => {
      const position = entry.parameters?.indexOf(name) ?? -1;
      const given = argumentFor(attribute.arguments, name, position);
      return given ? textsIn(evaluate(given.value, site)) : [];
    };
    const fill = (templates: Texts) => fillIn(templates, textsOf);
    return { entry, attribute, fill, file: site.file, line: attribute.line };
  });
}

export function fillIn(templates: Texts, textsOf: (name: string) => string[]): string[] {
  return listOf(templates).flatMap((template) => {
    const whole = /^\$(\w+)$/.exec(template)?.[1];
    if (whole !== undefined) return textsOf(whole);
    return template.replace(/\$(\w+)/g, (_, name: string) => textsOf(name).join(', '));
  });
}

/** `[Auth::class => 10]` names its middleware by the key, and `new Middleware(Auth::class)` by an argument. */
export function textsIn(value: Value): string[] {
  if (isKind(value, 'instance')) return textsIn(value.arguments[0]?.value ?? value.class);
  if (!isKind(value, 'array')) return itemsOf(value).map(textOf);
  return [...value.entries].flatMap(([key, item]) =>
    typeof key === 'string' && typeof item === 'bigint' ? key : textsIn(item),
  );
}
