import { splitSymbol } from '../../model/symbols.js';
import { shortName } from '../../php/names.js';
import { SearchIndex } from '../search/search-index.js';
import { projectEntries, type SymbolEntry } from '../search/entries.js';
import type { Contents } from './contents.js';
import { plainSummary } from './markdown.js';
import { MARK } from './ownership.js';
import { anchorOf, Page, withAnchor } from './page.js';
import { INHERIT_DOC } from './pages/declaration.js';
import { namespaceSummary } from './pages/namespace.js';
import { PATHS } from './paths.js';
import type { SearchData, SearchTarget } from './search-target.js';

const MAX_SUMMARY_LENGTH = 140;

/** A script rather than JSON, because a page from `file://` may load nothing else. */
export function searchScript(contents: Contents): string {
  const page = new Page(contents, PATHS.searchIndex);
  const namespaces = contents.namespaces.all.filter(({ parent }) => parent);
  const targets: SearchTarget[] = [
    ...namespaces.map((namespace) => ({
      kind: 'namespace' as const,
      symbol: namespace.name,
      summary: namespaceSummary(namespace),
      keywords: namespace.readmes.map(({ text }) => text).join(' '),
      href: page.href(contents.pathOf(namespace)),
    })),
    ...projectEntries(contents.revision).map((entry) => ({
      ...entry,
      summary:
        entry.kind === 'endpoint'
          ? entry.summary
          : plainSummary(entry.summary.replace(INHERIT_DOC, '')),
      href: hrefOf(page, entry),
    })),
  ];
  const data: SearchData = {
    targets: targets.map(({ kind, symbol, summary, isEntryPoint, href }) => ({
      kind,
      symbol,
      summary: clipped(summary),
      isEntryPoint,
      href,
    })),
    index: new SearchIndex(targets).serialize(),
  };
  // As a string it is parsed faster than as a literal, and no key in it can mean `__proto__`.
  return `// ${MARK}\nwindow.signalGateSearch = ${JSON.stringify(JSON.stringify(data))};\n`;
}

function clipped(text: string): string {
  return text.length > MAX_SUMMARY_LENGTH ? `${text.slice(0, MAX_SUMMARY_LENGTH)}…` : text;
}

function hrefOf(page: Page, { kind, symbol, file }: SymbolEntry): string {
  const { contents } = page;
  if (kind === 'endpoint') return page.href(withAnchor(PATHS.endpoints, anchorOf(kind, symbol)));
  const [name, member] = splitSymbol(symbol);
  if (kind === 'function' || (kind === 'constant' && member === undefined)) {
    const path = contents.pathOf(contents.namespaces.around({ name }));
    return page.href(withAnchor(path, anchorOf(kind, shortName(name))));
  }
  const owner = contents.revision.codebase.classesIn(file).find((found) => found.name === name);
  return owner
    ? page.hrefOf(owner, kind === 'method' ? `${member}()` : member)
    : page.href(PATHS.home);
}
