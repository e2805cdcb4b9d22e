import { hash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import type { HashAlgorithm } from './repository.js';

/** Enough for `blob`, a length and a zero. */
const HEADER_ROOM = 32;
const FIRST_CAPACITY = 256 * 1024;

/**
 * Holds one file at a time, with room before it for the header of a git blob. A buffer for each of
 * thousands of files would cost more than reading them.
 */
export class BlobReader {
  private buffer = Buffer.allocUnsafe(FIRST_CAPACITY);
  private end = HEADER_ROOM;

  /** Good until the next file is loaded. */
  get bytes(): Buffer {
    return this.buffer.subarray(HEADER_ROOM, this.end);
  }

  load(file: string, expectedSize: number): void {
    const descriptor = openSync(file, 'r');
    try {
      this.end = HEADER_ROOM;
      this.reserve(expectedSize + 1);
      for (;;) {
        const count = readSync(descriptor, this.buffer, this.end, this.room, null);
        this.end += count;
        if (count === 0 || this.end === HEADER_ROOM + expectedSize) return;
        this.reserve(FIRST_CAPACITY);
      }
    } finally {
      closeSync(descriptor);
    }
  }

  hold(bytes: Buffer): void {
    this.end = HEADER_ROOM;
    this.reserve(bytes.length);
    this.end += bytes.copy(this.buffer, HEADER_ROOM);
  }

  contentId(algorithm: HashAlgorithm): string {
    const header = `blob ${this.end - HEADER_ROOM}\0`;
    const start = HEADER_ROOM - header.length;
    this.buffer.write(header, start, 'latin1');
    return hash(algorithm, this.buffer.subarray(start, this.end));
  }

  private get room(): number {
    return this.buffer.length - this.end;
  }

  private reserve(bytes: number): void {
    if (this.room < bytes) this.buffer = Buffer.concat([this.buffer], this.end * 2 + bytes);
  }
}
