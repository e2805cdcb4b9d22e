import { posix } from 'node:path';
import { GateError } from '../../errors.js';
import type { Revision } from '../../frameworks/revision.js';
import type { Codebase } from '../../model/codebase.js';
import { PageNamer } from './paths.js';

/** Where links to the source lead: to the repository if it is known, else to pages of the site. */
export class Sources {
  /** The path of the page of each file that has been linked to. */
  readonly pages = new Map<string, string>();
  private readonly template: string | undefined;
  private readonly codebase: Codebase;
  private readonly namer = new PageNamer();

  /** `remoteUrl` is the template that the git remote suggests. */
  constructor({ codebase, config }: Revision, remoteUrl: string | undefined) {
    this.codebase = codebase;
    this.template = config.site.sourceUrl ?? remoteUrl;
    if (this.template && !isUsableTemplate(this.template)) {
      throw new GateError(
        `\`site.sourceUrl\` is \`${this.template}\`, but must be a URL with {file} in it, such as ` +
          'https://git.example.com/shop/blob/main/{file}#L{line}.',
      );
    }
  }

  url(file: string, line = 1): string | undefined {
    if (!this.codebase.snapshot.isFile(file)) return undefined;
    const path = posix.normalize(file).split('/').map(encodeURIComponent).join('/');
    return this.template?.replaceAll('{file}', path).replaceAll('{line}', String(line));
  }

  /** Only the inputs get a page. Other files, such as a framework's settings, may hold secrets. */
  page(file: string): string | undefined {
    if (this.template || !this.codebase.isInput(file)) return undefined;
    const path = this.pages.get(file) ?? this.namer.name('source', file.replace(/\.php$/i, ''));
    this.pages.set(file, path);
    return path;
  }
}

/** Any scheme will do, so that an editor's can be used, except those that run script. */
function isUsableTemplate(template: string): boolean {
  if (!template.includes('{file}') || !URL.canParse(template)) return false;
  return !['javascript:', 'vbscript:', 'data:'].includes(new URL(template).protocol);
}
