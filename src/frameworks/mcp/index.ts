import { unique } from '../../collections.js';
import { attributesNamed } from '../../model/attributes.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { descendantsOf, isInstantiable } from '../../model/hierarchy.js';
import { findMethod, isMagicMethod, methodsOf, type PhpMethod } from '../../model/members.js';
import { classSite, memberSite, type Site } from '../../model/site.js';
import { memberSymbol } from '../../model/symbols.js';
import { parseDocblock } from '../../php/docblock.js';
import type { AttributeFacts, Declaration } from '../../php/facts.js';
import { sameName, shortName } from '../../php/names.js';
import type { Adapter } from '../adapter.js';
import type { Capability } from '../records.js';
import { argumentsOf } from './arguments.js';
import { HANDLER_ATTRIBUTES, type HandlerAttribute, SCHEMA_ATTRIBUTES } from './definitions.js';
import { inputSchemaOf } from './input-schema.js';

/** However it imports them, a file with the attributes spells the start of their namespace. */
const SDK_MARK = /Mcp\\(?:Capability|Server|\{)/i;

export const mcp: Adapter = {
  name: 'mcp',
  isUsed: (codebase) => codebase.filesMatching(SDK_MARK).length > 0,
  read: ({ codebase }) => ({ capabilities: candidatesIn(codebase).flatMap(capabilitiesOf) }),
  attributes: [...HANDLER_ATTRIBUTES, ...SCHEMA_ATTRIBUTES],
};

interface Mark {
  attribute: AttributeFacts;
  definition: HandlerAttribute;
  site: Site;
}

function candidatesIn(codebase: Codebase): PhpClass[] {
  const marked = codebase.filesThatMayMatter(SDK_MARK).flatMap((file) => codebase.classesIn(file));
  const traits = marked.filter(({ kind }) => kind === 'trait').map(({ name }) => name);
  return unique([...marked, ...descendantsOf(codebase, traits)]).filter(isInstantiable);
}

/** As the SDKs discover them: an invokable class as a whole, or else the methods it declares. */
function capabilitiesOf(phpClass: PhpClass): Capability[] {
  const invoke = findMethod(phpClass, '__invoke');
  const classMark = markOn(phpClass, classSite(phpClass));
  if (classMark && invoke && isCallable(invoke)) {
    return [capability(phpClass, invoke, classMark, shortName(invoke.owner.name))];
  }
  return methodsOf(phpClass)
    .filter((method) => method.owner === phpClass && isCallable(method))
    .filter(({ name }) => !isMagicMethod(name) && !sameName(name, '__invoke'))
    .flatMap((method) => {
      const mark = markOn(method.facts, memberSite(method));
      return mark ? [capability(phpClass, method, mark, method.name)] : [];
    });
}

function isCallable({ visibility, facts }: PhpMethod): boolean {
  return visibility === 'public' && !facts.static;
}

function markOn(declaration: Declaration, site: Site): Mark | undefined {
  return HANDLER_ATTRIBUTES.flatMap((definition) =>
    attributesNamed(declaration, definition.name).map((attribute) => ({
      attribute,
      definition,
      site,
    })),
  )[0];
}

function capability(
  phpClass: PhpClass,
  method: PhpMethod,
  { attribute, definition, site }: Mark,
  defaultName: string,
): Capability {
  const { kind, fallback } = definition;
  const given = argumentsOf(attribute, parametersOf(definition, site.codebase), site);
  const text = (value: unknown) => (typeof value === 'string' ? value : null);
  return {
    kind,
    name: text(given.name) ?? defaultName,
    description: text(given.description) ?? parseDocblock(method.facts.doc)[fallback],
    uri: text(given.uri ?? given.uriTemplate),
    inputSchema: kind === 'resource' ? null : inputSchemaOf(method),
    handler: memberSymbol(phpClass.name, method.name),
    file: site.file,
    line: attribute.line,
  };
}

function parametersOf({ parameters, titledSince }: HandlerAttribute, { composer }: Codebase) {
  const release = /^[\^~v]*0\.(\d+)[\d.*]*$/.exec(composer.requires.get('mcp/sdk') ?? '')?.[1];
  const hasTitle = release === undefined || Number(release) >= titledSince;
  return parameters.filter(({ name }) => hasTitle || name !== 'title');
}
