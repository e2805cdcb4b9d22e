import markdownIt, { type Token } from 'markdown-it';
import { suggestChoice } from '../spelling.js';

export type Expectation =
  | { kind: 'succeed' }
  | { kind: 'ignore' }
  /** `exception` is the class's name as written. */
  | { kind: 'throw'; exception?: string }
  | { kind: 'invalid'; problem: string };

export interface Block {
  /** The line of the opening fence, counted from 0 within the text. */
  offset: number;
  code: string;
  expectation: Expectation;
}

const SECTION = /^(?:examples|exceptions):?$/i;
const LANGUAGE = /^php(?=$|[\s,{])/i;
/** What documentation sites put after the language: `title="Loan.php"`, `{2,4}`. */
const DECORATION = /\w+=(?:"[^"]*"|'[^']*'|[^\s,]*)|\{[^}]*\}/g;
const MARKER = /[^\s,(]*\([^)]*\)|[^\s,]+/g;
const MUST_THROW = /^must_throw(?:\(\s*([\w\\\u0080-\uffff]+)\s*\))?$/;

// With HTML on, a block inside `<!-- -->` is a comment, as it is on GitHub.
const parser = markdownIt({ html: true });

/** The `php` blocks of the Examples and Exceptions sections, their subsections included. */
export function blocksIn(markdown: string): Block[] {
  const tokens = parser.parse(markdown, {});
  const blocks: Block[] = [];
  let sectionLevel: string | undefined;
  for (const [index, token] of tokens.entries()) {
    const { type, tag, map, content } = token;
    if (type === 'heading_open' && (sectionLevel === undefined || tag <= sectionLevel)) {
      sectionLevel = SECTION.test(titleOf(tokens[index + 1])) ? tag : undefined;
    }
    const info = token.info.trim();
    if (type === 'fence' && sectionLevel && map && LANGUAGE.test(info)) {
      const expectation = expectationOf(info.replace(LANGUAGE, ''));
      blocks.push({ offset: map[0], code: content, expectation });
    }
  }
  return blocks;
}

function titleOf(inline: Token | undefined): string {
  const pieces = (inline?.children ?? []).filter(({ type }) => type === 'text');
  return pieces
    .map(({ content }) => content)
    .join('')
    .trim();
}

/** A marker that is not understood must not let the block run as if it had none. */
function expectationOf(info: string): Expectation {
  const markers: string[] = info.replace(DECORATION, '').match(MARKER) ?? [];
  if (markers.includes('ignore')) return { kind: 'ignore' };
  const unknown = markers.find((marker) => !MUST_THROW.test(marker));
  if (unknown !== undefined) {
    const fix = suggestChoice(unknown, ['ignore', 'must_throw', 'must_throw(Class)']);
    return { kind: 'invalid', problem: `\`${unknown}\` is not a marker. ${fix}` };
  }
  const [marker, second] = markers;
  if (second) return { kind: 'invalid', problem: 'A block can have only one `must_throw`.' };
  return marker ? { kind: 'throw', exception: MUST_THROW.exec(marker)?.[1] } : { kind: 'succeed' };
}
