import type { Edit } from './edit.js';
import type { Fixer } from './fixer.js';
import { nextOnLevel, SourceFile } from './source-file.js';

const ADVISED_IMPORT = /^Add `use ([^\s`;]+);`/;

export const addImport: Fixer = {
  kind: 'add-import',
  advice: 'Add the missing import.',
  rules: ['valid-attributes'],
  reveals: true,
  propose({ file, line, help }, { head }) {
    const name = ADVISED_IMPORT.exec(help)?.[1];
    return name === undefined ? [] : importsOf(name, new SourceFile(head.codebase, file), line);
  },
};

/** Among the other imports, in alphabetical order, or else below the file's opening lines. */
function importsOf(name: string, source: SourceFile, useLine: number): Edit[] {
  const code = `use ${name};`;
  const scope = source.namesAt(useLine);
  const startsStatement = (line: number) => source.tokensOn(line)[0]?.type === 'T_USE';
  const imports = scope.imports.filter(({ kind }) => kind === 'class');
  const next = imports.find(
    (other) => other.name.toLowerCase() > name.toLowerCase() && startsStatement(other.line),
  );
  if (next) return [source.insertAbove(next.line, code)];

  const opening = ['T_USE', 'T_NAMESPACE', 'T_DECLARE'];
  const lastLine = imports.at(-1)?.line ?? (scope.namespace ? scope.line : useLine);
  const last = source.tokens.findLast(
    ({ type, line }) =>
      line <= lastLine && (imports.length > 0 ? opening : opening.slice(1)).includes(type),
  );
  const end = last && nextOnLevel(last, last.type === 'T_NAMESPACE' ? [';', '{'] : [';']);
  const line = (end?.line ?? 1) + 1;
  return [
    { file: source.file, line, removed: [], lines: imports.length > 0 ? [code] : ['', code] },
  ];
}
