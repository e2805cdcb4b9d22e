// A handler and what is said of it, in an attribute or in a call, as one record.

import { isRecord } from '../../collections.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import type { PhpMethod } from '../../model/members.js';
import { memberSite, type Site } from '../../model/site.js';
import { memberSymbol } from '../../model/symbols.js';
import { parseDocblock } from '../../php/docblock.js';
import type { CallableFacts } from '../../php/facts.js';
import { sameName, shortName } from '../../php/names.js';
import type { Argument } from '../../php/syntax.js';
import type { Capability } from '../records.js';
import { argumentsOf } from './arguments.js';
import { completionsOf } from './completions.js';
import type { HandlerDefinition } from './definitions.js';
import { inputSchemaOf } from './input-schema.js';

export interface Handler {
  symbol: string;
  /** The capability's name where none is given. */
  name: string;
  /** Absent where the source does not show it. */
  callable?: { facts: CallableFacts; site: Site };
}

export function methodHandler(phpClass: PhpClass, method: PhpMethod): Handler {
  return {
    symbol: memberSymbol(phpClass.name, method.name),
    name: sameName(method.name, '__invoke') ? shortName(method.owner.name) : method.name,
    callable: { facts: method.facts, site: memberSite(method) },
  };
}

/** The arguments of an attribute or a call, by their parameters' names. */
export function givenIn(given: readonly Argument[], definition: HandlerDefinition, site: Site) {
  return argumentsOf(given, parametersOf(definition, site.codebase), site);
}

export function capabilityOf(
  { kind, fallback }: HandlerDefinition,
  given: Record<string, unknown>,
  { symbol, name, callable }: Handler,
  { file, line }: { file: string; line: number },
): Capability {
  const text = (value: unknown) => (typeof value === 'string' ? value : null);
  const derived =
    callable && kind !== 'resource' ? inputSchemaOf(callable.facts, callable.site) : null;
  // The protocol completes the arguments of these two kinds only.
  const isCompleted = kind === 'prompt' || kind === 'resource-template';
  const completions = callable && isCompleted && completionsOf(callable.facts, callable.site);
  return {
    kind,
    name: text(given.name) ?? name,
    description: text(given.description) ?? parseDocblock(callable?.facts.doc)[fallback],
    uri: text(given.uri ?? given.uriTemplate),
    inputSchema: isRecord(given.inputSchema) ? given.inputSchema : derived,
    ...(completions && { completions }),
    handler: symbol,
    file,
    line,
  };
}

function parametersOf({ parameters, titledSince }: HandlerDefinition, { composer }: Codebase) {
  const release = /^[\^~v]*0\.(\d+)[\d.*]*$/.exec(composer.requires.get('mcp/sdk') ?? '')?.[1];
  const hasTitle = release === undefined || Number(release) >= titledSince;
  return parameters.filter(({ name }) => hasTitle || name !== 'title');
}
