import { GateError } from '../errors.js';
import {
  declaredDocumentation,
  documentationOf,
  isInferring,
} from '../frameworks/inferred/index.js';
import type { Revision } from '../frameworks/revision.js';
import { INFERRED_MARK } from './component-markdown.js';
import { declaredJson, declaredMarkdown } from './declared-part.js';
import { renderSignalJson } from './signal-json.js';
import { renderSignalMarkdown } from './signal-markdown.js';

export const SIGNAL_DOCUMENTS = {
  markdown: {
    file: 'signal.md',
    render: renderSignalMarkdown,
    inferredMark: `\n${INFERRED_MARK}`,
    declaredPart: declaredMarkdown,
  },
  json: {
    file: 'signal.json',
    render: renderSignalJson,
    inferredMark: '"inferred": true',
    declaredPart: declaredJson,
  },
};

export type DocumentFormat = keyof typeof SIGNAL_DOCUMENTS;

export function renderDocument(format: DocumentFormat, revision: Revision, time: Date): string {
  return SIGNAL_DOCUMENTS[format].render(revision.catalogue, time, documentationOf(revision));
}

/**
 * What a committed file has to say. One that has no inferred record, as those of earlier releases,
 * is held to the rest alone, unless the configuration asks for inference.
 */
export function expectedDocument(
  format: DocumentFormat,
  revision: Revision,
  committed: Buffer | undefined,
): string {
  const { render, inferredMark } = SIGNAL_DOCUMENTS[format];
  const isInferred = revision.config.infer ?? committed?.includes(inferredMark);
  return render(
    revision.catalogue,
    ANY_TIME,
    isInferred ? documentationOf(revision) : declaredDocumentation(revision),
  );
}

/**
 * The two texts that the gate compares. It asks nothing of inferred records unless the
 * configuration turns inference on in so many words.
 */
export function comparedByGate(
  format: DocumentFormat,
  revision: Revision,
  committed: Buffer | undefined,
): { committed: Buffer | undefined; expected: string } {
  const { inferredMark, declaredPart } = SIGNAL_DOCUMENTS[format];
  const isByDefault = revision.config.infer === undefined && isInferring(revision);
  if (!isByDefault || !committed?.includes(inferredMark)) {
    return { committed, expected: expectedDocument(format, revision, committed) };
  }
  return {
    committed: Buffer.from(declaredPart(committed.toString())),
    expected: declaredPart(expectedDocument(format, revision, undefined)),
  };
}

/** The comparison ignores the timestamp, so any will do. */
const ANY_TIME = new Date(0);
const TIMESTAMP = /(?<=^_Generated at |^ {4}"generated_at": ")[\d: T+-]+/m;
const PART_BYTES = 64 * 1024;

/** Tells whether a file says the same but for its timestamp and what git or an editor does to it. */
export function isUpToDate(existing: Buffer | undefined, content: string | Buffer): boolean {
  if (existing === undefined) return false;
  if (typeof content !== 'string') return existing.equals(content);
  const expected = content.replaceAll('\r\n', '\n').trim();
  let offset = 0;
  for (const part of partsOf(existing)) {
    let text = part.replaceAll('\r\n', '\n');
    if (offset === 0) text = text.trimStart().replace(TIMESTAMP, () => timestampOf(expected));
    const counterpart = expected.slice(offset, offset + text.length);
    if (text.slice(0, counterpart.length) !== counterpart) return false;
    if (text.slice(counterpart.length).trim() !== '') return false;
    offset += counterpart.length;
  }
  return offset === expected.length;
}

function timestampOf(text: string): string {
  return TIMESTAMP.exec(text)?.[0] ?? '';
}

/** Whole lines, a few at a time: a large project's document is too large to be held twice. */
function* partsOf(bytes: Buffer): Iterable<string> {
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf('\n', start + PART_BYTES) + 1 || bytes.length;
    yield bytes.toString('utf8', start, end);
    start = end;
  }
}

/** `SOURCE_DATE_EPOCH` if it is set, for builds that must be reproducible. */
export function generationTime(fallback = new Date()): Date {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  if (!epoch) return fallback;
  if (/^\d{1,11}$/.test(epoch)) return new Date(Number(epoch) * 1000);
  throw new GateError(`SOURCE_DATE_EPOCH must be the seconds since 1970, not \`${epoch}\`.`);
}
