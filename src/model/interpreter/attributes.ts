// An attribute as the call of a framework's constructor, also where a subclass makes that call.

import type { AttributeFacts } from '../../php/facts.js';
import type { PhpClass } from '../codebase.js';
import type { Site } from '../site.js';
import type { Interpreter } from './interpreter.js';
import { projectObject } from './objects.js';
import { type Call, stub } from './values.js';

/**
 * The calls that reach the framework's constructor. There may be none, or one for each branch,
 * where `subclass`, the attribute's class in the project, has a constructor of its own.
 */
export function constructorCalls(
  { arguments: written, line }: AttributeFacts,
  subclass: PhpClass | undefined,
  site: Site,
  interpreter: Interpreter,
): Call[] {
  const calls: Call[] = [];
  const parent = stub('parent', (call) => {
    if (call.name === '__construct') calls.push({ ...call, file: site.file, line });
    return null;
  });
  const object = subclass ? projectObject(subclass, parent) : parent;
  interpreter.perform(
    {
      kind: 'methodCall',
      receiver: { kind: 'variable', name: 'this', line },
      name: '__construct',
      arguments: written,
      line,
    },
    { site, variables: new Map([['this', object]]) },
  );
  return calls;
}
