import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseDocblock, tagsNamed } from '../../src/php/docblock.js';

const block = (...lines) => ({
  text: `/**\n${lines.map((line) => ` * ${line}\n`).join('')} */`,
  line: 10,
});

describe('parseDocblock', () => {
  it('keeps the description as Markdown, with its lines', () => {
    const prose = [
      'Lends a book',
      'to a member.',
      '',
      '```php',
      '  @lend();',
      '```',
      '- a',
      '  - b',
    ];
    expect(parseDocblock(block('', ...prose, '', '@since 2.0'))).toEqual({
      summary: 'Lends a book to a member.',
      description: prose.join('\n'),
      line: 12,
      tags: [{ name: 'since', description: '2.0', line: 21 }],
    });
  });

  it('reads a single line, and any line ends', () => {
    expect(parseDocblock({ text: '/** Lends. */', line: 1 }).summary).toBe('Lends.');
    expect(parseDocblock({ text: '/**\r\n * A\r\n * B\r\n */', line: 1 }).description).toBe('A\nB');
    expect(parseDocblock({ text: '/** @var int*/', line: 1 }).tags[0].type).toBe('int');
  });

  it('lets no unclosed fence hide a tag', () => {
    expect(tagsNamed(block('```', 'code', '@deprecated'), 'deprecated')).toHaveLength(1);
  });

  it.each([
    ['@param int $days How long', 'int', 'days', 'How long'],
    ['@param $days How long', undefined, 'days', 'How long'],
    ['@param int | null &$out', 'int | null', 'out', ''],
    ['@param A&B ...$rest', 'A&B', 'rest', ''],
    ['@param array<string, list<int>> $map x', 'array<string, list<int>>', 'map', 'x'],
    ['@param callable(int $a, B=): void $f', 'callable(int $a, B=): void', 'f', ''],
    ["@param 'a b'|-1|K::A_* $k", "'a b'|-1|K::A_*", 'k', ''],
    ['@var $loan Loan', 'Loan', 'loan', ''],
    ['@return $this for chaining', '$this', undefined, 'for chaining'],
    ['@return ($x is int ? A : B) either', '($x is int ? A : B)', undefined, 'either'],
    ['@return bool (true if so)', 'bool', undefined, '(true if so)'],
    ['@return array<int broken', 'array<int', undefined, 'broken'],
    ['@template T of Item the item', 'Item', 'T', 'the item'],
  ])('splits %s', (text, type, variable, description) => {
    const [tag] = parseDocblock(block(text)).tags;
    expect([tag.type, tag.variable, tag.description]).toEqual([type, variable, description]);
  });

  it("reads a shape over several lines, and puts the analysers' tags first", () => {
    const doc = block(
      '@param array $row',
      '@phpstan-param array{',
      '  id: int, // the key',
      '  tags?: string[],',
      '} $row The row',
    );
    expect(tagsNamed(doc, 'param')).toMatchObject([
      { tool: 'phpstan', type: 'array{id: int, tags?: string[]}', variable: 'row', line: 12 },
      { type: 'array', line: 11 },
    ]);
  });

  it('takes any text', () => {
    const piece = fc.constantFrom(
      ...'@param @var a $b < > { } ( ) [] | & ? : , ... callable \n *'.split(' '),
      ' ',
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 40 }), (pieces) => {
        expect(parseDocblock(block(`@return ${pieces.join('')}`)).tags[0].name).toBe('return');
      }),
    );
    expect(parseDocblock(block(`@var ${'a<'.repeat(50_000)}`)).tags).toHaveLength(1);
  });
});
