import * as z from 'zod/mini';
import type { DataDocument } from './document.js';
import { closedObject, listOf, nonEmptyText, oneOrMany, validate } from './schema.js';

export const BLUEPRINT_CONFIG_FILE = '.blueprint.config.php';
export const BLUEPRINT_FORMATS = ['json', 'toon', 'both'] as const;

const flag = z.optional(z.boolean());

const schema = closedObject({
  path: z.optional(nonEmptyText),
  output: z.optional(nonEmptyText),
  namespace: z.optional(z.string()),
  exclude: z.optional(oneOrMany(nonEmptyText)),
  'include-private': flag,
  'include-internal': flag,
  'short-docs': flag,
  'compact-enums': flag,
  format: z.optional(z.enum(BLUEPRINT_FORMATS)),
});

export interface BlueprintSettings {
  path?: string;
  output?: string;
  namespace?: string;
  exclude?: string[];
  includePrivate?: boolean;
  includeInternal?: boolean;
  shortDocs?: boolean;
  compactEnums?: boolean;
  format?: (typeof BLUEPRINT_FORMATS)[number];
}

export function parseBlueprintSettings(document: DataDocument): BlueprintSettings {
  const written = validate(schema, document);
  return {
    path: written.path,
    output: written.output,
    namespace: written.namespace,
    exclude: listOf(written.exclude),
    includePrivate: written['include-private'],
    includeInternal: written['include-internal'],
    shortDocs: written['short-docs'],
    compactEnums: written['compact-enums'],
    format: written.format,
  };
}
