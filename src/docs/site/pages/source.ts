import { decodeText } from '../../../config/text.js';
import { highlight } from '../highlight.js';
import { breakable, el } from '../html.js';
import type { PageContent } from '../layout.js';
import type { Page } from '../page.js';
import { commaList, facts } from '../widgets.js';

export function sourcePage(page: Page, file: string): PageContent {
  const { codebase } = page.contents.revision;
  const text = decodeText(codebase.snapshot.read(file) ?? Buffer.alloc(0), file).replace(/\n$/, '');
  const numbers = text
    .split('\n')
    .map((_, index) =>
      el('a', { id: `L${index + 1}`, href: `#L${index + 1}`, tabindex: -1 }, String(index + 1)),
    );
  const body = [
    el('h1.file', breakable(file)),
    facts({
      Declares: [commaList(codebase.classesIn(file).map((found) => page.classLink(found)))],
    }),
    el(
      'div.file',
      el('div.numbers', { 'aria-hidden': 'true' }, numbers),
      el('pre', el('code', highlight(text, 'php'))),
    ),
  ];
  return { title: file, body };
}
