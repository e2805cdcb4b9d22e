import { isKind, itemsOf, toText, type Value } from '../model/value.js';
import { printExpression } from '../php/print.js';

/** An ability's value where it is known, and else its code in one fixed spelling. */
export function abilityText(value: Value): string {
  if (isKind(value, 'array')) return itemsOf(value).map(abilityText).join(', ');
  if (isKind(value, 'enum')) {
    return typeof value.value === 'string' ? value.value : `${value.class}::${value.name}`;
  }
  if (isKind(value, 'instance')) {
    return `${value.class}(${value.arguments.map((given) => abilityText(given.value)).join(', ')})`;
  }
  if (isKind(value, 'unknown') || isKind(value, 'closure')) {
    return printExpression(value.expression);
  }
  return toText(value) ?? '';
}
