// An attribute as the call of a framework's constructor, also where a subclass makes that call.

import type { Site } from '../../model/site.js';
import { supertypeNamesOf } from '../../model/hierarchy.js';
import type { AttributeFacts, Declaration } from '../../php/facts.js';
import { sameName } from '../../php/names.js';
import { callMethod } from '../../model/interpreter/calls.js';
import type { Interpreter } from '../../model/interpreter/interpreter.js';
import { projectClass } from '../../model/project-code.js';
import { projectObject } from '../../model/interpreter/objects.js';
import { type Call, stub } from '../../model/interpreter/values.js';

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

    const frame = { site, variables: new Map() };
    const written: Call = {
      name: '__construct',
      arguments: attribute.arguments.map(({ name, value }) => ({
        name,
        value: interpreter.evaluate(value, frame),
      })),
      file: site.file,
      line: attribute.line,
      conditions: [],
    };
    let given = written.arguments;
    if (subclass) {
      const parent = stub(base, (call) => {
        if (call.name === '__construct') given = call.arguments;
        return null;
      });
      callMethod(interpreter, projectObject(subclass, parent), written);
    }
    return [{ ...written, arguments: given, class: base, attribute }];
  });
}
