import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, relative } from 'node:path';
import { expect } from 'vitest';

const ENTITIES = { lt: '<', gt: '>', quot: '"', amp: '&' };

function decoded(markup) {
  return markup.replace(/&(lt|gt|quot|amp);/g, (_, name) => ENTITIES[name]);
}

/** Generates the site, and gives the text of every file in the output folder by its path. */
export function generateSite(project, ...args) {
  const { status, stderr } = project.run(['generate', '--format', 'html', ...args]);
  expect(status, stderr).toBe(0);
  return { files: filesIn(project.path('docs')), stderr };
}

export function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    paths.map((path) => [relative(folder, path).replaceAll('\\', '/'), readFileSync(path, 'utf8')]),
  );
}

export function mainOf(page) {
  return page.slice(page.indexOf('<main'));
}

/** What a reader sees, on one line. */
export function textOf(markup) {
  const spaced = markup.replace(/<\/(?:dt|td|th|text)>/g, ' ').replace(/<title>.*?<\/title>/g, '');
  return decoded(spaced.replace(/<[^>]*>/g, ''))
    .replace(/\s+/g, ' ')
    .trim();
}

export function linksIn(markup) {
  return [...markup.matchAll(/<[^>]* (?:href|src)="([^"]*)"/g)].map(([, link]) => decoded(link));
}

/** The links within the site that lead to no file, or to no anchor in it. */
export function brokenLinks(files) {
  return Object.entries(files)
    .filter(([path]) => path.endsWith('.html'))
    .flatMap(([path, page]) =>
      linksIn(page)
        .filter((link) => !/^(?:https?|mailto|data):/.test(link))
        .filter((link) => {
          const [file, anchor] = link.split('#');
          const target = files[file ? posix.join(posix.dirname(path), file) : path];
          const ids = () => [...target.matchAll(/ id="([^"]*)"/g)].map(([, id]) => decoded(id));
          return target === undefined || (anchor && !ids().includes(decodeURIComponent(anchor)));
        })
        .map((link) => `${path}: ${link}`),
    );
}

/** For each picture on a page, its arrows as `From → To`. */
export function picturesIn(page) {
  return [...page.matchAll(/<svg.*?<\/svg>/gs)].map(([svg]) =>
    [...svg.matchAll(/class="arrow"[^>]*><title>(.*?)<\/title>/g)].map(([, title]) =>
      decoded(title),
    ),
  );
}
