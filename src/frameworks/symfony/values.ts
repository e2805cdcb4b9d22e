// Values as the adapter needs them, and the same whether or not Symfony is installed.

import { evaluate } from '../../model/evaluate.js';
import { isDoubtful } from '../../model/interpreter/either.js';
import { type Site, siteWith } from '../../model/site.js';
import { isKind, itemsOf, type Value } from '../../model/value.js';
import { shortName } from '../../php/names.js';
import type { Expression } from '../../php/syntax.js';
import { abilityText } from '../../access/ability.js';

/** Routes and security are read as this environment has them. */
export const ENVIRONMENT = 'prod';

const REQUIREMENTS: Record<string, string> = {
  ASCII_SLUG: '[A-Za-z0-9]+(?:-[A-Za-z0-9]+)*',
  CATCH_ALL: '.+',
  DIGITS: '[0-9]+',
  POSITIVE_INT: '[1-9][0-9]*',
};

/** Symfony's own constants that routes and guards are written with. */
export function symfonyConstant(expression: Expression): Value | undefined {
  if (expression.kind !== 'classConstant' || expression.class.kind !== 'class') return undefined;
  const { name } = expression;
  const className = expression.class.name;
  if (typeof name !== 'string' || name === 'class' || !className.startsWith('Symfony\\')) {
    return undefined;
  }
  switch (shortName(className)) {
    case 'Request':
      return /^METHOD_(\w+)$/.exec(name)?.[1];
    case 'AuthenticatedVoter':
      return name;
    case 'Requirement':
      return REQUIREMENTS[name] ?? `Requirement::${name}`;
    default:
      return undefined;
  }
}

export function valueAt(expression: Expression, site: Site): Value {
  const resolve = (part: Expression) => site.resolve?.(part) ?? symfonyConstant(part);
  return withSymfonyConstants(evaluate(expression, siteWith(site, { resolve })));
}

/** A constant of the project may be defined by one of Symfony's. */
export function withSymfonyConstants(value: Value): Value {
  if (isKind(value, 'unknown')) return symfonyConstant(value.expression) ?? value;
  if (!isKind(value, 'array')) return value;
  const entries = [...value.entries].map(
    ([key, item]) => [key, withSymfonyConstants(item)] as const,
  );
  return { kind: 'array', entries: new Map(entries) };
}

/** As configuration data. What cannot be evaluated becomes a `%parameter%` that has no value. */
export function dataOf(value: Value): unknown {
  if (isKind(value, 'array')) {
    const entries = [...value.entries];
    return entries.every(([key]) => typeof key === 'bigint')
      ? itemsOf(value).map(dataOf)
      : Object.fromEntries(entries.map(([key, item]) => [String(key), dataOf(item)]));
  }
  if (value === null || typeof value === 'boolean') return value;
  if (!isKind(value, 'unknown')) return abilityText(value);
  const constant = symfonyConstant(value.expression);
  if (constant !== undefined) return constant;
  const asParameter = (code: string) => `%${code.replace(/[\s%]/g, '')}%`;
  // Of a text that is known in part, the interpreter has put the rest between angle brackets.
  if (!('text' in value) || isDoubtful(value)) return asParameter(abilityText(value));
  return String(value.text).replace(/<(.*?)(?<![-=])>/g, (_, code: string) => asParameter(code));
}

/** A scalar, or a list of them, as a list of strings. */
export function textsOf(data: unknown): string[] {
  if (typeof data === 'string') return [data];
  return (Array.isArray(data) ? data : [data])
    .filter((item) => typeof item === 'string' || typeof item === 'number')
    .map(String);
}

export function textOf(data: unknown): string | undefined {
  return typeof data === 'string' || typeof data === 'number' ? String(data) : undefined;
}

/** Symfony takes `a, b` and `a|b` for a list in many places. */
export function listOf(data: unknown): string[] {
  return textsOf(data)
    .join()
    .split(/[,|]/)
    .map((text) => text.trim())
    .filter(Boolean);
}
