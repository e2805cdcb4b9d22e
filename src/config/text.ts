import { GateError } from '../errors.js';

const MAX_SETTINGS_BYTES = 16 * 1024 * 1024;

/** Decodes a JSON, YAML or Markdown file as editors save it. Line ends become `\n`. */
export function decodeText(bytes: Buffer, file: string): string {
  if (bytes.length > MAX_SETTINGS_BYTES) {
    throw new GateError(`${file} is larger than the limit of ${MAX_SETTINGS_BYTES >> 20} MiB.`);
  }
  return decode(bytes)
    .replace(/^\uFEFF+/, '')
    .replace(/\r\n?/g, '\n');
}

function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  // Without a byte-order mark, the zero half of the first character gives UTF-16 away.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) {
    return bytes.toString('utf16le');
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) {
    return Buffer.from(bytes.subarray(0, bytes.length & ~1))
      .swap16()
      .toString('utf16le');
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, some releases of Node read Latin-1 instead.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}
