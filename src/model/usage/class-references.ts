import { sortedBy } from '../../collections.js';
import type {
  CallableFacts,
  ClassFacts,
  ClassName,
  Declaration,
  NativeType,
  PropertyFacts,
} from '../../php/facts.js';
import { isRelativeClassName } from '../../php/names.js';
import type { Expression } from '../../php/syntax.js';
import type { Codebase } from '../codebase.js';
import { expressionsOf, type Region, regionsIn, statementsOf } from '../regions.js';

export interface ClassReference {
  /** In full, in the letter case in which it is written. */
  name: string;
  /** The enclosing `Class::method`, class or function, or else the file. */
  symbol: string;
  line: number;
}

/** Every place where a class is named in code. Imports, `self`, `static` and `parent` are none. */
export function classReferencesIn(codebase: Codebase, file: string): ClassReference[] {
  const references = regionsIn(codebase, file).flatMap((region) =>
    classNamesIn(region).map(({ name, line }) => ({ name, symbol: region.symbol, line })),
  );
  return sortedBy(references, ({ line }) => line);
}

export function classNamesIn(region: Region): ClassName[] {
  return [
    ...(region.kind === 'file' ? [] : namesInHeader(region.facts)),
    ...expressionsOf(region).flatMap(namesInExpression),
    ...statementsOf(region).flatMap((statement) =>
      statement.kind === 'try' ? statement.catches.flatMap(({ types }) => types) : [],
    ),
  ].filter(({ name }) => !isRelativeClassName(name));
}

type Header = Declaration & Partial<ClassFacts & CallableFacts & PropertyFacts>;

export function namesInHeader(header: Header): ClassName[] {
  const { attributes, parent, interfaces = [], traits = [], parameters = [] } = header;
  return [
    ...attributes.map(({ name, line }): ClassName => ({ kind: 'class', name, line })),
    ...(parent ? [parent] : []),
    ...interfaces,
    ...traits,
    ...parameters.flatMap(namesInHeader),
    ...namesInType(header.type ?? header.returnType),
  ];
}

function namesInType(type: NativeType | undefined): ClassName[] {
  if (!type || type.kind === 'builtin') return [];
  return type.kind === 'class' ? [type] : type.types.flatMap(namesInType);
}

function namesInExpression(expression: Expression): ClassName[] {
  if (expression.kind === 'closure') return namesInHeader(expression.declaration);
  return 'class' in expression && expression.class.kind === 'class' ? [expression.class] : [];
}
