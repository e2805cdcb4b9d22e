import { sortedBy, uniqueBy } from '../collections.js';
import { decodeText } from '../config/text.js';
import type { Codebase, Placed } from '../model/codebase.js';
import { type NamespaceReadme, namespaceReadmes } from '../model/namespace-readmes.js';
import { memberSymbol } from '../model/symbols.js';
import { parseDocblock } from '../php/docblock.js';
import type { Declaration, Docblock, NameScope } from '../php/facts.js';
import { isWithin } from '../source/tree.js';
import { type Block, blocksIn } from './blocks.js';

export interface Example extends Omit<Block, 'offset'> {
  /** The declaration that it documents, or the namespace of its README. */
  symbol: string;
  file: string;
  /** The line of the opening fence. */
  line: number;
  /** The namespace and the imports around the docblock. */
  names: NameScope;
}

const FENCE = /(?:```|~~~)\s*php/i;
const MARKDOWN = /\.(?:md|markdown)$/i;

/**
 * Those of the inputs and their namespaces' READMEs. `paths` narrows them, and a path that holds no
 * input is read as it is: its PHP files and its Markdown files.
 */
export function findExamples(codebase: Codebase, paths = ['']): Example[] {
  const isChosen = (file: string) => paths.some((path) => isWithin(file, path));
  const others = paths
    .filter((path) => path !== '' && !codebase.files.some((file) => isWithin(file, path)))
    .flatMap((path) => codebase.snapshot.list(path))
    .filter((file) => codebase.snapshot.isFile(file));
  const code = [
    ...codebase.filesThatMayMatter(FENCE).filter(isChosen),
    ...others.filter((file) => file.endsWith('.php') && codebase.content(file).mayMatter(FENCE)),
  ];
  const pages = [
    ...namespaceReadmes(codebase).filter(({ file }) => isChosen(file)),
    ...others.filter((file) => MARKDOWN.test(file)).map((file) => pageAt(codebase, file)),
  ];
  const found = [
    ...code.flatMap((file) => examplesIn(codebase, file)),
    ...pages.flatMap(examplesOnPage),
  ];
  // The constants or properties of one statement share its docblock.
  const examples = uniqueBy(found, ({ file, line }) => `${file}:${line}`);
  return sortedBy(
    examples,
    ({ file }) => file,
    ({ line }) => line,
  );
}

function pageAt({ snapshot }: Codebase, file: string): NamespaceReadme {
  return { namespace: '', file, text: decodeText(snapshot.read(file) ?? Buffer.of(), file) };
}

function examplesOnPage({ namespace, file, text }: NamespaceReadme): Example[] {
  return blocksIn(text).map(({ offset, ...block }) => ({
    ...block,
    symbol: namespace || file,
    file,
    line: offset + 1,
    names: { namespace, line: 1, imports: [] },
  }));
}

function examplesIn(codebase: Codebase, file: string): Example[] {
  const of = ({ doc }: Declaration, symbol: string, { names }: Placed): Example[] =>
    (doc ? blocksInDocblock(doc) : []).map((block) => ({ ...block, symbol, file, names }));
  const globals = [...codebase.functionsIn(file), ...codebase.constantsIn(file)];
  return [
    ...globals.flatMap((declaration) => of(declaration, declaration.name, declaration)),
    ...codebase.classesIn(file).flatMap((phpClass) => {
      const { name, constants, properties, methods } = phpClass;
      const ofMember = (member: Declaration, prefix = '') =>
        of(member, memberSymbol(name, prefix + member.name), phpClass);
      return [
        ...of(phpClass, name, phpClass),
        ...[...constants, ...methods].flatMap((member) => ofMember(member)),
        ...properties.flatMap((property) => ofMember(property, '$')),
      ];
    }),
  ];
}

/** A section that follows a tag is part of that tag's text. */
function blocksInDocblock(doc: Docblock) {
  const parsed = parseDocblock(doc);
  const lines = doc.text.split('\n');
  return [parsed, ...parsed.tags].flatMap(({ description, line }) =>
    blocksIn(description).map(({ offset, ...block }) => {
      // The text of a tag starts lower than the tag where its type takes several lines.
      const earliest = line + offset;
      const lower = lines.slice(earliest - doc.line).findIndex((text) => FENCE.test(text));
      return { ...block, line: earliest + Math.max(0, lower) };
    }),
  );
}
