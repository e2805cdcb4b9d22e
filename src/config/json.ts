import {
  findNodeAtLocation,
  getNodeValue,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import { type DataDocument, DocumentError, type KeyPath, lineAt } from './document.js';
import { decodeText } from './text.js';

/** Reads JSON, with comments and trailing commas. */
export function parseJson(bytes: Buffer, file: string): DataDocument {
  const text = decodeText(bytes, file);
  const errors: ParseError[] = [];
  const tree = parseWithinStack(text, errors, file);
  const [error] = errors;
  if (error || !tree) {
    const code = error ? printParseErrorCode(error.error) : 'ValueExpected';
    const words = code.replace(/\B[A-Z]/g, ' $&').toLowerCase();
    const fix =
      code === 'InvalidEscapeCharacter'
        ? 'Write a backslash twice, or use `/` in paths.'
        : 'Check the double quotes, commas and brackets there.';
    throw new DocumentError(
      file,
      lineAt(text, error?.offset ?? 0),
      `invalid JSON: ${words}. ${fix}`,
    );
  }

  const lineOf = (path: KeyPath): number => {
    const keys = path.map((key) => (typeof key === 'number' ? key : String(key)));
    const node = findNodeAtLocation(tree, keys);
    return node ? lineAt(text, node.offset) : lineOf(path.slice(0, -1));
  };
  return { file, data: getNodeValue(tree), lineOf };
}

function parseWithinStack(text: string, errors: ParseError[], file: string) {
  try {
    return parseTree(text, errors, { allowTrailingComma: true });
  } catch {
    throw new DocumentError(file, 1, 'the JSON is nested too deeply to be read.');
  }
}
