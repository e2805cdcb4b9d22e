import * as z from 'zod/mini';
import { isRecord } from '../collections.js';
import { suggestChoice } from '../spelling.js';
import { type DataDocument, DocumentError, type KeyPath } from './document.js';

type Issue = z.core.$ZodIssue;

const TYPE_NAMES: Record<string, string> = {
  array: 'a list',
  boolean: 'true or false',
  number: 'a number',
  object: 'a map of keys to values',
  record: 'a map of keys to values',
  string: 'text',
};

/** An object that takes no other keys, and says which one a stray key may have meant. */
export function closedObject<Shape extends z.core.$ZodShape>(shape: Shape, noun = 'key') {
  return z.strictObject(shape, {
    error: (issue) => {
      if (issue.code !== 'unrecognized_keys') return undefined;
      const [key = ''] = issue.keys;
      return `is an unknown ${noun}. ${suggestChoice(key, Object.keys(shape))}`;
    },
  });
}

export function described<Schema extends z.ZodMiniType>(description: string, schema: Schema) {
  z.globalRegistry.add(schema, { description });
  return schema;
}

export function oneOrMany<Schema extends z.ZodMiniType>(schema: Schema) {
  return z.union([schema, z.array(schema)]);
}

export function listOf<Item>(value: Item | Item[] | null | undefined): Item[] {
  if (value === undefined || value === null) return [];
  return Array.isArray(value) ? value : [value];
}

export const nonEmptyText = z.string().check(z.regex(/\S/, 'must not be empty.'));

/** The document's data if it fits the schema; otherwise an error about its first fault. */
export function validate<Schema extends z.ZodMiniType>(
  schema: Schema,
  document: DataDocument,
): z.output<Schema> {
  const result = schema.safeParse(document.data, { error: explain, reportInput: true });
  if (result.success) return result.data;
  const { path, message } = mostTelling(result.error.issues, []);
  const subject = path.length > 0 ? `\`${path.join('.')}\`` : 'the file';
  throw new DocumentError(document.file, document.lineOf(path), `${subject} ${message}`);
}

function explain(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'is required. Add it.';
  if (issue.code === 'invalid_type') {
    return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}, not ${nameOf(issue.input)}.`;
  }
  if (issue.code !== 'invalid_value') return undefined;
  const word = typeof issue.input === 'string' ? issue.input : '';
  return `cannot be ${nameOf(issue.input)}. ${suggestChoice(word, issue.values.map(String))}`;
}

function nameOf(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  return isRecord(value) ? 'a map' : `\`${JSON.stringify(value)}\``;
}

/** A misspelt key explains a missing one, and of a union only the intended branch matters. */
function mostTelling(issues: Issue[], parent: KeyPath): { path: KeyPath; message: string } {
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  if (!issue) return { path: parent, message: 'is not valid.' };
  const path = [...parent, ...issue.path];
  if (issue.code === 'unrecognized_keys') {
    return { path: [...path, ...issue.keys.slice(0, 1)], message: issue.message };
  }
  if (issue.code === 'invalid_key') return mostTelling(issue.issues, path);
  if (issue.code !== 'invalid_union') return { path, message: issue.message };
  const intended = issue.errors.find((branch) => !branch.some(isWrongShape)) ?? issue.errors[0];
  return mostTelling(intended ?? [], path);
}

function isWrongShape({ code, path, input }: Issue): boolean {
  if (path.length > 0) return false;
  return code === 'invalid_type' || (code === 'invalid_value' && typeof input === 'object');
}
