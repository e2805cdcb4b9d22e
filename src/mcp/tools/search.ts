import type { SymbolEntry } from '../../docs/search/entries.js';
import { likelyMeant } from '../../spelling.js';
import { pageOf } from '../bounds.js';
import { findDeclared } from '../declarations.js';
import { outline } from '../describe.js';
import { findSymbols, MAX_PACKAGE_FILES } from '../find.js';
import { defineTool, paging, REF, text } from '../tool.js';
import { View } from '../view.js';
import { BadArgument } from '../workspace.js';

export const search = defineTool({
  name: 'search',
  description:
    'Finds classes, methods, functions, constants and endpoints by name or by words of their ' +
    'docblock, in the project and in its installed Composer packages. Best first; each result ' +
    'says if it is deprecated.',
  input: {
    query: text('A name, part of one, or a few words.'),
    scope: text('`all`, `project`, or a package such as `symfony/console`.').default('all'),
    ...REF,
    ...paging(20),
  },
  answer({ query, scope, ref, ...page }, workspace) {
    const view = new View(workspace, ref);
    requireScope(scope, view);
    const { hits, unreadFiles } = findSymbols(view, query, scope);
    const entries = hits.map(({ entry }) => entry);
    const results = pageOf('results', entries, page, (entry) => describe(entry, view));
    const note =
      `Only the likeliest ${MAX_PACKAGE_FILES} package files were ranked, and ${unreadFiles} ` +
      'more match. Add a word, or name a package as `scope`.';
    return { fields: view.provenance(), page: results, cuts: unreadFiles > 0 ? [note] : [] };
  },
});

function requireScope(scope: string, { packages }: View): void {
  const scopes = ['all', 'project', ...packages.all.map(({ name }) => name)];
  if (scopes.includes(scope)) return;
  const meant = likelyMeant(scope, scopes);
  const fix = meant ? `Did you mean \`${meant}\`?` : '`versions` lists them.';
  throw new BadArgument(`The project uses no package \`${scope}\`. ${fix}`);
}

function describe(entry: SymbolEntry, view: View) {
  const { symbol, kind, summary, handler, file } = entry;
  const declared = kind === 'endpoint' ? undefined : findDeclared(view.codebase, symbol, file);
  return {
    symbol,
    kind,
    ...(declared && outline(declared)),
    ...(summary && { summary }),
    ...(handler && { handler }),
    ...view.placeOf(entry),
  };
}
