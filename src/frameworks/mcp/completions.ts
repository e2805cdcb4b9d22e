import type { Site } from '../../model/site.js';
import type { CallableFacts, ParameterFacts } from '../../php/facts.js';
import type { Capability } from '../records.js';
import { statedArguments } from './arguments.js';
import { COMPLETION_ATTRIBUTES } from './definitions.js';
import { caseValuesOf } from './input-schema.js';

type Completions = NonNullable<Capability['completions']>;

/** What `#[CompletionProvider]` offers for each parameter that has it. */
export function completionsOf(callable: CallableFacts, site: Site): Completions | undefined {
  const entries = callable.parameters.flatMap((parameter) => {
    const completion = completionOf(parameter, site);
    return completion ? [[parameter.name, completion] as const] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function completionOf(parameter: ParameterFacts, site: Site): Completions[string] | undefined {
  const stated = statedArguments(parameter, COMPLETION_ATTRIBUTES, site);
  if (Array.isArray(stated.values)) return { values: stated.values };
  const source = stated.provider ?? stated.providerClass ?? stated.enum ?? stated.values;
  if (typeof source !== 'string') return undefined;
  const phpClass = site.codebase.findClass(source);
  // What cannot be evaluated, such as `new Provider(…)`, stands as its code.
  return phpClass?.kind === 'enum' ? { values: caseValuesOf(phpClass) } : { provider: source };
}
