import * as z from 'zod/mini';
import { isRecord, once } from '../collections.js';
import { DocumentError } from './document.js';
import { parseJson } from './json.js';
import { closedObject, listOf, nonEmptyText, oneOrMany, validate } from './schema.js';

export const CONFIG_FILE = 'signal.json';
export const OUTPUT_FORMATS = ['markdown', 'json', 'html', 'blueprint'] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

export interface SiteSettings {
  name?: string;
  /** The path of an image. */
  logo?: string;
  /** A link to a line of source, with `{file}` and `{line}` in it. */
  sourceUrl?: string;
}

/** `signal.json`, with its paths as they are written. */
export interface SignalConfig {
  /** Empty where the file leaves the choice to `composer.json`. */
  inputs: string[];
  exclude: string[];
  output: { path: string; formats: OutputFormat[] };
  site: SiteSettings;
  /** Absent, inference is on for a Laravel or Symfony project that uses no Signal attribute. */
  infer?: boolean;
}

export const DEFAULT_CONFIG: SignalConfig = {
  inputs: [],
  exclude: [],
  output: { path: 'docs', formats: ['markdown', 'json'] },
  site: {},
};

const schema = once(() =>
  closedObject({
    $schema: z.optional(z.string()),
    input: z.optional(oneOrMany(nonEmptyText)),
    exclude: z.nullish(oneOrMany(nonEmptyText)),
    infer: z.optional(z.boolean()),
    output: z.optional(
      closedObject({
        path: z.optional(nonEmptyText),
        format: z.optional(oneOrMany(z.enum(OUTPUT_FORMATS))),
      }),
    ),
    site: z.optional(
      closedObject({
        name: z.optional(nonEmptyText),
        logo: z.optional(nonEmptyText),
        sourceUrl: z.optional(nonEmptyText),
      }),
    ),
  }),
);

export function parseSignalConfig(bytes: Buffer, file: string): SignalConfig {
  const document = parseJson(bytes, file);
  if (isRecord(document.data) && 'generated_at' in document.data) {
    const problem = 'this is generated documentation, not the configuration of the same name.';
    throw new DocumentError(file, 1, `${problem} Name the file that has \`input\` with --config.`);
  }
  const { input, exclude, output, site, infer } = validate(schema(), document);
  return {
    inputs: listOf(input),
    exclude: listOf(exclude),
    output: {
      path: output?.path ?? DEFAULT_CONFIG.output.path,
      formats: listOf(output?.format ?? DEFAULT_CONFIG.output.formats),
    },
    site: site ?? {},
    ...(infer !== undefined && { infer }),
  };
}
