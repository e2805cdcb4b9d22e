import type * as Yaml from 'yaml';
import { messageOf } from '../errors.js';
import { onDemand } from '../package.js';
import { type DataDocument, DocumentError, type KeyPath } from './document.js';
import { parsePlainYaml } from './plain-yaml.js';
import { decodeText } from './text.js';

const yamlLibrary = onDemand<typeof Yaml>('yaml');

/** Far above real files, and far below what an alias bomb needs. */
const MAX_ALIAS_COUNT = 1000;

const FIXES: Record<string, string> = {
  BAD_DQ_ESCAPE: 'Put names with backslashes in single quotes.',
  TAB_AS_INDENT: 'Indent with spaces.',
  DUPLICATE_KEY: 'Remove one of the two.',
};

/** Reads YAML. A value with an application's own tag, such as `!php/const`, is read without it. */
export function parseYaml(bytes: Buffer, file: string): DataDocument {
  const text = decodeText(bytes, file);
  return parsePlainYaml(text, file) ?? parseAnyYaml(text, file);
}

export function parseAnyYaml(text: string, file: string): DataDocument {
  const { isNode, LineCounter, parseDocument } = yamlLibrary();
  const lineCounter = new LineCounter();
  const options = { lineCounter, merge: true, prettyErrors: false, logLevel: 'error' } as const;
  const document = parseDocument(text, options);
  const [error] = document.errors;
  if (error) {
    const fix = FIXES[error.code] ?? 'Check the indentation, quotes and brackets there.';
    const { line } = lineCounter.linePos(error.pos[0]);
    throw new DocumentError(file, line, `invalid YAML: ${error.message}. ${fix}`);
  }

  const lineOf = (path: KeyPath): number => {
    const key = path.at(-1);
    if (key === undefined) return 1;
    const node = childAt(document.getIn(path.slice(0, -1), true), key);
    return isNode(node) && node.range
      ? lineCounter.linePos(node.range[0]).line
      : lineOf(path.slice(0, -1));
  };
  try {
    return { file, data: document.toJS({ maxAliasCount: MAX_ALIAS_COUNT }), lineOf };
  } catch (error) {
    const limit = `An alias needs an anchor, and may be expanded ${MAX_ALIAS_COUNT} times at most.`;
    throw new DocumentError(file, 1, `invalid YAML: ${messageOf(error)}. ${limit}`);
  }
}

function childAt(parent: unknown, key: PropertyKey): unknown {
  const { isMap, isScalar, isSeq } = yamlLibrary();
  if (isSeq(parent)) return parent.items[Number(key)];
  if (!isMap(parent)) return undefined;
  return parent.items.find((pair) => isScalar(pair.key) && String(pair.key.value) === String(key))
    ?.key;
}
