// Configuration files: finding them, and reading YAML.

import { posix } from 'node:path';
import { isRecord } from '../../../collections.js';
import { type DataDocument, DocumentError, type KeyPath } from '../../../config/document.js';
import { decodeText } from '../../../config/text.js';
import { parseXml, type XmlElement } from '../../../config/xml.js';
import { lineIn } from '../../../config/yaml-outline.js';
import { parseYamlText, type YamlDocument } from '../../../config/yaml.js';
import type { Codebase } from '../../../model/codebase.js';
import { constantValue } from '../../../model/evaluate.js';
import { findConstant } from '../../../model/members.js';
import { pathMatcher } from '../../../source/patterns.js';
import { projectClass } from '../../../model/project-code.js';
import { dataOf, ENVIRONMENT } from '../values.js';
import { toStrictYaml } from './lenient-yaml.js';

/** What `!php/const` leaves. */
const CONSTANT = /^\\?((?:\w+\\)+\w+)::([A-Z][A-Z\d_]*)$/;

export interface Place {
  file: string;
  line: number;
}

export function recordOf(data: unknown): Record<string, unknown> {
  return isRecord(data) ? data : {};
}

export function isGlob(pattern: string): boolean {
  return /[*?{[]/.test(pattern);
}

/** Symfony writes `{routes}` for a name that may be missing. */
export function plainPath(path: string): string {
  return posix.normalize(path.replace(/\{([\w.-]+)\}/g, '$1')).replace(/(?<=.)\/$/, '');
}

/** The files at or below a path or a glob, sorted. */
export function filesAt(codebase: Codebase, pattern: string): string[] {
  const { snapshot, vendor } = codebase;
  const segments = pattern.split('/');
  const wild = segments.findIndex(isGlob);
  const folder = wild < 0 ? pattern : segments.slice(0, wild).join('/');
  if (wild < 0) return snapshot.list(folder).filter((file) => !vendor.contains(file));
  const compute = () => snapshot.candidates(folder).filter(pathMatcher([pattern]));
  // A warm run then need not load the library that matches globs.
  return codebase
    .results('glob')
    .reuse(codebase, { key: pattern, compute })
    .filter((file) => !vendor.contains(file) && snapshot.kindOf(file));
}

/** For a search by pattern. Bytes that cannot be decoded are reported once the file is parsed. */
export function textIn({ snapshot }: Codebase, file: string): string {
  const bytes = snapshot.read(file) ?? Buffer.alloc(0);
  try {
    return decodeText(bytes, file);
  } catch {
    return bytes.toString();
  }
}

/** A file that cannot be parsed is noted as unreadable. */
export function readYaml(codebase: Codebase, file: string): DataDocument | undefined {
  if (!codebase.snapshot.isFile(file)) return undefined;
  return unlessBroken(codebase, file, () => {
    const { data, lines, hasConstants } = parseOnce(codebase, file);
    const lineOf = (path: KeyPath) => lineIn(lines, path);
    return { file, data: hasConstants ? withConstants(data, codebase) : data, lineOf };
  });
}

/** As `readYaml`. Gives the root element. */
export function readXml(codebase: Codebase, file: string): XmlElement | undefined {
  const bytes = codebase.snapshot.read(file);
  return bytes && unlessBroken(codebase, file, () => parseXml(decodeText(bytes, file), file));
}

function unlessBroken<Result>(codebase: Codebase, file: string, read: () => Result) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof DocumentError)) throw error;
    codebase.unreadable.set(file, { message: error.problem, line: error.line });
    return undefined;
  }
}

/** It serves the other revision and the next run, so it is plain data. */
function parseOnce(codebase: Codebase, file: string) {
  const compute = () => {
    const text = decodeText(codebase.snapshot.read(file) ?? Buffer.alloc(0), file);
    const { data, lines } = parseAsSymfony(text, file);
    return { data, lines: lines(), hasConstants: text.includes('!php/const') };
  };
  return codebase.results('yaml').reuse(codebase, { key: file, compute });
}

function parseAsSymfony(text: string, file: string): YamlDocument {
  try {
    return parseYamlText(text, file);
  } catch {
    return parseYamlText(toStrictYaml(text), file);
  }
}

export function mapTexts(data: unknown, change: (text: string) => unknown): unknown {
  if (typeof data === 'string') return change(data);
  if (Array.isArray(data)) return data.map((item) => mapTexts(item, change));
  if (!isRecord(data)) return data;
  return Object.fromEntries(Object.entries(data).map(([key, it]) => [key, mapTexts(it, change)]));
}

function withConstants(data: unknown, codebase: Codebase): unknown {
  return mapTexts(data, (text) => {
    const [, className, name] = CONSTANT.exec(text) ?? [];
    if (!className || !name) return text;
    if (className.startsWith('Symfony\\')) return name.replace(/^METHOD_/, '');
    const phpClass = projectClass(codebase, className);
    const constant = phpClass && findConstant(phpClass, name);
    const value = constant && constantValue(constant);
    return value === undefined ? `%${text}%` : dataOf(value);
  });
}

/** The entries of a file, with those under `when@prod` in their place, and where each stands. */
export function entriesOf({
  data,
}: DataDocument): { key: string; path: string[]; data: unknown }[] {
  return Object.entries(recordOf(data)).flatMap(([key, value]) => {
    if (!key.startsWith('when@')) return { key, path: [key], data: value };
    if (key !== `when@${ENVIRONMENT}`) return [];
    return Object.entries(recordOf(value)).map(([inner, item]) => ({
      key: inner,
      path: [key, inner],
      data: item,
    }));
  });
}

/** Maps are merged key by key. Any other later value takes the place of the earlier one. */
export function mergeData(earlier: unknown, later: unknown): unknown {
  if (!isRecord(earlier) || !isRecord(later)) return later;
  const merged = Object.entries(later).map(([key, it]) => [key, mergeData(earlier[key], it)]);
  return { ...earlier, ...Object.fromEntries(merged) };
}
