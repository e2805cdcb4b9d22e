import { type BlueprintSettings, parseBlueprintSettings } from '../../config/blueprint.js';
import { DocumentError, type KeyPath } from '../../config/document.js';
import type { Codebase } from '../../model/codebase.js';
import { evaluate } from '../../model/evaluate.js';
import { isKind, toPlain } from '../../model/value.js';
import { decodePhp } from '../../php/decode.js';
import { readPhp } from '../../php/read.js';
import type { Statement } from '../../php/syntax.js';

const NEVER_RUN = 'The file is read, not run: write the value itself.';

/** Reads a PHP file that returns an array of constant expressions. `file` gives it its `__DIR__`. */
export function readBlueprintConfig(
  bytes: Buffer,
  file: string,
  codebase: Codebase,
): BlueprintSettings {
  const { error, statements = [], scopes } = readPhp(decodePhp(bytes), 'bodies');
  if (error) throw new DocumentError(file, error.line, error.message);
  const returned = returnedArray(statements, file);
  const names = scopes.at(-1) ?? { namespace: '', line: 1, imports: [] };
  const site = { codebase, file, names };
  const lineOf = ([name]: KeyPath) =>
    returned.items.find(({ key }) => key && evaluate(key, site) === name)?.value.line ??
    returned.line;

  const array = evaluate(returned, site);
  if (!isKind(array, 'array')) {
    throw new DocumentError(file, returned.line, `The array's keys cannot be known. ${NEVER_RUN}`);
  }
  const entries = [...array.entries].map(([key, value]) => {
    const plain = toPlain(value);
    if (plain !== undefined) return [String(key), plain ?? undefined] as const;
    throw new DocumentError(file, lineOf([key.toString()]), `\`${key}\` is computed. ${NEVER_RUN}`);
  });
  return parseBlueprintSettings({ file, data: Object.fromEntries(entries), lineOf });
}

/** A condition before the `return` could return something else. */
function returnedArray(statements: Statement[], file: string) {
  const first = statements.find(({ kind }) => kind !== 'expression' && kind !== 'other');
  if (first?.kind === 'return' && first.value?.kind === 'array') return first.value;
  const problem = 'The file is read, not run, so it must be `<?php return [ … ];`.';
  throw new DocumentError(file, first?.line ?? 1, problem);
}
