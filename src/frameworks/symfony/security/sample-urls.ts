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

export class SampleUrls {
  private readonly placeholders: string[];
  private readonly values: Map<string, string[]>;

  constructor(private readonly route: Route) {
    this.placeholders = placeholdersOf(route.path);
    this.values = new Map(this.placeholders.map((name) => [name, this.typicalValues(name)]));
  }

  /** URLs with ordinary values, and without the placeholders that may be left out. */
  typical(): string[] {
    const varied = [...this.values].flatMap(([name, values]) =>
      values.map((value) => this.fill(this.route.path, { [name]: value })),
    );
    return unique([this.fill(this.route.path, {}), ...varied, ...this.shortened()]);
  }

  /** URLs that a pattern matches because a placeholder spells one of its words. */
  aimedAt(pattern: string): string[] {
    const expression = compilePattern(pattern);
    if (!expression || this.placeholders.length === 0) return [];
    const { path } = this.route;
    const [fixed = ''] = path.split('{');
    const start = /^\^([\w/-]*)(?![?*{]|.*\|)/.exec(pattern)?.[1] ?? '';
    if (!start.startsWith(fixed) && !fixed.startsWith(start)) return [];

    const words = wordsOf(pattern);
    const single = this.placeholders.flatMap((name) => words.map((word) => ({ [name]: word })));
    const segments = pattern.split('/').map((segment) => wordsOf(segment)[0]);
    const aligned = path.split('/').flatMap((segment, index) => {
      const [name, word] = [placeholdersOf(segment)[0], segments[index]];
      return name && word ? [[name, word] as const] : [];
    });
    return [...single, Object.fromEntries(aligned)]
      .filter((values) => Object.entries(values).every(([name, it]) => this.accepts(name, it)))
      .map((values) => this.fill(path, values))
      .filter((url) => expression.test(url));
  }

  private requirement(name: string): RegExp | undefined {
    const written = requirementOf(this.route, name) ?? ANY_SEGMENT;
    return written.startsWith('Requirement::') ? undefined : compilePattern(`^(?:${written})$`);
  }

  private accepts(name: string, value: string): boolean {
    if (name === '_locale' && !LOCALE.test(value)) return false;
    return this.requirement(name)?.test(value) ?? false;
  }

  private typicalValues(name: string): string[] {
    const written = wordsOf(requirementOf(this.route, name) ?? '');
    const ordinary = name === '_locale' ? ['en', 'zq'] : TYPICAL;
    const accepted = (values: string[]) => values.filter((value) => this.accepts(name, value));
    const found = [...accepted(ordinary), ...accepted(written)];
    return found.length > 0 ? found : [RARE.find((value) => this.accepts(name, value)) ?? 'zq'];
  }

  private shortened(): string[] {
    const urls: string[] = [];
    for (let { path } = this.route; ;) {
      const [last, name = ''] = /[/.]\{(\w+)\}$/.exec(path) ?? [];
      if (!last || !(name in this.route.defaults)) return urls;
      path = path.slice(0, -last.length);
      urls.push(this.fill(path || '/', {}));
    }
  }

  private fill(path: string, values: Record<string, string>): string {
    return path.replace(
      /\{!?([^{}]+)\}/g,
      (written, name: string) => values[name] ?? this.values.get(name)?.[0] ?? written,
    );
  }
}
