import type { AttributeDefinition, AttributeTarget } from '../adapter.js';
import type { Capability } from '../records.js';

const OFFICIAL = 'Mcp\\Capability\\Attribute';
const COMMUNITY = 'PhpMcp\\Server\\Attributes';

export interface HandlerAttribute extends AttributeDefinition {
  kind: Capability['kind'];
  /** Without a description, `mcp/sdk` takes the docblock's text and `php-mcp/server` its summary. */
  fallback: 'description' | 'summary';
  /** The 0.x release of `mcp/sdk` that put `title` before `description`. */
  titledSince: number;
}

const HANDLERS = [
  {
    kind: 'tool',
    attribute: 'McpTool',
    official: 'name title description annotations icons meta outputSchema',
    community: 'name description annotations',
    titledSince: 5,
  },
  {
    kind: 'resource',
    attribute: 'McpResource',
    official: 'uri name title description mimeType size annotations icons meta',
    community: 'uri name description mimeType size annotations',
    titledSince: 6,
  },
  {
    kind: 'prompt',
    attribute: 'McpPrompt',
    official: 'name title description icons meta',
    community: 'name description',
    titledSince: 5,
  },
  {
    kind: 'resource-template',
    attribute: 'McpResourceTemplate',
    official: 'uriTemplate name title description mimeType annotations meta',
    community: 'uriTemplate name description mimeType annotations',
    titledSince: 6,
  },
] as const;

const SCHEMA_PARAMETERS =
  'definition type description enum format minLength maxLength pattern minimum maximum ' +
  'exclusiveMinimum exclusiveMaximum multipleOf items minItems maxItems uniqueItems ' +
  'properties required additionalProperties';

function define(name: string, list: string, other: AttributeTarget): AttributeDefinition {
  const parameters = list
    .split(' ')
    .map((parameter) =>
      parameter.startsWith('uri')
        ? ({ name: parameter, type: 'string', required: true } as const)
        : { name: parameter },
    );
  return { name, targets: ['method', other], repeatable: false, parameters };
}

/** In the order in which discovery tries them. */
export const HANDLER_ATTRIBUTES = HANDLERS.flatMap(
  ({ attribute, official, community, ...shared }): HandlerAttribute[] => [
    {
      ...define(`${OFFICIAL}\\${attribute}`, official, 'class'),
      ...shared,
      fallback: 'description',
    },
    { ...define(`${COMMUNITY}\\${attribute}`, community, 'class'), ...shared, fallback: 'summary' },
  ],
);

export const SCHEMA_ATTRIBUTES = [OFFICIAL, COMMUNITY].map((namespace) =>
  define(`${namespace}\\Schema`, SCHEMA_PARAMETERS, 'parameter'),
);
