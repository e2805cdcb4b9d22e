import { memoize } from '../collections.js';
import { typeLength } from './docblock-type.js';
import type { Docblock } from './facts.js';

export interface DocTag {
  /** In lower case, without `@` and without the prefix `phpstan-` or `psalm-`. */
  name: string;
  /** The analyser that the prefix names. */
  tool?: 'phpstan' | 'psalm';
  /** As written, on one line. For a `@template`, its bound. */
  type?: string;
  /** Without `$`. For a `@template` or a type alias, the name that it declares. */
  variable?: string;
  /** The rest, with its line breaks and indentation. It starts on the tag's line. */
  description: string;
  line: number;
}

export interface ParsedDocblock {
  /** The first paragraph, on one line. */
  summary: string;
  /** The Markdown before the first tag, summary included, one line for each line of the source. */
  description: string;
  /** The line on which the description starts. */
  line: number;
  tags: DocTag[];
}

const EMPTY: ParsedDocblock = { summary: '', description: '', line: 0, tags: [] };

const TAG = /^\s*@(?:(phpstan|psalm)-)?([a-z_\\][\w\\:-]*)/i;
const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,})/;
const VARIABLE = /^&?\s*(?:\.\.\.)?\$(?!this\b)([\w\u0080-\uffff]+)(?:,?\.\.\.)?[ \t]*/;
const TEMPLATE = /^([\w\u0080-\uffff]+)(\s+(?:of|as)\s+)?[ \t]*/;
const ALIAS = /^([\w\u0080-\uffff]+)\s*=?\s*/;

const TAGS_WITH_VARIABLE = /^(?:param(?:-out)?|var|property(?:-read|-write)?)$/;
const TAGS_WITH_TYPE = /^(?:return|throws|mixin|(?:template-)?(?:extends|implements|use))$/;
const TEMPLATE_TAGS = /^template(?:-covariant|-contravariant)?$/;

export function parseDocblock(doc: Docblock | undefined): ParsedDocblock {
  return doc ? parseOnce(doc) : EMPTY;
}

/** The tags of one name. Those with an analyser's prefix come first: they are the more exact. */
export function tagsNamed(doc: Docblock | undefined, name: string): DocTag[] {
  const tags = parseDocblock(doc).tags.filter((tag) => tag.name === name);
  return ['phpstan', 'psalm', undefined].flatMap((tool) => tags.filter((tag) => tag.tool === tool));
}

export function isTemplateTag({ name }: DocTag): boolean {
  return TEMPLATE_TAGS.test(name);
}

export function onOneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

const parseOnce = memoize((doc: Docblock): ParsedDocblock => {
  const lines = contentLines(doc.text);
  const starts = tagStarts(lines);
  const prose = lines.slice(0, starts[0]);
  const skipped = Math.max(
    0,
    prose.findIndex((line) => line.trim() !== ''),
  );
  const description = prose.slice(skipped).join('\n').trimEnd();
  return {
    summary: summaryOf(description),
    description,
    line: doc.line + skipped,
    tags: starts.map((start, index) =>
      readTag(lines.slice(start, starts[index + 1]).join('\n'), doc.line + start),
    ),
  };
});

function contentLines(text: string): string[] {
  const inner = text.replace(/^\/\*+/, '').replace(/(?<!\*)\*+\/$/, '');
  const [first = '', ...rest] = inner.split(/\r\n|\n|\r/);
  const lines = rest.map((line) => line.replace(/^\s*\*/, '').trimEnd());
  const margin = lines
    .filter((line) => line !== '')
    .reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  // Text on the opening line has set the margin already: deeper lines are indented on purpose.
  const cut = first.trim() === '' ? margin : Math.min(margin, 1);
  return [first.trim(), ...lines.map((line) => line.slice(cut))];
}

/** An `@` inside a fenced block is code. A fence that is never closed hides nothing. */
function tagStarts(lines: string[]): number[] {
  const starts: number[] = [];
  let fenceEnd = -1;
  lines.forEach((line, index) => {
    if (index <= fenceEnd) return;
    const fence = FENCE.exec(line)?.[1];
    if (fence) fenceEnd = lines.findIndex((later, at) => at > index && closes(later, fence));
    else if (TAG.test(line)) starts.push(index);
  });
  return starts;
}

function closes(line: string, fence: string): boolean {
  const text = line.trim();
  return text.startsWith(fence) && /^[`~]+$/.test(text);
}

function summaryOf(description: string): string {
  const lines = description.split('\n');
  const end = lines.findIndex((line) => line === '' || FENCE.test(line));
  return onOneLine(lines.slice(0, end < 0 ? undefined : end).join(' '));
}

function readTag(text: string, line: number): DocTag {
  const [head = '', prefix, written = ''] = TAG.exec(text) ?? [];
  const name = written.toLowerCase().replace(/:$/, '');
  const tool = (['phpstan', 'psalm'] as const).find((known) => known === prefix?.toLowerCase());
  const body = text.slice(head.length).replace(/^[ \t]+/, '');
  return { name, ...(tool && { tool }), ...readTagBody(name, body.trimEnd()), line };
}

type TagBody = Pick<DocTag, 'type' | 'variable' | 'description'>;

function readTagBody(name: string, body: string): TagBody {
  if (TAGS_WITH_TYPE.test(name)) return readType(body);
  if (TAGS_WITH_VARIABLE.test(name)) return readTypedVariable(name, body);
  if (TEMPLATE_TAGS.test(name)) {
    const [head = '', variable, hasBound] = TEMPLATE.exec(body) ?? [];
    const rest = body.slice(head.length);
    return { variable, ...(hasBound ? readType(rest) : { description: rest }) };
  }
  if (name === 'type') {
    const [head = '', variable] = ALIAS.exec(body) ?? [];
    return { variable, ...readType(body.slice(head.length)) };
  }
  return { description: body };
}

function readTypedVariable(name: string, body: string): TagBody {
  const [head, variable] = VARIABLE.exec(body) ?? [];
  if (head !== undefined) {
    const rest = body.slice(head.length);
    // `@var $loan Loan` is an old spelling of `@var Loan $loan`.
    return { variable, ...(name === 'var' ? readType(rest) : { description: rest }) };
  }
  const typed = readType(body);
  const rest = typed.description.trimStart();
  const named = VARIABLE.exec(rest);
  return named ? { ...typed, variable: named[1], description: rest.slice(named[0].length) } : typed;
}

function readType(body: string): TagBody {
  const length = typeLength(body);
  if (length === 0) return { description: body };
  const type = onOneLine(body.slice(0, length).replace(/(?<=\s)\/\/.*/g, ''))
    .replace(/(?<=[<{(]) /g, '')
    .replace(/,? (?=[>})])/g, '');
  return { type, description: body.slice(length).replace(/^[ \t]+/, '') };
}
