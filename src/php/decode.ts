import { isUtf8 } from 'node:buffer';

const BYTE_ORDER_MARK = 0xfeff;
const UTF_16_OPENINGS = [BYTE_ORDER_MARK, '<'.charCodeAt(0)];

/** What Windows-1252 has at 0x80 to 0x9f. Elsewhere it equals Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Over Latin-1 text: what has the shape of one UTF-8 character, else a single high byte. */
const HIGH_BYTES =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** A PHP file's text, the same however an editor or git saved it. */
export function decodePhp(bytes: Buffer): string {
  const decoded = decodeUtf16(bytes) ?? decodeBytes(bytes);
  const text = decoded.charCodeAt(0) === BYTE_ORDER_MARK ? decoded.slice(1) : decoded;
  if (!text.includes('\r')) return text;
  return text.replaceAll(text.includes('\n') ? '\r\n' : '\r', '\n');
}

/** Read as bytes, such a file would have no opening tag, and so seem to declare nothing. */
function decodeUtf16(bytes: Buffer): string | undefined {
  if (bytes.length < 2) return undefined;
  const isLittleEndian = UTF_16_OPENINGS.includes(bytes.readUInt16LE());
  if (!isLittleEndian && !UTF_16_OPENINGS.includes(bytes.readUInt16BE())) return undefined;
  const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  return (isLittleEndian ? units : units.swap16()).toString('utf16le');
}

/** UTF-8, and Windows-1252 for the bytes that are not. */
export function decodeBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  return bytes.toString('latin1').replace(HIGH_BYTES, (sequence) => {
    const character = Buffer.from(sequence, 'latin1');
    if (isUtf8(character)) return character.toString('utf8');
    return sequence.replace(/[\x80-\x9f]/g, (byte) =>
      WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80),
    );
  });
}
