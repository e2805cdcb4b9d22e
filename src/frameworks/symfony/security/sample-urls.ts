// `access_control` matches URLs, and a route stands for many. It is judged by samples of them.

import { setFlagsFromString } from 'node:v8';
import { getOrCreate, unique } from '../../../collections.js';
import { hasParameter } from '../config/container.js';
import { placeholdersOf, requirementOf, type Route } from '../routing/route.js';

const TYPICAL = ['7', 'zq', 'zq-7', 'Zq_7.x', 'zq/7'];
const RARE = [
  '2024',
  '2024-01-31',
  '07',
  'ZQ',
  'z',
  'zq.json',
  '01890a5d-ac96-774b-bcce-b302099a8057',
];
const LOCALE = /^[a-z]{2}([_-][A-Z]{2})?$/;
const ANY_SEGMENT = '[^/]+';
const ANY_PLACEHOLDER = /\{([^{}]+)\}/;

const compiled = new Map<string, RegExp | undefined>();

/** `undefined` for a pattern that JavaScript would read differently, or not at all. */
export function compilePattern(pattern: string): RegExp | undefined {
  // Real requirements backtrack for minutes on a sample that nearly fits. PCRE gives up there.
  if (compiled.size === 0)
    setFlagsFromString('--enable-experimental-regexp-engine-on-excessive-backtracks');
  return getOrCreate(compiled, pattern, () => {
    if (hasParameter(pattern) || /\[:\w+:\]|\\[pPhHRKQGX]/.test(pattern)) return undefined;
    const source = pattern
      .replace(/^(\^?)\(\?i\)/, '$1')
      .replace(/\\./g, (escape) => ({ '\\A': '^', '\\z': '$', '\\Z': '$' })[escape] ?? escape)
      .replace(/(?<!\\)([+*?])\+/g, '$1')
      .replaceAll('(?P<', '(?<');
    try {
      return new RegExp(source, /^\^?\(\?i\)/.test(pattern) ? 'i' : '');
    } catch {
      return undefined;
    }
  });
}

function wordsOf(pattern: string): string[] {
  return unique(pattern.replace(/\\[a-zA-Z]|\[[^\]]*\]|\{[\d,]+\}/g, ' ').match(/[\w-]+/g) ?? []);
}

/** What it takes to make a URL that a pattern matches. */
export interface Aim {
  expression: RegExp;
  isAnchored: boolean;
  /** The text that every match starts with. */
  start: string;
  words: string[];
  /** The first word between each two slashes. */
  segments: (string | undefined)[];
}

export function aimAt(pattern: string): Aim[] {
  const expression = compilePattern(pattern);
  if (!expression) return [];
  const start = /^\^([\w/-]*)(?![?*{]|.*\|)/.exec(pattern)?.[1] ?? '';
  const segments = pattern.split('/').map((segment) => wordsOf(segment)[0]);
  const isAnchored = pattern.startsWith('^');
  return [{ expression, isAnchored, start, words: wordsOf(pattern), segments }];
}

/** A placeholder with its requirement, which many routes have alike. */
class Placeholder {
  private static readonly known = new Map<string, Placeholder>();
  readonly typicalValues: string[];
  private readonly requirement: RegExp | undefined;

  private constructor(
    readonly name: string,
    written: string | undefined,
  ) {
    const isUnknown = written?.startsWith('Requirement::');
    this.requirement = isUnknown ? undefined : compilePattern(`^(?:${written ?? ANY_SEGMENT})$`);
    const ordinary = name === '_locale' ? ['en', 'zq'] : TYPICAL;
    const found = [...ordinary, ...wordsOf(written ?? '')].filter((value) => this.accepts(value));
    const rare = () => RARE.find((value) => this.accepts(value)) ?? 'zq';
    this.typicalValues = found.length > 0 ? found : [rare()];
  }

  static of(route: Route, name: string): Placeholder {
    const written = requirementOf(route, name);
    const key = written === undefined ? name : `${name} ${written}`;
    return getOrCreate(Placeholder.known, key, () => new Placeholder(name, written));
  }

  accepts(value: string): boolean {
    if (this.name === '_locale' && !LOCALE.test(value)) return false;
    return this.requirement?.test(value) ?? false;
  }
}

export class SampleUrls {
  private readonly placeholders: Map<string, Placeholder>;
  /** The path, with a placeholder at each odd position. */
  private readonly parts: string[];

  constructor(private readonly route: Route) {
    const names = placeholdersOf(route.path);
    this.placeholders = new Map(names.map((name) => [name, Placeholder.of(route, name)]));
    this.parts = route.path.split(ANY_PLACEHOLDER);
  }

  /** URLs with ordinary values, and without the placeholders that may be left out. */
  typical(): string[] {
    const urls = [this.fill(this.parts)];
    for (const { name, typicalValues } of this.placeholders.values()) {
      for (const value of typicalValues) urls.push(this.fillOne(name, value));
    }
    return unique(urls.concat(this.shortened()));
  }

  /** URLs that one of the patterns matches because a placeholder spells one of its words. */
  aimedAt(aims: readonly Aim[]): string[] {
    if (this.placeholders.size === 0) return [];
    const [fixed = ''] = this.route.path.split('{');
    return aims
      .filter(({ start }) => start.startsWith(fixed) || fixed.startsWith(start))
      .flatMap((aim) => this.spelling(aim).filter((url) => aim.expression.test(url)));
  }

  /** With a word in one placeholder, and with each in the segment in which the pattern has it. */
  private spelling({ words, segments }: Aim): string[] {
    const urls: string[] = [];
    for (const placeholder of this.placeholders.values()) {
      for (const word of words) {
        if (placeholder.accepts(word)) urls.push(this.fillOne(placeholder.name, word));
      }
    }
    const aligned = new Map<string, string>();
    this.route.path.split('/').forEach((segment, index) => {
      const word = segments[index];
      const name = word && placeholdersOf(segment)[0];
      if (name) aligned.set(name, word);
    });
    const isAccepted = [...aligned].every(([name, word]) =>
      this.placeholders.get(name)?.accepts(word),
    );
    if (isAccepted) urls.push(this.fill(this.parts, (name) => aligned.get(name)));
    return urls;
  }

  private shortened(): string[] {
    const urls: string[] = [];
    for (let { path } = this.route; ;) {
      const [last, name = ''] = /[/.]\{(\w+)\}$/.exec(path) ?? [];
      if (!last || !(name in this.route.defaults)) return urls;
      path = path.slice(0, -last.length);
      urls.push(this.fill((path || '/').split(ANY_PLACEHOLDER)));
    }
  }

  private fillOne(chosen: string, value: string): string {
    return this.fill(this.parts, (name) => (name === chosen ? value : undefined));
  }

  private fill(parts: string[], valueOf?: (name: string) => string | undefined): string {
    const filled = parts.map((part, index) => {
      if (index % 2 === 0) return part;
      const name = part.startsWith('!') ? part.slice(1) : part;
      return valueOf?.(name) ?? this.placeholders.get(name)?.typicalValues[0] ?? `{${part}}`;
    });
    return filled.join('');
  }
}
