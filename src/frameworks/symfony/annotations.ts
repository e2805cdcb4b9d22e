// The docblock annotations of Symfony up to 6.4, and those of the bundles that went with them.

import { annotationsOf } from '../../model/annotations.js';
import type { Codebase } from '../../model/codebase.js';
import type { Site } from '../../model/site.js';
import type { AttributeFacts, Declaration } from '../../php/facts.js';
import { definitionOf } from './attribute-arguments.js';
import { ROUTES, SENSIO, SENSIO_IS_GRANTED, SENSIO_SECURITY } from './definitions.js';
import { versionOf } from './version.js';

const ROUTE = 'Symfony\\Component\\Routing\\Attribute\\Route';
const REST_ROUTE =
  /^FOS\\RestBundle\\Controller\\Annotations\\(Route|Get|Head|Post|Put|Patch|Delete|Options|Link|Unlink)$/;
/** What Sensio's annotations call the argument that their attributes call `data`. */
const FIRST_ARGUMENTS = ['attributes', 'expression'];

/** Symfony 7 dropped them. They count unless every release that the project allows is that new. */
export function readsAnnotations(codebase: Codebase): boolean {
  const oldest = /\d+/.exec(versionOf(codebase, 'symfony/routing'))?.[0];
  return oldest === undefined || Number(oldest) < 7;
}

/** The subclasses of `Route` in Sensio's bundle and in FOSRestBundle, where each verb has one. */
export function asSymfonyRoute(attribute: AttributeFacts): AttributeFacts {
  const { name, line, arguments: given } = attribute;
  const verb = REST_ROUTE.exec(name)?.[1];
  if (verb === undefined && name !== `${SENSIO}\\Route`) return attribute;
  const hasVerbs =
    verb === undefined || verb === 'Route' || given.some((it) => it.name === 'methods');
  const methods = {
    name: 'methods',
    value: { kind: 'string', value: verb ?? '', line },
    source: '',
  } as const;
  return { name: ROUTE, line, arguments: hasVerbs ? given : [...given, methods] };
}

/** `@Route`, as the attribute. Sensio's own `@Route` takes its verbs from a `@Method` beside it. */
export function routeAnnotations(
  declaration: Declaration,
  { codebase, names }: Site,
): AttributeFacts[] {
  const all = annotationsOf(declaration, names);
  if (all.length === 0 || !readsAnnotations(codebase)) return [];
  const verbs = all.find(({ name }) => name === `${SENSIO}\\Method`)?.arguments[0];
  return all
    .map(asSymfonyRoute)
    .filter((annotation) => definitionOf(annotation, ROUTES, codebase))
    .map((it) =>
      verbs ? { ...it, arguments: [...it.arguments, { ...verbs, name: 'methods' }] } : it,
    );
}

/** Sensio's `@IsGranted` and `@Security`, as the attributes with those names. */
export function guardAnnotations(
  declaration: Declaration,
  { codebase, names }: Site,
): AttributeFacts[] {
  return annotationsOf(declaration, names)
    .filter((annotation) =>
      definitionOf(annotation, [SENSIO_IS_GRANTED, SENSIO_SECURITY], codebase),
    )
    .map((annotation) => ({
      ...annotation,
      arguments: annotation.arguments.map((it) =>
        FIRST_ARGUMENTS.includes(it.name ?? '') ? { ...it, name: 'data' } : it,
      ),
    }));
}
