import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { GateError } from '../../errors.js';
import { bundleFile } from '../../package.js';
import { plural } from '../../spelling.js';
import type { Output, OutputContext } from '../output.js';
import { Contents } from './contents.js';
import { type PageContent, renderPage } from './layout.js';
import { claimFiles, MARK } from './ownership.js';
import { Page } from './page.js';
import { classPage } from './pages/class.js';
import { dependenciesPage } from './pages/dependencies.js';
import { endpointsPage } from './pages/endpoints.js';
import { eventsPage } from './pages/events.js';
import { homePage } from './pages/home.js';
import { namespacePage } from './pages/namespace.js';
import { sourcePage } from './pages/source.js';
import { PATHS } from './paths.js';
import { searchScript } from './search-data.js';

export function renderSite({ revision, sourceUrl, existing }: OutputContext): Output {
  const contents = new Contents(revision, sourceUrl);
  const pages = renderPages(contents);
  const files = new Map([
    ...pages,
    ...contents.images.files,
    [PATHS.searchIndex, searchScript(contents)],
    [PATHS.script, bundledAsset(PATHS.script)],
    [PATHS.stylesheet, bundledAsset(PATHS.stylesheet)],
  ]);
  const { size } = contents.sources.pages;
  if (size > 0) {
    contents.warnings.add(
      `The site contains the source of ${plural(size, 'file')}, because no repository is known to ` +
        'link to. Set `site.sourceUrl` in signal.json to publish links in its place.',
    );
  }
  return { ...claimFiles(files, existing), warnings: [...contents.warnings] };
}

function renderPages(contents: Contents): Map<string, string> {
  const pages = new Map<string, string>();
  const add = (path: string, write: (page: Page) => PageContent) => {
    const page = new Page(contents, path);
    pages.set(path, renderPage(page, write(page)));
  };
  add(PATHS.home, homePage);
  if (contents.revision.catalogue.endpoints.length > 0) add(PATHS.endpoints, endpointsPage);
  if (contents.dependencies.all.length > 0) add(PATHS.dependencies, dependenciesPage);
  if (contents.events.length > 0) add(PATHS.events, eventsPage);
  for (const found of contents.namespaces.all) {
    add(contents.pathOf(found), (page) => namespacePage(page, found));
  }
  for (const found of contents.classes.all) {
    add(contents.pathOf(found), (page) => classPage(page, found));
  }
  // Last, because the pages above decide which are needed.
  for (const [file, path] of contents.sources.pages) add(path, (page) => sourcePage(page, file));
  return pages;
}

/** What scripts/site-assets.js made of the folder `browser`. */
function bundledAsset(path: string): string {
  const name = posix.basename(path);
  const file = bundleFile(`site/${name}`);
  if (!file)
    throw new GateError(`This installation of signal-gate lacks site/${name}. Install it again.`);
  return `/* ${MARK} */\n${readFileSync(file, 'utf8').replaceAll('\r\n', '\n')}`;
}
