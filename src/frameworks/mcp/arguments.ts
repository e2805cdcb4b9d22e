import { argumentFor, attributesNamed } from '../../model/attributes.js';
import { evaluate } from '../../model/evaluate.js';
import type { Site } from '../../model/site.js';
import { isKind, toPlain } from '../../model/value.js';
import type { Declaration } from '../../php/facts.js';
import { printExpression } from '../../php/print.js';
import type { Argument, Expression } from '../../php/syntax.js';
import type { AttributeDefinition, AttributeParameter } from '../adapter.js';

/** The arguments that are given and not `null`, by their parameter's name. */
export function argumentsOf(
  given: readonly Argument[],
  parameters: readonly AttributeParameter[],
  site: Site,
): Record<string, unknown> {
  const entries = parameters.map(({ name }, position): [string, unknown] => {
    const argument = argumentFor(given, name, position);
    return [name, argument ? jsonValue(argument.value, site) : null];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== null));
}

/** The arguments of the first of these attributes that a declaration has. */
export function statedArguments(
  declaration: Declaration,
  definitions: readonly AttributeDefinition[],
  site: Site,
): Record<string, unknown> {
  for (const { name, parameters } of definitions) {
    const [attribute] = attributesNamed(declaration, name);
    if (attribute) return argumentsOf(attribute.arguments, parameters, site);
  }
  return {};
}

/** What cannot be evaluated stands as its code. */
export function jsonValue(expression: Expression, site: Site): unknown {
  const value = evaluate(expression, site);
  const plain = toPlain(isKind(value, 'enum') ? (value.value ?? value.name) : value);
  // `INF` and `NAN` become `null` here already, so that a kept schema equals a fresh one.
  return plain === undefined ? printExpression(expression) : JSON.parse(JSON.stringify(plain));
}
