/** With fewer changes than this, working them out again costs less than writing all values. */
const SHARE_WORTH_SAVING = 0.02;

/** Values that are stored as one text. Those that a run does not ask for are dropped. */
export class Ledger<Value> {
  private readonly stored: Map<string, Value>;
  private readonly current = new Map<string, Value>();
  private readonly changed = new Set<string>();

  constructor(json?: string) {
    this.stored = new Map(json === undefined ? [] : (JSON.parse(json) as [string, Value][]));
  }

  get(key: string): Value | undefined {
    const value = this.current.get(key) ?? this.stored.get(key);
    if (value !== undefined) this.current.set(key, value);
    return value;
  }

  set(key: string, value: Value): void {
    this.current.set(key, value);
    this.changed.add(key);
  }

  /** The text to store, if enough has changed since the last one. */
  takeUpdate(): string | undefined {
    if (this.changed.size <= this.current.size * SHARE_WORTH_SAVING) return undefined;
    this.changed.clear();
    return JSON.stringify([...this.current]);
  }
}
