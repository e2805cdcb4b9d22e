// Small pieces that several pages share.

import { type Content, el, type Html, isEmpty, joined } from './html.js';

export interface Row {
  cells: Content[];
  /** Makes the row one that a filter can hide. It is found by these words and by its text. */
  filter?: { words?: string; facets?: Record<string, string> };
}

/** Nothing, if the content is empty. */
export function section(title: string, ...content: Content[]): Content {
  if (isEmpty(content)) return undefined;
  const id = title.toLowerCase().replaceAll(' ', '-');
  return el('section', el('h2', { id }, title), content);
}

/** Columns that are empty are left out. On a phone, each row becomes a block. */
export function table(headers: string[], rows: (Row | Content[])[]): Content {
  if (rows.length === 0) return undefined;
  const all = rows.map((row): Row => (Array.isArray(row) ? { cells: row } : row));
  const isUsed = headers.map((_, column) => all.some(({ cells }) => !isEmpty(cells[column])));
  const used = <Item>(items: Item[]) => items.filter((_, column) => isUsed[column]);
  return el(
    'table.listing',
    el(
      'thead',
      el(
        'tr',
        used(headers).map((header) => el('th', { scope: 'col' }, header)),
      ),
    ),
    el(
      'tbody',
      all.map(({ cells, filter }) =>
        el(
          'tr',
          filter ? filterable(filter) : {},
          used(cells).map((cell) => el('td', cell)),
        ),
      ),
    ),
  );
}

export function filterable({ words = '', facets = {} }: NonNullable<Row['filter']>) {
  const values = Object.entries(facets).map(([name, value]) => [`data-${name}`, value] as const);
  return { 'data-words': words, ...Object.fromEntries(values) };
}

/** Hidden until the script, which alone can make it work, has loaded. */
export function filterForm(label: string, ...choices: Html[]): Html {
  const input = {
    type: 'search',
    name: 'q',
    placeholder: label,
    'aria-label': label,
    autocomplete: 'off',
  };
  return el('form.filter', { hidden: true }, el('input', input), choices, el('output'));
}

export function facetChoice(name: string, label: string, options: [value: string, text: string][]) {
  return el(
    'select',
    { name, 'aria-label': label },
    el('option', { value: '' }, `${label}: all`),
    options.map(([value, text]) => el('option', { value }, text)),
  );
}

/** Terms with a list of items each. Those without items are left out. */
export function facts(terms: Record<string, Content[]>): Content {
  const entries = Object.entries(terms).filter(([, items]) => !isEmpty(items));
  if (entries.length === 0) return undefined;
  const values = (items: Content[]) => items.map((item) => !isEmpty(item) && el('div', item));
  return el(
    'dl.facts',
    entries.map(([term, items]) => [el('dt', term), el('dd', values(items))]),
  );
}

/** A thing and what is said of it. */
export function described(subject: Content, description: Content): Content {
  return [subject, !isEmpty(description) && [' ', el('div.remark', description)]];
}

export function badge(text: string, look?: string): Html {
  return el(look ? `span.badge.${look}` : 'span.badge', text);
}

export function tagList(tags: readonly string[]): Content {
  return joined(
    tags.map((tag) => badge(tag)),
    ' ',
  );
}

const MAX_UNFOLDED_ITEMS = 12;

/** Items on one line, of which a long list shows the first few. */
export function commaList(items: Content[]): Content {
  if (items.length <= MAX_UNFOLDED_ITEMS + 1) return joined(items, ', ');
  const rest = items.slice(MAX_UNFOLDED_ITEMS);
  return [
    joined(items.slice(0, MAX_UNFOLDED_ITEMS), ', '),
    folded(`${rest.length} more`, joined(rest, ', ')),
  ];
}

export function folded(summary: string, content: Content): Html {
  return el('details', el('summary', summary), content);
}
