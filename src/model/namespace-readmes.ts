import { posix } from 'node:path';
import { sortedBy, unique } from '../collections.js';
import { decodeText } from '../config/text.js';
import type { Codebase } from './codebase.js';

export interface NamespaceReadme {
  /** Empty for the global namespace. */
  namespace: string;
  file: string;
  text: string;
}

const README = /(^|\/)readme\.md$/i;
const NAMESPACE_PART = /^[a-z_\u0080-\uffff][\w\u0080-\uffff]*$/i;

/**
 * The README.md files in the folders that Composer's PSR-4 map gives to namespaces, sorted by file.
 * A folder counts only if an input lies in or below it. A namespace with two folders may have two.
 */
export function namespaceReadmes(codebase: Codebase): NamespaceReadme[] {
  const { snapshot, composer } = codebase;
  const withCode = foldersAbove(codebase.files);
  const files = unique(composer.psr4.flatMap(({ folder }) => snapshot.list(folder)))
    .filter((file) => README.test(file) && withCode.has(posix.dirname(file)))
    .sort();
  snapshot.preload(files);
  return files.flatMap((file) => {
    const namespace = namespaceIn(posix.dirname(file), codebase);
    const bytes = snapshot.read(file);
    if (namespace === undefined || !bytes) return [];
    return [{ namespace, file, text: decodeText(bytes, file) }];
  });
}

function foldersAbove(files: readonly string[]): Set<string> {
  const folders = new Set(files.map((file) => posix.dirname(file)));
  for (const folder of folders) folders.add(posix.dirname(folder));
  return folders;
}

/** Where one mapped folder lies within another, the nearer decides. */
function namespaceIn(folder: string, { composer }: Codebase): string | undefined {
  const candidates = composer.psr4
    .map(({ prefix, folder: root }) => ({
      prefix: prefix.split('\\').filter(Boolean),
      rest: posix.relative(`/${root}`, `/${folder}`).split('/').filter(Boolean),
    }))
    .filter(({ rest }) => rest.every((part) => NAMESPACE_PART.test(part)));
  const [nearest] = sortedBy(candidates, ({ rest }) => rest.length);
  return nearest && [...nearest.prefix, ...nearest.rest].join('\\');
}
