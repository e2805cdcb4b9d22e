import type { SymbolEntry } from '../../docs/search/entries.js';
import { GateError } from '../../errors.js';
import { likelyMeant } from '../../spelling.js';
import { pageOf } from '../bounds.js';
import { findDeclared } from '../declarations.js';
import { outline } from '../describe.js';
import { findSymbols, includesProject, MAX_PACKAGE_FILES } from '../find.js';
import { fuse } from '../meaning/ranking.js';
import { defineTool, paging, REF, text } from '../tool.js';
import { View } from '../view.js';

export const search = defineTool({
  name: 'search',
  description:
    'Finds classes, methods, functions, constants and endpoints by name or by a plain ' +
    'question, in the project and in its installed Composer packages. Best first; each result ' +
    'says if it is deprecated.',
  input: {
    query: text('A name, part of one, or a question such as "where are loans renewed".'),
    scope: text('`all`, `project`, or a package such as `symfony/console`.').default('all'),
    ...REF,
    ...paging(20),
  },
  async answer({ query, scope, ref, ...page }, workspace) {
    const view = new View(workspace, ref);
    requireScope(scope, view);
    const { hits, unreadFiles } = findSymbols(view, query, scope);
    const nearest = includesProject(scope) ? await nearestInMeaning(query, view) : undefined;
    const entries = (nearest ? fuse(hits, nearest) : hits).map(({ entry }) => entry);
    const results = pageOf('results', entries, page, (entry) => describe(entry, view));
    const note =
      `Only the likeliest ${MAX_PACKAGE_FILES} package files were ranked, and ${unreadFiles} ` +
      'more match. Add a word, or name a package as `scope`.';
    const fields = { rankedBy: nearest ? ['words', 'meaning'] : ['words'], ...view.provenance() };
    return { fields, page: results, cuts: unreadFiles > 0 ? [note] : [] };
  },
});

/** Nothing where no embedding server is named, or where it fails. The latter costs a warning. */
async function nearestInMeaning(query: string, view: View): Promise<SymbolEntry[] | undefined> {
  const { meaning } = view.workspace;
  try {
    return await meaning?.nearest(query, view.index.entries, view.project.layout.location.boundary);
  } catch (error) {
    if (!(error instanceof GateError)) throw error;
    view.warn(`These results are by words alone. ${error.message}`);
    return undefined;
  }
}

function requireScope(scope: string, { packages }: View): void {
  const scopes = ['all', 'project', ...packages.all.map(({ name }) => name)];
  if (scopes.includes(scope)) return;
  const meant = likelyMeant(scope, scopes);
  const fix = meant ? `Did you mean \`${meant}\`?` : '`versions` lists them.';
  throw new GateError(`The project uses no package \`${scope}\`. ${fix}`);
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
