import { argumentFor } from '../../model/attributes.js';
import { evaluate } from '../../model/evaluate.js';
import type { Site } from '../../model/site.js';
import { isKind, toPlain } from '../../model/value.js';
import type { AttributeFacts } from '../../php/facts.js';
import { printExpression } from '../../php/print.js';
import type { Expression } from '../../php/syntax.js';
import type { AttributeParameter } from '../adapter.js';

/** The arguments that are given and not `null`, by their parameter's name. */
export function argumentsOf(
  attribute: AttributeFacts,
  parameters: readonly AttributeParameter[],
  site: Site,
): Record<string, unknown> {
  const entries = parameters.map(({ name }, position): [string, unknown] => {
    const argument = argumentFor(attribute.arguments, name, position);
    return [name, argument ? jsonValue(argument.value, site) : null];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== null));
}

/** What cannot be evaluated stands as its code. */
export function jsonValue(expression: Expression, site: Site): unknown {
  const value = evaluate(expression, site);
  const plain = toPlain(isKind(value, 'enum') ? (value.value ?? value.name) : value);
  return plain === undefined ? printExpression(expression) : plain;
}
