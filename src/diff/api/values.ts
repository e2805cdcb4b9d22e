import { evaluate } from '../../model/evaluate.js';
import type { Site } from '../../model/site.js';
import { isScalar, type Value } from '../../model/value.js';
import type { ConstantFacts } from '../../php/facts.js';
import { printExpression } from '../../php/print.js';
import { breaking, type Difference, risky, UNDO } from './change.js';

export interface Constant {
  facts: ConstantFacts;
  site: Site;
}

/** Marks the parts of a value's text that stand for source code. No JSON string has it. */
const UNKNOWN = '\0';
const MAX_SHOWN_LENGTH = 40;

export function valueDifferences(before: Constant, after: Constant): Difference[] {
  const [old, now] = [valueText(before), valueText(after)];
  if (old === now) return [];
  if ((old + now).includes(UNKNOWN)) {
    return [risky('is defined differently, and only running PHP would tell its value', UNDO)];
  }
  const isShort = [old, now].every((text) => text.length <= MAX_SHOWN_LENGTH);
  return [breaking(`changed its value${isShort ? ` from \`${old}\` to \`${now}\`` : ''}`)];
}

/** Equal for values that are identical to PHP. */
export function valueText({ facts, site }: Constant): string {
  return facts.initializer ? textOf(evaluate(facts.initializer.value, site)) : '';
}

function textOf(value: Value): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'number' && Number.isInteger(value)) return value.toFixed(1);
  if (isScalar(value)) return String(value);
  switch (value.kind) {
    case 'array':
      return `[${[...value.entries].map((entry) => entry.map(textOf).join(' => ')).join(', ')}]`;
    case 'enum':
      return `${value.class}::${value.name}`;
    case 'instance':
      return `new ${value.class}(${value.arguments.map((one) => textOf(one.value)).join(', ')})`;
    default:
      return UNKNOWN + printExpression(value.expression);
  }
}
