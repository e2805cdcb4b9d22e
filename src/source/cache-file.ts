// A cache file is a row of blocks, each with a header, an index and the texts. Runs append to it.
// Index and texts have checksums, so another run or a damaged disk can only cause a miss.

import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { crc32 } from 'node:zlib';

/** Four numbers: the length and the checksum of the index, and those of the texts. */
const HEADER_BYTES = 16;
const BLOCK_BYTES = 256 * 1024;

/** The keys of a block, and the offset at which the text of each ends. */
type Index = [table: string, keys: string[], ends: number[]];

/** Its texts are read from the file when the first of them is asked for, and let go after the last. */
export class StoredBlock {
  readonly table: string;
  readonly keys: string[];
  private readonly ends: number[];
  private texts?: Buffer | null;
  private reads = 0;

  constructor(
    index: Index,
    private readonly readTexts: () => Buffer | undefined,
  ) {
    [this.table, this.keys, this.ends] = index;
  }

  textAt(position: number): string | undefined {
    if (this.texts === undefined) this.texts = this.readTexts() ?? null;
    const text = this.texts?.toString('utf8', this.ends[position - 1] ?? 0, this.ends[position]);
    if (++this.reads % this.keys.length === 0) this.texts = undefined;
    return text;
  }
}

export interface CacheFile {
  blocks: StoredBlock[];
  bytes: number;
  /** Nothing that is appended to a damaged file would be found. */
  isDamaged: boolean;
}

export function readCacheFile(file: string): CacheFile | undefined {
  return withFile(file, (descriptor) => {
    const bytes = fstatSync(descriptor).size;
    const blocks: StoredBlock[] = [];
    let offset = 0;
    while (offset + HEADER_BYTES <= bytes) {
      const header = readAt(descriptor, offset, HEADER_BYTES);
      const [indexLength, textLength] = [header.readUInt32LE(0), header.readUInt32LE(8)];
      const textStart = offset + HEADER_BYTES + indexLength;
      if (indexLength === 0 || textStart + textLength > bytes) break;
      const index = readAt(descriptor, offset + HEADER_BYTES, indexLength);
      if (crc32(index) !== header.readUInt32LE(4)) break;
      const readTexts = () => {
        const texts = withFile(file, (again) => readAt(again, textStart, textLength));
        return texts && crc32(texts) === header.readUInt32LE(12) ? texts : undefined;
      };
      blocks.push(new StoredBlock(JSON.parse(index.toString()) as Index, readTexts));
      offset = textStart + textLength;
    }
    return { blocks, bytes, isDamaged: offset !== bytes };
  });
}

/** Packs the new texts of one table into blocks. */
export class BlockWriter {
  private readonly parts: Buffer[] = [];
  private keys: string[] = [];
  private ends: number[] = [];
  private texts = Buffer.alloc(0);

  constructor(private readonly table: string) {}

  add(key: string, text: string): void {
    // No UTF-16 unit takes more bytes than three.
    const mostBytes = text.length * 3;
    if (this.length + mostBytes > this.texts.length) {
      this.endBlock();
      this.texts = Buffer.allocUnsafe(Math.max(BLOCK_BYTES, mostBytes));
    }
    this.keys.push(key);
    this.ends.push(this.length + this.texts.write(text, this.length));
  }

  finish(): Buffer[] {
    this.endBlock();
    return this.parts;
  }

  private get length(): number {
    return this.ends.at(-1) ?? 0;
  }

  private endBlock(): void {
    if (this.keys.length === 0) return;
    const index = Buffer.from(JSON.stringify([this.table, this.keys, this.ends] satisfies Index));
    const texts = this.texts.subarray(0, this.length);
    const header = Buffer.alloc(HEADER_BYTES);
    [index.length, crc32(index), texts.length, crc32(texts)].forEach((number, position) =>
      header.writeUInt32LE(number, position * 4),
    );
    this.parts.push(header, index, texts);
    [this.keys, this.ends] = [[], []];
  }
}

function readAt(descriptor: number, offset: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, readSync(descriptor, bytes, 0, length, offset));
}

/** `undefined` for a file that is missing, or that changes under the reader. */
function withFile<Result>(file: string, use: (descriptor: number) => Result): Result | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    return use(descriptor);
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
