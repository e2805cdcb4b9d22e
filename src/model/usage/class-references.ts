import { sortedBy } from '../../collections.js';
import type { UseKind } from '../../config/custom-rule-schema.js';
import type {
  AttributeFacts,
  CallableFacts,
  ClassFacts,
  ClassName,
  Declaration,
  NativeType,
  PropertyFacts,
} from '../../php/facts.js';
import { isRelativeClassName, namespaceOf } from '../../php/names.js';
import type { Expression } from '../../php/syntax.js';
import { annotationsOf } from '../annotations.js';
import type { Codebase } from '../codebase.js';
import {
  expressionsOf,
  memoizeForRegion,
  type Region,
  regionsIn,
  statementsOf,
} from '../regions.js';
import { docblockNamesIn } from './docblock-references.js';

export interface ClassReference {
  /** In full, in the letter case in which it is written. */
  name: string;
  use: UseKind;
  /** The enclosing `Class::method`, class or function, or else the file. */
  symbol: string;
  line: number;
}

type Named = [node: ClassName, use: UseKind];

/** Every place where a class is named, docblocks too. Imports, `self`, `static` and `parent` are none. */
export function classReferencesIn(codebase: Codebase, file: string): ClassReference[] {
  const references = regionsIn(codebase, file).flatMap((region) => {
    const { symbol, site } = region;
    // A word that names no class, such as a mistyped keyword, resolves to the file's own namespace.
    const documented = docblockNamesIn(region).filter(
      ({ name }) => namespaceOf(name) !== site.names.namespace || codebase.findClass(name),
    );
    return [
      ...namedIn(region).map(([{ name, line }, use]) => ({ name, use, symbol, line })),
      ...annotationsIn(region).map(({ name, line }) => ({
        name,
        use: 'attribute' as const,
        symbol,
        line,
      })),
      ...documented.map(({ name, line }) => ({ name, use: 'docblock' as const, symbol, line })),
    ];
  });
  return sortedBy(references, ({ line }) => line);
}

/** Doctrine's annotations. Only an import or a backslash tells one from a tag such as `@TODO`. */
function annotationsIn(region: Region): AttributeFacts[] {
  if (region.kind === 'file') return [];
  const { names } = region.site;
  return annotationsOf(region.facts, names).filter(
    ({ name }) => namespaceOf(name) !== names.namespace,
  );
}

/** The names in code, without those in docblocks. */
export const classNamesIn = memoizeForRegion((region): ClassName[] =>
  namedIn(region).map(([node]) => node),
);

function namedIn(region: Region): Named[] {
  const caught = statementsOf(region).flatMap((statement) =>
    statement.kind === 'try' ? statement.catches.flatMap(({ types }) => types) : [],
  );
  return [
    ...(region.kind === 'file' ? [] : namedInHeader(region.facts)),
    ...expressionsOf(region).flatMap(namedInExpression),
    ...usedAs('catch', caught),
  ].filter(([{ name }]) => !isRelativeClassName(name));
}

function usedAs(use: UseKind, nodes: ClassName[]): Named[] {
  return nodes.map((node) => [node, use]);
}

type Header = Declaration & Partial<ClassFacts & CallableFacts & PropertyFacts>;

export function namesInHeader(header: Header): ClassName[] {
  return namedInHeader(header).map(([node]) => node);
}

function namedInHeader(header: Header): Named[] {
  const { attributes, parent, interfaces = [], traits = [], parameters = [] } = header;
  return [
    ...attributes.map(({ name, line }): Named => [{ kind: 'class', name, line }, 'attribute']),
    ...usedAs('extends', parent ? [parent] : []),
    ...usedAs(header.kind === 'interface' ? 'extends' : 'implements', interfaces),
    ...usedAs('trait', traits),
    ...parameters.flatMap(namedInHeader),
    ...usedAs('type', namesInType(header.type ?? header.returnType)),
  ];
}

function namesInType(type: NativeType | undefined): ClassName[] {
  if (!type || type.kind === 'builtin') return [];
  return type.kind === 'class' ? [type] : type.types.flatMap(namesInType);
}

function namedInExpression(expression: Expression): Named[] {
  if (expression.kind === 'closure') return namedInHeader(expression.declaration);
  if (!('class' in expression) || expression.class.kind !== 'class') return [];
  const { kind, class: node } = expression;
  if (kind === 'classConstant') return [[node, expression.name === 'class' ? 'name' : 'constant']];
  return [[node, kind === 'new' || kind === 'instanceof' ? kind : 'static']];
}
