// The attributes of a declaration that are, or extend, some of the framework's.

import type { Site } from '../../model/site.js';
import { supertypeNamesOf } from '../../model/hierarchy.js';
import type { AttributeFacts, Declaration } from '../../php/facts.js';
import { sameName } from '../../php/names.js';
import { constructorCalls } from '../../model/interpreter/attributes.js';
import type { Interpreter } from '../../model/interpreter/interpreter.js';
import type { Call } from '../../model/interpreter/values.js';
import { projectClass } from '../../model/project-code.js';

export interface AttributeCall extends Call {
  /** The framework's class that it is or extends. */
  class: string;
  attribute: AttributeFacts;
}

export function attributeCalls(
  { attributes }: Declaration,
  site: Site,
  classes: readonly string[],
  interpreter: Interpreter,
): AttributeCall[] {
  const known = (name: string) => classes.find((candidate) => sameName(candidate, name));
  return attributes.flatMap((attribute) => {
    const subclass = known(attribute.name)
      ? undefined
      : projectClass(site.codebase, attribute.name);
    const lineage = [attribute.name, ...(subclass ? supertypeNamesOf(subclass) : [])];
    const base = lineage.map(known).find((name) => name !== undefined);
    if (base === undefined) return [];
    const calls = constructorCalls(attribute, subclass, site, interpreter);
    return calls.map((call) => ({ ...call, class: base, attribute }));
  });
}
