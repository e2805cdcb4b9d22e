import type { NameScope } from './facts.js';

const NOT_ASCII = /[\u0080-\uffff]/;
const RELATIVE_CLASS_NAMES = new Set(['self', 'static', 'parent']);

/** The key under which PHP compares class, function and method names: it folds ASCII letters only. */
export function foldCase(name: string): string {
  const lower = name.toLowerCase();
  if (lower === name || !NOT_ASCII.test(name)) return lower;
  return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

export function sameName(first: string, second: string): boolean {
  return (
    first === second || (first.length === second.length && foldCase(first) === foldCase(second))
  );
}

export function shortName(name: string): string {
  return name.slice(name.lastIndexOf('\\') + 1);
}

export function namespaceOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('\\')));
}

export function withoutLeadingBackslash(name: string): string {
  return name.startsWith('\\') ? name.slice(1) : name;
}

export function qualify(namespace: string, name: string): string {
  return namespace === '' ? name : `${namespace}\\${name}`;
}

export function isRelativeClassName(name: string): boolean {
  return RELATIVE_CLASS_NAMES.has(name);
}

/** The full name that a class name, as written, has in a scope. */
export function resolveClassName(written: string, scope: NameScope): string {
  if (written.startsWith('\\')) return written.slice(1);
  const separator = written.indexOf('\\');
  const first = separator < 0 ? written : written.slice(0, separator);
  const rest = written.slice(first.length);
  const folded = foldCase(first);
  if (rest === '' && isRelativeClassName(folded)) return folded;
  if (rest !== '' && folded === 'namespace') return qualify(scope.namespace, rest.slice(1));
  const imported = scope.imports.find(
    (candidate) => candidate.kind === 'class' && sameName(candidate.alias, first),
  );
  return imported ? imported.name + rest : qualify(scope.namespace, written);
}
