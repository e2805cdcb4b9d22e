import { createHash } from 'node:crypto';

/** Only the front page lies in the output folder itself, which may hold the user's files too. */
export const FOLDER = 'site';

export const PATHS = {
  home: 'index.html',
  endpoints: `${FOLDER}/endpoints.html`,
  dependencies: `${FOLDER}/dependencies.html`,
  events: `${FOLDER}/events.html`,
  stylesheet: `${FOLDER}/site.css`,
  script: `${FOLDER}/site.js`,
  searchIndex: `${FOLDER}/search-index.js`,
  manifest: `${FOLDER}/signal-gate-files.txt`,
};

const MAX_NAME_LENGTH = 120;

export function digestOf(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 12);
}

/**
 * Gives pages their files. Names are lower-case ASCII behind a prefix, so that no file system takes
 * two of them for one, or one for a device, and so that GitHub Pages hides none.
 */
export class PageNamer {
  private readonly taken = new Set<string>();

  name(kind: 'class' | 'namespace' | 'source', title: string): string {
    const words = title.replace(/\W+/g, '-').toLowerCase();
    const stem = `${kind}-${words}`.slice(0, MAX_NAME_LENGTH).replace(/-$/, '');
    const isFaithful = stem.length < MAX_NAME_LENGTH && /^[ -~]*$/.test(title);
    let name = isFaithful ? stem : `${stem}-${digestOf(title)}`;
    while (this.taken.has(name)) name = `${stem}-${digestOf(name + title)}`;
    this.taken.add(name);
    return `${FOLDER}/${name}.html`;
  }
}

/** The link from one file of the site to another, which may end in a fragment. */
export function linkBetween(from: string, to: string): string {
  if (from === PATHS.home) return to;
  return to.startsWith(`${FOLDER}/`) ? to.slice(FOLDER.length + 1) : `../${to}`;
}
