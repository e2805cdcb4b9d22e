import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { codeSpan, escapeProse, escapeText, table } from '../../src/docs/markdown-text.js';
import { oneLine } from '../../src/docs/plain-text.js';
import { AWKWARD_TEXTS, renderedElements } from './support.js';

const PIECES = [...'\\`*_~[]()!<>&#;|@:/.-+=$ \n1aé', 'www.', 'http://', 'amp;', 'b@c.de', '<b>'];
const texts = [
  ...AWKWARD_TEXTS,
  ...fc.sample(fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 9 }), {
    seed: 1,
    numRuns: 1500,
  }),
].filter((text) => text.trim() !== '');

const visible = (text) => text.replaceAll('\u200b', '');
const names = (elements) => elements.map(({ name }) => name).join(' ');

describe('escapeText', () => {
  it.each([
    'Members in "good" standing',
    'Use store() with the same ISBN',
    'café — x',
    'App\\Loans\\LoanDesk, snake_case, R&D, a < b > c, 1.4.0, -5 and $10!',
  ])('leaves %s as it is', (text) => {
    expect(escapeText(text)).toBe(text);
  });

  it('gives one paragraph that reads as the text did', () => {
    for (const text of texts) {
      const elements = renderedElements(escapeText(text));
      expect([names(elements), visible(elements[0].text)], text).toEqual([
        'p',
        visible(oneLine(text).trim()),
      ]);
    }
  });

  it('leaves GitHub no mention, reference or emoji to find in the rendered text', () => {
    const [{ text }] = renderedElements(escapeText('@a (@b/c) #1 d/e#2 gh-3 :shipit: &#64;f'));
    expect(text).not.toMatch(/@\w|[^&]#\d|gh-\d|:\w+:/);
  });
});

describe('escapeProse', () => {
  it('shows what stands between backticks as code', () => {
    expect(escapeProse('Add `#[Route]` to *this*.')).toBe('Add `#[Route]` to \\*this\\*.');
  });

  it('gives nothing but text and code', () => {
    for (const text of texts) {
      expect(names(renderedElements(escapeProse(text))), text).toMatch(/^p( code)*$/);
    }
  });
});

describe('codeSpan', () => {
  it.each(['a', '`', 'a ``b`` `', ' a ', 'App\\', '<b>@a</b>'])('holds %j exactly', (text) => {
    expect(renderedElements(codeSpan(text))).toMatchObject([{ name: 'p' }, { name: 'code', text }]);
  });
});

describe('table', () => {
  it('escapes a pipe once, in text and in code', () => {
    expect(table(['Field', 'Rules'], [[escapeText('a|b'), `${codeSpan('c|d')}\ne|f`]])).toBe(
      '| Field | Rules |\n|-------|-------|\n| a\\|b | `c\\|d` e\\|f |',
    );
  });

  it('keeps every cell in its column', () => {
    for (const text of texts) {
      const markdown = table(['a', 'b', 'c'], [[escapeText(text), codeSpan(text), 'last']]);
      const cells = renderedElements(markdown).filter(({ name }) => name === 'td');
      expect([visible(cells[0].text), names(cells[1].children), cells[2].text], text).toEqual([
        visible(oneLine(text).trim()),
        'code',
        'last',
      ]);
    }
  });
});
