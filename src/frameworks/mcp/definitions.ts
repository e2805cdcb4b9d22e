import type { AttributeDefinition, AttributeParameter, AttributeTarget } from '../adapter.js';
import type { Capability } from '../records.js';

/** However it imports them, a file with the attributes spells the start of their namespace. */
export const SDK_MARK = /Mcp\\(?:Capability|Server|\{)/i;

/** `Server::factory()` gives the builder, whose methods are called `addTool`, or `withTool`. */
export const SDKS = [
  {
    packageName: 'mcp/sdk',
    server: 'Mcp\\Server',
    factory: 'builder',
    builder: 'Mcp\\Server\\Builder',
    verb: 'add',
    attributes: 'Mcp\\Capability\\Attribute',
    edition: 'official',
    fallback: 'description',
  },
  {
    packageName: 'php-mcp/server',
    server: 'PhpMcp\\Server\\Server',
    factory: 'make',
    builder: 'PhpMcp\\Server\\ServerBuilder',
    verb: 'with',
    attributes: 'PhpMcp\\Server\\Attributes',
    edition: 'community',
    fallback: 'summary',
  },
] as const;

/** An attribute that marks a handler, or a method of the builder that registers one. */
export interface HandlerDefinition extends Pick<AttributeDefinition, 'name' | 'parameters'> {
  kind: Capability['kind'];
  /** Without a description, `mcp/sdk` takes the docblock's text and `php-mcp/server` its summary. */
  fallback: 'description' | 'summary';
  /** The 0.x release of `mcp/sdk` that put `title` before `description`. */
  titledSince: number;
}

const HANDLERS = [
  {
    kind: 'tool',
    noun: 'Tool',
    official: 'name title description annotations icons meta outputSchema',
    community: 'name description annotations',
    titledSince: 5,
  },
  {
    kind: 'resource',
    noun: 'Resource',
    official: 'uri name title description mimeType size annotations icons meta',
    community: 'uri name description mimeType size annotations',
    titledSince: 6,
  },
  {
    kind: 'prompt',
    noun: 'Prompt',
    official: 'name title description icons meta',
    community: 'name description',
    titledSince: 5,
  },
  {
    kind: 'resource-template',
    noun: 'ResourceTemplate',
    official: 'uriTemplate name title description mimeType annotations meta',
    community: 'uriTemplate name description mimeType annotations',
    titledSince: 6,
  },
] as const;

const SCHEMA_PARAMETERS =
  'definition type description enum format minLength maxLength pattern minimum maximum ' +
  'exclusiveMinimum exclusiveMaximum multipleOf items minItems maxItems uniqueItems ' +
  'properties required additionalProperties';

function parametersIn(list: string): AttributeParameter[] {
  return list
    .split(' ')
    .map((name) => (name.startsWith('uri') ? { name, type: 'string', required: true } : { name }));
}

function define(name: string, list: string, ...targets: AttributeTarget[]): AttributeDefinition {
  return { name, targets, repeatable: false, parameters: parametersIn(list) };
}

/** In the order in which discovery tries them. */
export const HANDLER_ATTRIBUTES = HANDLERS.flatMap(({ kind, noun, titledSince, ...lists }) =>
  SDKS.map(({ attributes, edition, fallback }) => ({
    ...define(`${attributes}\\Mcp${noun}`, lists[edition], 'method', 'class'),
    kind,
    fallback,
    titledSince,
  })),
);

/** These take the handler, and then the attribute's arguments. A tool can also be given a schema. */
export const REGISTRATIONS = HANDLERS.flatMap(({ kind, noun, titledSince, ...lists }) =>
  SDKS.map(({ builder, verb, edition, fallback }): HandlerDefinition => {
    const list =
      kind === 'tool' ? lists[edition].replace('annotations', '$& inputSchema') : lists[edition];
    const parameters = parametersIn(`handler ${list}`);
    return { name: `${builder}::${verb}${noun}`, parameters, kind, fallback, titledSince };
  }),
);

export const SCHEMA_ATTRIBUTES = SDKS.map(({ attributes }) =>
  define(`${attributes}\\Schema`, SCHEMA_PARAMETERS, 'method', 'parameter'),
);

export const COMPLETION_ATTRIBUTES = SDKS.map(({ attributes }) =>
  define(`${attributes}\\CompletionProvider`, 'providerClass provider values enum', 'parameter'),
);
