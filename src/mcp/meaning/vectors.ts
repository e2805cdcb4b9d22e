import { createHash } from 'node:crypto';
import type { Cache } from '../../source/cache.js';

const TABLE = 'vectors';
const LARGEST_BYTE = 127;

/** One byte for each dimension: a quarter of the memory, and exact enough for a ranking. */
export function quantize(values: number[]): Int8Array {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  return Int8Array.from(values, (value) => Math.round((value / largest) * LARGEST_BYTE));
}

export function cosine(first: Int8Array, second: Int8Array): number {
  return dot(first, second) / (Math.sqrt(dot(first, first) * dot(second, second)) || 1);
}

function dot(first: Int8Array, second: Int8Array): number {
  let sum = 0;
  for (let index = 0; index < first.length; index++) {
    sum += (first[index] ?? 0) * (second[index] ?? 0);
  }
  return sum;
}

/** One model's vectors by their text, in memory and, where there is a cache, on disk. */
export class VectorStore {
  private readonly known = new Map<string, Int8Array>();

  constructor(private readonly cache: Cache | undefined) {}

  /** A vector of another length is from a model that has since been replaced under its name. */
  get(text: string, length: number): Int8Array | undefined {
    const vector = this.known.get(text) ?? this.load(text);
    return vector?.length === length ? vector : undefined;
  }

  add(entries: [text: string, vector: Int8Array][]): void {
    for (const [text, vector] of entries) {
      this.known.set(text, vector);
      if (!this.cache?.hasRoom) continue;
      this.cache.set(TABLE, keyOf(text), Buffer.from(vector).toString('base64'));
    }
    this.cache?.save();
  }

  private load(text: string): Int8Array | undefined {
    const stored = this.cache?.get(TABLE, keyOf(text));
    if (stored === undefined) return undefined;
    const vector = new Int8Array(Buffer.from(stored, 'base64'));
    this.known.set(text, vector);
    return vector;
  }
}

function keyOf(text: string): string {
  return createHash('sha1').update(text).digest('hex');
}
