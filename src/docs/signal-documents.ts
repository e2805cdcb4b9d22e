import { GateError } from '../errors.js';
import { renderSignalJson } from './signal-json.js';
import { renderSignalMarkdown } from './signal-markdown.js';

export const SIGNAL_DOCUMENTS = {
  markdown: { file: 'signal.md', render: renderSignalMarkdown },
  json: { file: 'signal.json', render: renderSignalJson },
};

const TIMESTAMP = /(?<=^_Generated at |^ {4}"generated_at": ")[\d: T+-]+/m;

/** Tells whether a file says the same but for its timestamp and what git or an editor does to it. */
export function isUpToDate(existing: Buffer | undefined, content: string | Buffer): boolean {
  if (existing === undefined) return false;
  if (typeof content !== 'string') return existing.equals(content);
  const essence = (text: string) => text.replaceAll('\r\n', '\n').replace(TIMESTAMP, '').trim();
  return essence(existing.toString()) === essence(content);
}

/** `SOURCE_DATE_EPOCH` if it is set, for builds that must be reproducible. */
export function generationTime(fallback = new Date()): Date {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  if (!epoch) return fallback;
  if (/^\d{1,11}$/.test(epoch)) return new Date(Number(epoch) * 1000);
  throw new GateError(`SOURCE_DATE_EPOCH must be the seconds since 1970, not \`${epoch}\`.`);
}
