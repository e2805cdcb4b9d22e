import { groupBy } from '../../collections.js';
import type { ComponentMethod } from '../../frameworks/records.js';
import { inBatches } from '../../model/batches.js';
import type { Codebase } from '../../model/codebase.js';
import { shortSymbol } from '../../model/symbols.js';
import { exceptionLineage, mayExtend } from '../../model/usage/exceptions.js';
import { type Region, regionsInEach } from '../../model/regions.js';
import { mayThrowUnseen, type Thrown, uncaughtThrows } from '../../model/usage/throws.js';
import { foldCase, shortName, withoutLeadingBackslash } from '../../php/names.js';
import { distinct, type Rule, type Violation } from '../rule.js';
import { spellAttribute } from '../signal-syntax.js';

/** PHP raises these by itself, with no `throw` or call. */
const ENGINE_ERROR = /^(?:\w*Error|Throwable)$/i;

export const throwsMatch: Rule<'throws-match'> = {
  id: 'throws-match',
  summary: "A documented method's `#[Throws]` attributes name what it throws.",
  readsOnlyChanges: true,
  inspect({ revision: { catalogue, codebase }, files }) {
    const wanted = new Set(files);
    const methods = catalogue.components
      .flatMap((component) => component.methods)
      .filter(({ file }) => wanted.has(file));
    const byFile = Array.from(
      groupBy(methods, ({ file }) => file),
      ([file, methods]) => ({ file, methods }),
    );
    const found = new Map(inBatches(codebase, byFile, mismatchesByMethod));
    return distinct(methods.flatMap((method) => found.get(method) ?? []));
  },
};

function mismatchesByMethod(
  codebase: Codebase,
  files: readonly { file: string; methods: ComponentMethod[] }[],
): [ComponentMethod, Violation[]][] {
  const methodsByFile = new Map(files.map(({ file, methods }) => [file, methods]));
  const found = new Map<ComponentMethod, Violation[]>();
  for (const region of regionsInEach(codebase, [...methodsByFile.keys()])) {
    for (const method of methodsByFile.get(region.site.file) ?? []) {
      if (found.has(method) || !isBodyOf(method, region)) continue;
      found.set(method, mismatches(method, region));
    }
  }
  return [...found];
}

function isBodyOf({ name, line }: ComponentMethod, region: Region): boolean {
  return (
    region.kind === 'method' &&
    region.facts.line === line &&
    region.facts.name === name &&
    region.facts.body !== undefined
  );
}

function mismatches(
  { file, line, notes, unevaluated }: ComponentMethod,
  region: Region,
): Violation[] {
  const exceptions = notes.throws.map(({ exception }) => exception);
  if (exceptions.some((exception) => unevaluated.includes(exception))) return [];
  const documented = exceptions.map(withoutLeadingBackslash);
  const thrown = uncaughtThrows(region);
  const { symbol, site } = region;
  const method = `\`${shortSymbol(symbol)}()\``;

  const missing = thrown
    .filter((one) => !documented.some((name) => covers(name, one, site.codebase)))
    .map((one): Violation => {
      const suggestion = spellAttribute('Throws', `\\${one.name}::class`, site.names);
      const message = `${method} throws \`${shortName(one.name)}\`, which is not documented.`;
      const help = `Add \`${suggestion}\` above the method.`;
      return { symbol, target: one.name, file, line: one.line, message, help };
    });
  const stale = (mayThrowUnseen(region) ? [] : documented)
    .filter((name) => !ENGINE_ERROR.test(name))
    .filter((name) => !thrown.some((one) => covers(name, one, site.codebase)))
    .map((target): Violation => {
      const message = `${method} is documented as throwing \`${shortName(target)}\`, which it cannot.`;
      const help = 'Remove that `#[Throws]`, or name the exception that is really thrown.';
      return { symbol, target, file, line, message, help, variant: 'stale' };
    });
  return [...missing, ...stale];
}

/** The attribute takes any string, and a name without its namespace is clear enough. */
function covers(documented: string, { name, isExact }: Thrown, codebase: Codebase): boolean {
  const lineage = exceptionLineage(name, codebase);
  return (
    mayExtend(lineage, documented) ||
    (!codebase.findClass(documented) && foldCase(documented) === foldCase(shortName(name))) ||
    (!isExact && exceptionLineage(documented, codebase).names.has(foldCase(name)))
  );
}
