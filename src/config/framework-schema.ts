// The `frameworks` of a policy: a framework's routes and guards, as data.

import * as z from 'zod/mini';
import { closedObject, described, nonEmptyText, oneOrMany } from './schema.js';

const ARGUMENT = /\$(\w+)/g;

const texts = () => z.optional(oneOrMany(nonEmptyText));

function attributeShape() {
  return {
    attribute: described('Full class names.', oneOrMany(nonEmptyText)),
    parameters: described(
      "The constructor's parameters, in order. `$name` stands for the argument of one.",
      z.optional(z.array(nonEmptyText)),
    ),
  };
}

function levelShape() {
  return {
    access: z.enum(['public', 'authenticated', 'authorized', 'unknown']),
    ability: described('What is asked for. A list asks for all its items.', texts()),
  };
}

/** A misspelt `$name` would quietly stand for nothing. */
const namesItsParameters = () =>
  z.superRefine((entry: Record<string, unknown>, context) => {
    if (entry.attribute === undefined) return;
    const known = Array.isArray(entry.parameters) ? entry.parameters : [];
    for (const [key, value] of Object.entries(entry)) {
      const used = [...JSON.stringify(value).matchAll(ARGUMENT)].map(([, name]) => name);
      const stray = used.find((name) => !known.includes(name));
      if (stray === undefined) continue;
      const message = `uses \`$${stray}\`, which is not among its \`parameters\`. Add it there.`;
      context.addIssue({ code: 'custom', path: [key], message, input: value });
    }
  });

function route() {
  return closedObject({
    ...attributeShape(),
    method: described("Default: the verb that the attribute's name starts with.", texts()),
    path: z.string(),
    constraints: described('What tells it from other routes on its path.', texts()),
    middleware: texts(),
    without: described('Middleware of its class that does not apply to it.', texts()),
  }).check(namesItsParameters());
}

function group() {
  return closedObject({
    ...attributeShape(),
    prefix: z.optional(z.string()),
    constraints: texts(),
    middleware: texts(),
    without: texts(),
    'public-methods': described(
      'Each public method of the class is a route for these verbs, at its name.',
      texts(),
    ),
  }).check(namesItsParameters());
}

function guard() {
  const values = z.optional(z.record(z.string(), oneOrMany(z.union([z.string(), z.boolean()]))));
  return closedObject({
    ...attributeShape(),
    attribute: texts(),
    annotation: described('Docblock tags, without `@`.', texts()),
    middleware: described('Middleware classes.', texts()),
    defaults: described("Values among a Symfony route's defaults. `*` is any.", values),
    unless: described('Defaults that switch it off.', values),
    ...levelShape(),
  }).check(
    z.refine(
      ({ attribute, annotation, middleware, defaults }) =>
        Boolean(attribute ?? annotation ?? middleware ?? defaults),
      'needs `attribute`, `annotation`, `middleware` or `defaults`.',
    ),
    namesItsParameters(),
  );
}

function framework() {
  return closedObject({
    imports: described('It is on only where the code names one of these namespaces.', texts()),
    packages: described('Composer packages that it stands for. They switch it on too.', texts()),
    routes: z.optional(z.array(route())),
    groups: described(
      'Attributes that add a prefix or middleware to the routes of a class or a method.',
      z.optional(z.array(group())),
    ),
    guards: z.optional(z.array(guard())),
    default: described(
      'What holds for a route that has none of the guard attributes.',
      z.optional(closedObject(levelShape())),
    ),
    constants: described(
      "The values of the framework's constants, by `Class::NAME`.",
      z.optional(z.record(z.string(), z.string())),
    ),
    help: described('What a finding says about a route with no guard.', z.optional(nonEmptyText)),
  });
}

export function frameworksSchema() {
  const name = z
    .string()
    .check(z.regex(/^[\w.-]+$/, 'must consist of letters, digits, `-`, `_` and `.`.'));
  return z.record(name, z.union([z.enum(['off']), framework()]));
}

export type FrameworkLayer = z.output<ReturnType<typeof frameworksSchema>>;
export type FrameworkData = z.output<ReturnType<typeof framework>>;
export type RouteData = z.output<ReturnType<typeof route>>;
export type GuardData = z.output<ReturnType<typeof guard>>;
