// The configuration of the service container: parameters, services and the bundles' sections.

import { getOrCreate, memoize } from '../../../collections.js';
import type { KeyPath } from '../../../config/document.js';
import type { Codebase } from '../../../model/codebase.js';
import { ENVIRONMENT, textOf, textsOf } from '../values.js';
import {
  textIn,
  entriesOf,
  filesAt,
  mapTexts,
  mergeData,
  type Place,
  plainPath,
  readYaml,
  recordOf,
} from './files.js';
import { type ConfigCall, importedPath, readPhpConfig } from './php-config.js';

/** What one file says under one top-level key. */
export interface Section {
  data: Record<string, unknown>;
  placeOf(path: KeyPath): Place;
}

const PARAMETER = /%([^%\s]+)%/g;
const MAX_PARAMETER_DEPTH = 5;
const LOADED = new RegExp(
  String.raw`^config/(?:packages/(?:${ENVIRONMENT}/)?[^/]+|(?:services|parameters|security)(?:_${ENVIRONMENT})?)\.(?:ya?ml|php|xml)$`,
);

/** Parses a file only if its text names the section that is asked for. */
export class Container {
  private readonly texts = new Map<string, string>();
  private readonly merged = new Map<string, Map<string, unknown>>();

  constructor(private readonly codebase: Codebase) {
    const files = filesAt(codebase, 'config').filter((file) => LOADED.test(file));
    const isLate = (file: string) => file.includes(`/${ENVIRONMENT}/`);
    codebase.snapshot.preload(files);
    for (const file of [...files.filter((it) => !isLate(it)), ...files.filter(isLate)]) {
      this.add(file);
    }
  }

  /** The files whose text matches, in the order in which Symfony loads them. */
  filesMatching(pattern: RegExp): string[] {
    return [...this.texts].filter(([, text]) => pattern.test(text)).map(([file]) => file);
  }

  /** `undefined` for a file that cannot be read in full. */
  sectionsIn(file: string, key: string, fromBuilder?: BuilderReader): Section[] | undefined {
    if (file.endsWith('.php')) return phpSections(this.codebase, file, key, fromBuilder);
    if (file.endsWith('.xml')) return undefined;
    const document = readYaml(this.codebase, file);
    if (!document) return undefined;
    return entriesOf(document)
      .filter((entry) => entry.key === key)
      .map(({ data, path }) => ({
        data: recordOf(data),
        placeOf: (inner) => ({ file, line: document.lineOf([...path, ...inner]) }),
      }));
  }

  /** What all files together say under a key such as `api_platform`, with parameters filled in. */
  extension(key: string): Record<string, unknown> {
    const sections = this.filesMatching(new RegExp(String.raw`\b${key}\b`)).flatMap(
      (file) => this.sectionsIn(file, key) ?? [],
    );
    return recordOf(this.resolve(sections.map(({ data }) => data).reduce(mergeData, {})));
  }

  /** Fills in `%parameters%`. Those without a known value stay as they are. */
  resolve(data: unknown, depth = 0): unknown {
    if (depth > MAX_PARAMETER_DEPTH) return data;
    const valueOf = (name: string) => this.resolve(this.setting('parameters', name), depth + 1);
    return mapTexts(data, (text) => {
      const whole = /^%([^%\s]+)%$/.exec(text)?.[1];
      if (whole !== undefined) return valueOf(whole) ?? text;
      return text.replace(PARAMETER, (written, name: string) => textOf(valueOf(name)) ?? written);
    });
  }

  /** The class of a service. An id that is not defined is its own class. */
  classOf(id: string, depth = 0): string {
    const definition = id.includes('\\') ? undefined : this.setting('services', id);
    const { class: className, alias } = recordOf(definition);
    const target = textOf(alias ?? definition)?.replace(/^@/, '');
    if (target && depth < MAX_PARAMETER_DEPTH) return this.classOf(target, depth + 1);
    return textOf(this.resolve(className)) ?? id;
  }

  private setting(key: 'parameters' | 'services', name: string): unknown {
    if (name.startsWith('env(')) return undefined;
    const settings = getOrCreate(this.merged, key, () => {
      const files = this.filesMatching(new RegExp(String.raw`\b${key}['"]?\s*(?::|=>|\()`));
      const sections = files.flatMap((file) => this.sectionsIn(file, key, setCalls(key)) ?? []);
      return new Map(sections.flatMap(({ data }) => Object.entries(data)));
    });
    return settings.get(name);
  }

  private add(file: string): void {
    if (this.texts.has(file) || !/\.(ya?ml|php|xml)$/.test(file)) return;
    const text = textIn(this.codebase, file);
    this.texts.set(file, text);
    if (!/^\s*imports\s*:/m.test(text)) return;
    const document = readYaml(this.codebase, file);
    const imports = document ? entriesOf(document).filter(({ key }) => key === 'imports') : [];
    const resources = imports
      .flatMap(({ data }) => [data].flat())
      .flatMap((entry) => textsOf(recordOf(entry).resource ?? entry));
    for (const resource of resources) {
      for (const found of filesAt(this.codebase, plainPath(importedPath(resource, file)))) {
        this.add(found);
      }
    }
    // What a file imports is loaded before the file itself.
    this.texts.delete(file);
    this.texts.set(file, text);
  }
}

export const containerOf = memoize((codebase: Codebase) => new Container(codebase));

export function hasParameter(text: string): boolean {
  return /%(?![\dA-F]{2}\b)[^%\s]+%/.test(text);
}

/** Turns the calls on a configuration builder into a section's data. */
export type BuilderReader = (calls: ConfigCall[], file: string) => Section;

/** `$container->parameters()->set('name', 'value')`. */
function setCalls(key: string): BuilderReader {
  const flatten = (call: ConfigCall): ConfigCall[] => [call, ...call.calls.flatMap(flatten)];
  return (calls, file) => {
    const entries = calls
      .filter(({ name }) => name === key)
      .flatMap(flatten)
      .filter(({ name }) => name === 'set')
      .map(({ arguments: [name, value] }) => [String(name?.data), value?.data] as const);
    return { data: Object.fromEntries(entries), placeOf: () => ({ file, line: 1 }) };
  };
}

function phpSections(codebase: Codebase, file: string, key: string, fromBuilder?: BuilderReader) {
  const { data, calls, isPartial } = readPhpConfig(codebase, file);
  if (isPartial) return undefined;
  const section = (content: unknown, line: number): Section => ({
    data: recordOf(content),
    placeOf: () => ({ file, line }),
  });
  const returned = entriesOf({ file, data, lineOf: () => 1 }).filter((entry) => entry.key === key);
  const extensions = calls.filter(
    ({ name, arguments: [first] }) => /extension/i.test(name) && first?.data === key,
  );
  return [
    ...returned.map((entry) => section(entry.data, 1)),
    ...extensions.map((call) => section(call.arguments[1]?.data, call.line)),
    ...(fromBuilder ? [fromBuilder(calls, file)] : []),
  ];
}
