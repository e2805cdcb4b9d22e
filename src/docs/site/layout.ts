// What surrounds the content of every page.

import { shortName } from '../../php/names.js';
import { type Content, el, joined, render } from './html.js';
import { menu } from './menu.js';
import { lineOf, type Namespace, titleOf } from './namespaces.js';
import { MARK } from './ownership.js';
import type { Page } from './page.js';
import { PATHS } from './paths.js';

export interface PageContent {
  title: string;
  body: Content;
  /** The namespace that the page belongs to, which the menu unfolds. */
  namespace?: Namespace;
}

/** A second line of defence behind the escaping. Not every browser takes `file:` for `'self'`. */
const SECURITY_POLICY =
  "default-src 'none'; script-src 'self' file:; style-src 'self' file:; " +
  "img-src 'self' file: data:; base-uri 'none'; form-action 'none'";

export function renderPage(page: Page, { title, body, namespace }: PageContent): string {
  const { name, logo } = page.contents;
  const head = el(
    'head',
    el('meta', { charset: 'utf-8' }),
    el('meta', { 'http-equiv': 'Content-Security-Policy', content: SECURITY_POLICY }),
    el('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    el('title', title === name ? name : `${title} · ${name}`),
    el('link', { rel: 'icon', href: logo ? page.href(logo) : 'data:,' }),
    el('link', { rel: 'stylesheet', href: page.href(PATHS.stylesheet) }),
    // Not deferred: it sets the colour scheme before anything is painted.
    el('script', { src: page.href(PATHS.script) }),
  );
  const content = el(
    'body',
    el('a.skip', { href: '#content' }, 'Skip to the content'),
    header(page),
    el('div.columns', menu(page, namespace), el('main', { id: 'content' }, body)),
  );
  return `<!doctype html>\n<!-- ${MARK} -->\n${render(el('html', { lang: 'en' }, head, content))}\n`;
}

export function breadcrumbs(page: Page, namespace: Namespace): Content {
  const steps = lineOf(namespace)
    .filter((step) => step.parent ?? step === namespace)
    .map((step) => page.link(page.contents.pathOf(step), shortName(titleOf(step))));
  return el('nav.breadcrumbs', { 'aria-label': 'Namespace' }, joined(steps, el('span', ' \\ ')));
}

function header(page: Page): Content {
  const { name, logo } = page.contents;
  const input = el('input', {
    type: 'search',
    placeholder: 'Search',
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    role: 'combobox',
    'aria-label': 'Search',
    'aria-autocomplete': 'list',
    'aria-expanded': 'false',
    'aria-controls': 'search-results',
    'aria-keyshortcuts': '/ Control+K Meta+K',
  });
  const results = el(
    'div.results',
    { hidden: true },
    el('div', { id: 'search-results', role: 'listbox', 'aria-label': 'Results' }),
    el('p', { role: 'status' }),
  );
  return el(
    'header.top',
    el('button.menu', {
      type: 'button',
      'aria-label': 'Menu',
      'aria-expanded': 'false',
      'aria-controls': 'menu',
    }),
    el(
      'a.brand',
      { href: page.href(PATHS.home) },
      logo && el('img', { src: page.href(logo), alt: '' }),
      el('span', name),
    ),
    el(
      'div.search',
      { role: 'search', 'data-index': page.href(PATHS.searchIndex) },
      input,
      el('kbd', '/'),
      results,
    ),
    el('button.theme', { type: 'button', 'aria-label': 'Switch between light and dark' }),
  );
}
