import * as z from 'zod/mini';
import { COMPONENT_TYPES } from './component-types.js';
import { closedObject, described, nonEmptyText, oneOrMany } from './schema.js';

const texts = () => oneOrMany(nonEmptyText);

function isPattern(pattern: string): boolean {
  try {
    new RegExp(pattern);
    return true;
  } catch {
    return false;
  }
}

function optional<Schema extends z.ZodMiniType>(description: string, schema: Schema) {
  return described(description, z.optional(schema));
}

const classCriteria = () => ({
  type: optional("The class's Signal type.", oneOrMany(z.enum(COMPONENT_TYPES))),
  tag: optional('A tag of the class or of the route.', texts()),
  attribute: optional("An attribute's full name, or the short name of one of Signal's.", texts()),
  namespace: optional('A namespace, with those below it. `*` stands for any text.', texts()),
  name: optional('The short name of the class or the method. `*` stands for any text.', texts()),
  path: optional('A path or a glob.', texts()),
});

const selection = () =>
  closedObject({
    ...classCriteria(),
    kind: optional(
      'What is selected. Default: methods where `visibility` or `route` is given, else classes.',
      z.enum(['class', 'method']),
    ),
    visibility: optional('Of the method.', oneOrMany(z.enum(['public', 'protected', 'private']))),
    route: optional(
      'The method handles an endpoint, with one of these verbs and paths if they are given.',
      z.union([
        z.literal(true),
        closedObject({ methods: z.optional(texts()), path: z.optional(texts()) }),
      ]),
    ),
  });

const condition = () =>
  closedObject({
    attribute: optional(
      "An attribute's full name, or the short name of one of Signal's.",
      nonEmptyText,
    ),
    argument: optional(
      "One of the attribute's arguments: a name, or a position from 0.",
      z.union([nonEmptyText, z.int()]),
    ),
    pattern: optional(
      'A regular expression for the argument.',
      z.string().check(z.refine(isPattern, 'is not a valid regular expression.')),
    ),
    dependency: optional('The classes that are used.', closedObject(classCriteria())),
  }).check(
    z.refine(
      ({ attribute, dependency }) => (attribute === undefined) !== (dependency === undefined),
      'needs either `attribute` or `dependency`.',
    ),
    z.refine(
      ({ attribute, argument, pattern }) =>
        argument === undefined ? pattern === undefined : attribute !== undefined,
      'needs an `attribute` for its `argument`, and an `argument` for its `pattern`.',
    ),
  );

export function customRuleShape() {
  const conditions = z.optional(oneOrMany(condition()));
  return {
    select: selection(),
    require: conditions,
    forbid: conditions,
    message: optional('What a finding says.', nonEmptyText),
    help: optional('What to write to put it right.', nonEmptyText),
  };
}

export type Selection = z.output<ReturnType<typeof selection>>;
export type Condition = z.output<ReturnType<typeof condition>>;
