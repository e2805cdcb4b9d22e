import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Slugger from 'github-slugger';
import MarkdownIt from 'markdown-it';
import { expect, it } from 'vitest';
import { ROOT } from '../support/project.js';

const DOCS = readdirSync(join(ROOT, 'docs'), { recursive: true })
  .filter((file) => file.endsWith('.md'))
  .map((file) => join('docs', file));

const tokensOf = (page) => new MarkdownIt().parse(readFileSync(join(ROOT, page), 'utf8'), {});

function anchorsOf(page) {
  const slugger = new Slugger();
  return tokensOf(page)
    .filter((_, index, tokens) => tokens[index - 1]?.type === 'heading_open')
    .map((heading) => slugger.slug(heading.children.map(({ content }) => content).join('')));
}

/** The links and images of a page that lead into the repository. */
function linksOf(page) {
  return tokensOf(page)
    .flatMap((token) => token.children ?? [])
    .map((token) => token.attrGet('href') ?? token.attrGet('src'))
    .filter((link) => link !== null && !/^https?:/.test(link))
    .map((link) => {
      const [path, anchor] = link.split('#');
      return { link, file: path ? join(dirname(page), path) : page, anchor };
    });
}

function resolves({ file, anchor }) {
  return existsSync(join(ROOT, file)) && (!anchor || anchorsOf(file).includes(anchor));
}

it('has no link to a missing file or heading', () => {
  const broken = ['README.md', 'examples/README.md', ...DOCS].flatMap((page) =>
    linksOf(page)
      .filter((link) => !resolves(link))
      .map(({ link }) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

it('lists each topic in the README, and each rule in the page on the policy', () => {
  const isLinkedFrom = (index, page) => linksOf(index).some(({ file }) => file === page);
  const indexOf = (page) => (dirname(page) === 'docs' ? 'README.md' : 'docs/policy.md');
  expect(DOCS.filter((page) => !isLinkedFrom(indexOf(page), page))).toEqual([]);
});
