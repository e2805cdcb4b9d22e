import {
  constructFromEvents,
  CORE_SCHEMA,
  type Event,
  EVENT_ID,
  mergeTag,
  parseEvents,
  YAML11_SCHEMA,
  YAMLException,
} from 'js-yaml';
import { once } from '../collections.js';
import { type DataDocument, DocumentError } from './document.js';
import { decodeText } from './text.js';
import { lineIn, type LineTree, lineTreeOf, readOutline } from './yaml-outline.js';

const SCHEMA = CORE_SCHEMA.withTags(mergeTag);
const STANDARD_TAG = /^!!(?:str|int|float|bool|null|map|seq|merge)$/;
/** YAML forbids these, but they do no harm in a text. */
const CONTROL_CHARACTER = /(?![\t\n\r\x85])[\p{Cc}\ufffe\uffff]/gu;
const TOO_FAR_LEFT = 'deficient indentation';

/** Far above real files, and far below what an alias bomb needs. */
const MAX_EXPANSION = 1000;
/** Each bracket that is indented costs a parse. This keeps all of them within seconds. */
const MAX_REPARSED_CHARACTERS = 50_000_000;

const FIXES: [reason: RegExp, fix: string][] = [
  [/escape sequence|hexadecimal/, 'Put names with backslashes in single quotes.'],
  [/^tab /, 'Indent with spaces.'],
  [/^duplicated/, 'Remove one of the two.'],
  [/^deficient/, 'Close the quote or bracket above, or indent this line further.'],
  [
    /alias/,
    'An alias needs a finished anchor above it. Put a text that starts with `*` in quotes.',
  ],
];

export interface YamlDocument extends DataDocument {
  lines: () => LineTree;
}

/** Reads YAML. A value with an application's own tag, such as `!php/const`, is read without it. */
export function parseYaml(bytes: Buffer, file: string): DataDocument {
  return parseYamlText(decodeText(bytes, file), file);
}

export function parseYamlText(text: string, file: string): YamlDocument {
  try {
    return readDocument(text, file);
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    throw new DocumentError(file, (error.mark?.line ?? 0) + 1, `invalid YAML: ${explain(error)}`);
  }
}

function explain({ reason, mark }: YAMLException): string {
  // Such a space makes a key run on, so the fault may show on the next line.
  const nearby = mark?.buffer.split('\n').slice(Math.max(mark.line - 1, 0), mark.line + 1);
  if (nearby?.some((line) => /(?:^ *|[:-])\u00a0/.test(line))) {
    return 'this line or the one above has a no-break space. Type a plain space in its place.';
  }
  // js-yaml also blames the indentation for a character that it cannot place in the middle of a line.
  const isMidLine = mark?.buffer.slice(mark.position - mark.column, mark.position).trim();
  if (mark && isMidLine && reason.startsWith('bad indentation')) {
    return `\`${mark.buffer.charAt(mark.position)}\` cannot stand there. Put the whole value in quotes.`;
  }
  const fix = FIXES.find(([pattern]) => pattern.test(reason))?.[1];
  return `${reason}. ${fix ?? 'Check the indentation, quotes and brackets there.'}`;
}

function readDocument(text: string, file: string): YamlDocument {
  const { source, events } = parseLeniently(text);
  // Most files have no alias and are never asked for a line, so they need no outline.
  const outline = once(() => readOutline(events, source));
  let [documents, hasAliases, schema] = [0, false, SCHEMA];
  for (const event of events) {
    if (event.type === EVENT_ID.DOCUMENT) {
      documents++;
      const isOld = event.directives.some((it) => it.kind === 'yaml' && it.version === '1.1');
      if (isOld) schema = YAML11_SCHEMA;
    } else if (event.type === EVENT_ID.ALIAS) {
      hasAliases = true;
    } else if (event.type !== EVENT_ID.POP && event.tagStart >= 0) {
      // The tag `!` alone leaves a value as it is written.
      const isStandard = STANDARD_TAG.test(source.slice(event.tagStart, event.tagEnd));
      if (!isStandard) event.tagEnd = event.tagStart + 1;
    }
  }
  if (documents > 1) {
    const problem =
      'invalid YAML: the file holds several documents. Remove the `---` between them.';
    throw new DocumentError(file, lineOfSecondDocument(source), problem);
  }
  if (hasAliases && outline().size > events.length * MAX_EXPANSION) {
    const problem = `invalid YAML: its aliases make it more than ${MAX_EXPANSION} times as large. Use fewer.`;
    throw new DocumentError(file, 1, problem);
  }
  const [data = null] = constructFromEvents(events, { source, schema, maxTotalMergeKeys: -1 });
  const lines = once(() => lineTreeOf(outline(), source));
  return { file, data, lines, lineOf: (path) => lineIn(lines(), path) };
}

/** People put a closing bracket below the start of its key, one column further left than YAML allows. */
function parseLeniently(text: string): { source: string; events: Event[] } {
  let source = text;
  for (let reparsed = 0; ; reparsed += source.length) {
    try {
      // The events hold only offsets, so the values still come from the true text.
      return { source, events: parseEvents(source.replace(CONTROL_CHARACTER, '_'), {}) };
    } catch (error) {
      const isTooFarLeft = error instanceof YAMLException && error.reason === TOO_FAR_LEFT;
      const position = isTooFarLeft ? (error.mark?.position ?? 0) : 0;
      const isBracket = isTooFarLeft && /[\]}]/.test(source.charAt(position));
      if (!isBracket || reparsed > MAX_REPARSED_CHARACTERS) throw error;
      const lineStart = source.lastIndexOf('\n', position) + 1;
      source = `${source.slice(0, lineStart)} ${source.slice(lineStart)}`;
    }
  }
}

function lineOfSecondDocument(source: string): number {
  const lines = source.split('\n');
  const first = lines.findIndex((line) => !/^\s*(?:[#%]|$)/.test(line));
  return (
    Math.max(
      lines.findIndex((line, index) => index > first && /^(?:---|\.\.\.)/.test(line)),
      0,
    ) + 1
  );
}
