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

const USE_KINDS = [
  ...(['new', 'static', 'constant', 'name', 'type', 'instanceof', 'catch'] as const),
  ...(['extends', 'implements', 'trait', 'attribute', 'docblock'] as const),
];

const accessLevels = () =>
  oneOrMany(z.enum(['open', 'public', 'authenticated', 'authorized', 'unknown']));

const plainCriteria = () => ({
  type: optional("The class's Signal type.", oneOrMany(z.enum(COMPONENT_TYPES))),
  tag: optional('A tag of the class or of the route.', texts()),
  attribute: optional("An attribute's full name, or the short name of one of Signal's.", texts()),
  namespace: optional('A namespace, with those below it. `*` stands for any text.', texts()),
  name: optional('The short name of the class or the method. `*` stands for any text.', texts()),
  path: optional('A path or a glob.', texts()),
  extends: optional('The full name of a parent or an interface, at any distance.', texts()),
});

const classCriteria = () => ({
  ...plainCriteria(),
  except: optional('Leaves out what meets these.', oneOrMany(closedObject(plainCriteria()))),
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
      'The method handles an endpoint, which meets these criteria if they are given.',
      z.union([
        z.literal(true),
        closedObject({
          methods: z.optional(texts()),
          path: z.optional(texts()),
          access: z.optional(accessLevels()),
          ability: z.optional(texts()),
        }),
      ]),
    ),
  });

const CONDITION_KEYS = ['attribute', 'dependency', 'depends-only-on', 'access', 'ability'] as const;

const condition = () =>
  closedObject({
    attribute: optional(
      "An attribute's full name, or the short name of one of Signal's. Of a list, any one.",
      z.union([nonEmptyText, z.array(nonEmptyText).check(z.minLength(1, 'must not be empty.'))]),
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
    'depends-only-on': optional(
      "The classes that may be used, beside the selected ones and PHP's own.",
      oneOrMany(closedObject(classCriteria())),
    ),
    among: optional(
      'The classes that `depends-only-on` speaks of. Default: all.',
      closedObject(classCriteria()),
    ),
    use: optional('The kinds of use that count. Default: all.', oneOrMany(z.enum(USE_KINDS))),
    inherited: optional('Count what its parents, interfaces and traits use, too.', z.boolean()),
    access: optional("The endpoint's access level. Of a list, any one.", accessLevels()),
    ability: optional(
      'A role or an ability that the endpoint checks. Of a list, any one.',
      texts(),
    ),
  }).check(
    z.refine(
      (given) => CONDITION_KEYS.filter((key) => given[key] !== undefined).length === 1,
      'needs exactly one of `attribute`, `dependency`, `depends-only-on`, `access` and `ability`.',
    ),
    z.refine(
      ({ attribute, argument, pattern }) =>
        argument === undefined ? pattern === undefined : attribute !== undefined,
      'needs an `attribute` for its `argument`, and an `argument` for its `pattern`.',
    ),
    z.refine(
      (given) =>
        !(given.use ?? given.inherited) || Boolean(given.dependency ?? given['depends-only-on']),
      'needs `dependency` or `depends-only-on` for its `use` or `inherited`.',
    ),
    z.refine(
      (given) => !given.among || Boolean(given['depends-only-on']),
      'needs `depends-only-on` for its `among`.',
    ),
  );

const forbiddenCondition = () =>
  condition().check(
    z.refine(
      (given) => !given['depends-only-on'],
      'cannot have `depends-only-on`. Put it under `require`.',
    ),
  );

export function customRuleShape() {
  return {
    select: selection(),
    require: z.optional(oneOrMany(condition())),
    forbid: z.optional(oneOrMany(forbiddenCondition())),
    message: optional('What a finding says.', nonEmptyText),
    help: optional('What to write to put it right.', nonEmptyText),
  };
}

export type Selection = z.output<ReturnType<typeof selection>>;
export type Condition = z.output<ReturnType<typeof condition>>;
export type UseKind = (typeof USE_KINDS)[number];
