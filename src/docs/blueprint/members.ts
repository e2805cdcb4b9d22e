// Members as single lines. A docblock's type stands as it is written, a native one in full.

import { unique } from '../../collections.js';
import type { PhpClass } from '../../model/codebase.js';
import { evaluate } from '../../model/evaluate.js';
import { words } from '../../model/signature.js';
import { classSite, type Site } from '../../model/site.js';
import {
  nativeParameterType,
  parameterTagOf,
  propertyTagOf,
  requiredCount,
  returnTagOf,
} from '../../model/types.js';
import { isScalar } from '../../model/value.js';
import { type DocTag, onOneLine, parseDocblock, tagsNamed } from '../../php/docblock.js';
import type {
  CallableFacts,
  Declaration,
  Initializer,
  NativeType,
  ParameterFacts,
  PropertyFacts,
} from '../../php/facts.js';
import { shortName } from '../../php/names.js';
import { printExpression, printType } from '../../php/print.js';

const FIRST_SENTENCE = /^.+?(?<!\b(?:e\.g|i\.e|vs|cf))[.!?](?= |$)/;

export function summaryOf({ doc }: Declaration, isShort: boolean): string {
  const { summary } = parseDocblock(doc);
  if (/^\{@inheritdoc\}\.?$/i.test(summary)) return '';
  return isShort ? (FIRST_SENTENCE.exec(summary)?.[0] ?? summary) : summary;
}

export function describeProperty(property: PropertyFacts, phpClass: PhpClass): string {
  return words(
    property.static && 'static',
    (property.readonly ?? phpClass.readonly) && 'readonly',
    typeOf(propertyTagOf(property, classSite(phpClass)), property.type),
    `$${property.name}`,
  );
}

export function describeCallable(
  callable: CallableFacts & { static?: true },
  site: Site,
  isShort: boolean,
): string {
  const required = requiredCount(callable);
  const parameters = callable.parameters.map((parameter, index) => {
    const initializer = index < required ? undefined : parameter.initializer;
    return words(
      typeOf(parameterTagOf(parameter, callable), nativeParameterType(parameter)),
      `${parameter.byReference ? '&' : ''}${parameter.variadic ? '...' : ''}$${parameter.name}`,
      remarkOn(parameter, callable),
      initializer && `= ${defaultOf(initializer, site)}`,
    );
  });
  const result = typeOf(returnTagOf(callable), callable.returnType);
  const summary = summaryOf(callable, isShort);
  const thrown = unique(tagsNamed(callable.doc, 'throws').flatMap(({ type }) => type ?? []));
  return words(
    callable.static && 'static',
    `${shortName(callable.name)}(${parameters.join(', ')})${result ? `: ${result}` : ''}`,
    summary && `— ${summary}`,
    thrown.length > 0 && `@throws ${thrown.join('|')}`,
  );
}

function typeOf(tag: DocTag | undefined, native: NativeType | undefined): string | undefined {
  return tag?.type ?? (native && printType(native));
}

function remarkOn({ name }: ParameterFacts, { doc }: CallableFacts): string | undefined {
  const tag = tagsNamed(doc, 'param').find((one) => one.variable === name && one.description);
  return tag && `/*${onOneLine(tag.description)}*/`;
}

/** A constant gives way to its value where that is a scalar. */
function defaultOf({ value: expression }: Initializer, site: Site): string {
  const value = evaluate(expression, site);
  if (!isScalar(value) || typeof value === 'number') return printExpression(expression);
  if (typeof value !== 'string') return String(value);
  return printExpression({ kind: 'string', value, line: expression.line });
}
