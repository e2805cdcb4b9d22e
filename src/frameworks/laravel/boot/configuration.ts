// Plays the configuration repository: the files in config/, and what providers add to them.

import { getOrCreate } from '../../../collections.js';
import type { Interpreter } from '../../../model/interpreter/interpreter.js';
import { eitherOf } from '../../../model/interpreter/either.js';
import {
  argumentOf,
  type Call,
  defaultText,
  entriesOf,
  entryOf,
  isDefaultText,
  knownText,
  type Origin,
  type Stub,
  stub,
  unknownVariable,
} from '../../../model/interpreter/values.js';
import { isKind, type Value } from '../../../model/value.js';

const FOLDER = 'config';

export class Configuration {
  readonly stub: Stub = {
    ...stub('Illuminate\\Config\\Repository', (call) => this.receive(call)),
    member: (key) => this.get(key, undefined, { file: FOLDER, line: 1, conditions: [] }),
  };
  private readonly files = new Map<string, Value | undefined>();
  /** What `mergeConfigFrom()` has named, by key. */
  private readonly defaults = new Map<string, Value>();
  private readonly changed = new Map<string, Value>();

  constructor(private readonly interpreter: Interpreter) {}

  /** A switch can differ between installations, so it is not known. A default text is. */
  get(key: Value | undefined, fallback: Value | undefined, origin: Origin): Value | undefined {
    if (typeof key !== 'string') return undefined;
    const value = this.changed.get(key) ?? this.stored(key, fallback, origin);
    const isOpen = typeof value === 'boolean' || value === null || isKind(value, 'unknown');
    return isOpen && !isDefaultText(value) ? undefined : value;
  }

  /** What a file returns, over the defaults that a provider has merged in. */
  file(name: string, origin: Origin): Value | undefined {
    return getOrCreate(this.files, name, () => {
      this.files.set(name, undefined);
      const [merged, own] = [this.defaults.get(name), `${FOLDER}/${name}.php`].map((path) =>
        this.isFile(path) ? this.interpreter.load(path, origin) : undefined,
      );
      if (!isKind(merged, 'array') || !isKind(own, 'array')) return own ?? merged;
      return { kind: 'array', entries: new Map([...merged.entries, ...own.entries]) };
    });
  }

  merge(path: Value | undefined, key: Value | undefined): void {
    if (typeof key !== 'string' || path === undefined || this.defaults.has(key)) return;
    this.defaults.set(key, path);
    this.files.delete(key);
  }

  /** `config()` and the repository's methods. */
  receive(call: Call): Value | undefined {
    const [first, second] = [argumentOf(call, 0, 'key'), argumentOf(call, 1, 'default')];
    if (call.name === 'config' && first === undefined) return this.stub;
    if (call.name === 'set' || (call.name === 'config' && isKind(first, 'array'))) {
      const settings: [string, Value][] =
        typeof first === 'string' ? [[first, second ?? null]] : entriesOf(first);
      for (const [key, value] of settings) this.set(key, value, call);
      return null;
    }
    return /^(config|get|string|array)$/.test(call.name)
      ? this.get(first, second, call)
      : undefined;
  }

  private set(key: string, value: Value, origin: Origin): void {
    const { conditions } = origin;
    const unknown = unknownVariable('setting');
    const before = { value: this.get(key, undefined, origin) ?? unknown, conditions: [] };
    const isCertain = conditions.length === 0;
    this.changed.set(
      key,
      isCertain ? value : eitherOf(before, { value, conditions }, unknown.expression),
    );
  }

  private stored(key: string, fallback: Value | undefined, origin: Origin): Value | undefined {
    const parts = key.split('.');
    // A file in a subfolder has the folder's name before its own.
    const depth = parts.findIndex((_, at) =>
      this.isFile(`${FOLDER}/${parts.slice(0, at + 1).join('/')}.php`),
    );
    const settings = this.file(parts.splice(0, Math.max(depth, 0) + 1).join('/'), origin);
    let value = settings;
    for (const part of parts) {
      if (!isKind(value, 'array')) return undefined;
      value = entryOf(value, part);
    }
    if (value !== undefined) return value;
    return isKind(settings, 'array') ? fallback : undefined;
  }

  private isFile(path: Value | undefined): path is string {
    const { interpreter } = this;
    return (
      typeof path === 'string' && interpreter.codebase.snapshot.isFile(interpreter.fileAt(path))
    );
  }
}

/** `env('NAME', 'default')` gives its default unless an installation sets the variable. */
export function environmentDefault(call: Call): Value | undefined {
  const { line } = call;
  const name = knownText(argumentOf(call, 0, 'key')) ?? '';
  const text = knownText(argumentOf(call, 1, 'default'));
  if (text === undefined) return undefined;
  const written = [name, text].map((value) => ({
    value: { kind: 'string', value, line } as const,
  }));
  return defaultText(text, { kind: 'call', name: 'env', arguments: written, line });
}
