import { unique } from '../collections.js';
import { GateError } from '../errors.js';
import type { Git } from './git.js';

/** The contents of files in git's objects, by id. Each is fetched once. */
export class Blobs {
  private readonly contents = new Map<string, Buffer>();

  constructor(private readonly git: Git) {}

  has(id: string): boolean {
    return this.contents.has(id);
  }

  /** For a content that was quicker to get from elsewhere. */
  add(id: string, bytes: Buffer): void {
    this.contents.set(id, bytes);
  }

  read(id: string): Buffer {
    this.preload([id]);
    return this.contents.get(id) ?? Buffer.alloc(0);
  }

  /** Fetches those that are missing with one process. */
  preload(wanted: string[]): void {
    const ids = unique(wanted.filter((id) => !this.has(id)));
    if (ids.length === 0) return;
    const output = this.git.run(['cat-file', '--batch', '--buffer'], `${ids.join('\n')}\n`);
    let offset = 0;
    for (const id of ids) {
      const start = output.indexOf('\n', offset) + 1;
      const [, type, size] = output.toString('latin1', offset, start - 1).split(' ');
      if (type !== 'blob') {
        throw new GateError(`The object ${id} is missing from this clone. Fetch it again.`);
      }
      const end = start + Number(size);
      this.add(id, output.subarray(start, end));
      offset = end + 1;
    }
  }
}
