/** A key's three numbers, its value, and the position of the next entry with that hash. */
const ENTRY_LENGTH = 5;

/** A map from three small integers. Packed into one key they would be a float, which is slow. */
export class TripleMap {
  private readonly firstByHash = new Map<number, number>();
  private readonly entries: number[] = [];

  get(first: number, second: number, third: number): number | undefined {
    const { entries } = this;
    let at = this.firstByHash.get(hashOf(first, second, third)) ?? -1;
    for (; at >= 0; at = entries[at + 4] as number) {
      const isIt = entries[at] === first && entries[at + 1] === second && entries[at + 2] === third;
      if (isIt) return entries[at + 3];
    }
    return undefined;
  }

  /** For a key that it does not have. Gives its new size. */
  add(first: number, second: number, third: number, value: number): number {
    const hash = hashOf(first, second, third);
    const next = this.firstByHash.get(hash) ?? -1;
    this.firstByHash.set(hash, this.entries.length);
    return this.entries.push(first, second, third, value, next) / ENTRY_LENGTH;
  }
}

function hashOf(first: number, second: number, third: number): number {
  return (Math.imul(first, 0x9e3779b1) ^ Math.imul(second, 0x85ebca6b) ^ third) & 0x3fffffff;
}
