// The project's Markdown on a page: what its links, images and references lead to.

import { isUtf8 } from 'node:buffer';
import { posix } from 'node:path';
import Slugger from 'github-slugger';
import { memoize } from '../../collections.js';
import type { PhpClass } from '../../model/codebase.js';
import { splitSymbol } from '../../model/symbols.js';
import type { NameScope } from '../../php/facts.js';
import { isRelativeClassName, shortName } from '../../php/names.js';
import type { Contents } from './contents.js';
import { breakable, type Content, el } from './html.js';
import { HEADING_PREFIX, renderMarkdown, type Surroundings } from './markdown.js';
import type { Namespace } from './namespaces.js';
import type { Page } from './page.js';

/** Where a text was written. */
export interface Origin {
  file: string;
  names?: NameScope;
  self?: PhpClass;
}

const WEB_LINK = /^(?:https?:\/\/|mailto:)/i;
const NOT_A_PATH = /^(?:[a-z][\w+.-]*:|\/\/)/i;
const EMBEDDED_IMAGE = /^data:image\/(?:gif|jpeg|png|webp);/i;

/** `below` is the level of the heading that the text stands under. */
export function prose(page: Page, text: string, origin: Origin, below: number): Content {
  if (text.trim() === '') return undefined;
  return el('div.prose', renderMarkdown(text, surroundings(page, origin), { below }));
}

export function introduction(page: Page, { name, readmes }: Namespace): Content {
  const placement = { below: 1, slugger: new Slugger() };
  const titles = [name, shortName(name)];
  return readmes.map(({ file, text }) => {
    warnOfEncoding(page.contents, file);
    // The page has this title already.
    const body = text.replace(/^# +(.*)/, (line, title: string) =>
      titles.includes(title.trim()) ? '' : line,
    );
    return el('div.prose', renderMarkdown(body, surroundings(page, { file }), placement));
  });
}

/** A file does not say which legacy code page it is in. UTF-16 is known by its zero bytes. */
function warnOfEncoding({ revision, warnings }: Contents, file: string): void {
  const bytes = revision.codebase.snapshot.read(file);
  if (!bytes || isUtf8(bytes) || bytes.includes(0)) return;
  warnings.add(`${file} is not valid UTF-8, and was read as Windows-1252. Save it as UTF-8.`);
}

/** The target of `@see`: a URL, a class, or a member of a class or of the one around it. */
export function reference(page: Page, target: string, label: string, origin: Origin): Content {
  if (WEB_LINK.test(target)) return el('a', { href: target }, label || breakable(target));
  const text = label || el('code', breakable(target));
  const href = referenceHref(page, target, origin);
  return href ? el('a', { href }, text) : text;
}

function referenceHref(page: Page, target: string, { names, self }: Origin): string | undefined {
  const [name, member] = splitSymbol(target);
  const isOwn = isRelativeClassName(name) || name === '';
  const found = isOwn ? self : page.contents.classes.meantBy(name, names);
  if (found) return page.hrefOf(found, member);
  const own = member === undefined && self ? page.hrefOf(self, name) : undefined;
  return own?.includes('#') ? own : undefined;
}

function surroundings(page: Page, origin: Origin): Surroundings {
  return {
    link: (target) => linkHref(page, target, origin.file),
    image: (target) => imageSource(page, target, origin.file),
    reference: (target, label) => reference(page, target, label, origin),
  };
}

function linkHref(page: Page, target: string, from: string): string | undefined {
  if (WEB_LINK.test(target)) return target;
  if (target.startsWith('//')) return `https:${target}`;
  if (NOT_A_PATH.test(target)) return undefined;

  const { contents } = page;
  const [, fragment] = target.split('#');
  const section = fragment ? `#${HEADING_PREFIX}${fragment}` : '';
  if (target.startsWith('#')) return section || undefined;
  const file = fileAt(target, from);
  const namespace = namespacesByReadme(contents).get(file);
  if (namespace) return page.href(contents.pathOf(namespace)) + section;
  const { codebase } = contents.revision;
  const line = /^L(\d+)/.exec(fragment ?? '')?.[1];
  const [declared] = codebase.isInput(file) && !line ? codebase.classesIn(file) : [];
  return declared ? page.hrefOf(declared) : page.sourceHref(file, Number(line ?? 1));
}

function imageSource(page: Page, target: string, from: string): string | undefined {
  if (NOT_A_PATH.test(target)) return EMBEDDED_IMAGE.test(target) ? target : undefined;
  const file = fileAt(target, from);
  const copy = page.contents.images.copy(file);
  if (!copy)
    page.contents.warnings.add(`${from} shows ${file}, which is not an image of the project.`);
  return copy && page.href(copy);
}

/** As on GitHub, a leading slash stands for the top of the project. */
function fileAt(target: string, from: string): string {
  const path = percentDecoded(target.replace(/[?#].*/, ''));
  return posix.join(path.startsWith('/') ? '.' : posix.dirname(from), path).replace(/\/$/, '');
}

function percentDecoded(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    Buffer.from(run.replaceAll('%', ''), 'hex').toString(),
  );
}

/** By the README's path, and by that of its folder. */
const namespacesByReadme = memoize(({ namespaces }: Contents) => {
  const entries = namespaces.all.flatMap((namespace) =>
    namespace.readmes.flatMap(({ file }) =>
      [file, posix.dirname(file)].map((path) => [path, namespace] as const),
    ),
  );
  return new Map(entries);
});
