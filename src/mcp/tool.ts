import { z } from 'zod';
import { GateError } from '../errors.js';
import type { Answer } from './bounds.js';
import type { Workspace } from './workspace.js';

const LONGEST_TEXT = 500;
const LARGEST_PAGE = 200;

/** The arguments do not fit the JSON Schema that the tool publishes. */
export class SchemaViolation extends GateError {}

export interface Tool {
  name: string;
  description: string;
  input: z.ZodType;
  call(given: unknown, workspace: Workspace): Answer | Promise<Answer>;
}

export function text(description: string) {
  return z.string().trim().min(1).max(LONGEST_TEXT).describe(description);
}

export function gitRef(description: string) {
  return text(description).refine(
    (ref) => !/^-|\p{Cc}/u.test(ref),
    'A ref cannot start with a hyphen or hold a control character',
  );
}

export const REF = {
  ref: gitRef('A branch, tag or commit. Default: the working tree, with its edits.').optional(),
};

export function paging(limit: number) {
  return {
    limit: z.int().min(1).max(LARGEST_PAGE).default(limit).describe('The most entries to give.'),
    offset: z.int().min(0).default(0).describe('The `nextOffset` of an earlier answer.'),
  };
}

export function defineTool<Shape extends z.ZodRawShape>(tool: {
  name: string;
  description: string;
  input: Shape;
  answer: (given: z.output<z.ZodObject<Shape>>, workspace: Workspace) => Answer | Promise<Answer>;
}): Tool {
  const { name, description, answer } = tool;
  const input = z.strictObject(tool.input);
  return {
    name,
    description,
    input,
    call(given, workspace) {
      const parsed = input.safeParse(given);
      if (parsed.success) return answer(parsed.data, workspace);
      const problems = parsed.error.issues.map(({ path, message }) =>
        path.length > 0 ? `\`${path.join('.')}\`: ${message}` : message,
      );
      // What `refine` checks is not in the published schema.
      const fitsSchema = parsed.error.issues.every(({ code }) => code === 'custom');
      const Fault = fitsSchema ? GateError : SchemaViolation;
      throw new Fault(`Bad arguments for ${name}. ${problems.join('. ')}.`);
    },
  };
}
