import { isDeepStrictEqual } from 'node:util';
import { unique } from '../collections.js';
import { affectedBy } from '../frameworks/inferred/affected.js';
import { isInferring } from '../frameworks/inferred/index.js';
import { Inference } from '../frameworks/inferred/inference.js';
import { shownAmong, validatedClass } from '../frameworks/inferred/input/classes.js';
import { mergeComponents } from '../frameworks/inferred/merge.js';
import {
  type DocumentedComponent,
  type DocumentedMethod,
  withoutBlanks,
} from '../frameworks/inferred/records.js';
import type { Revision } from '../frameworks/revision.js';
import { memberSymbol } from '../model/symbols.js';
import { foldCase } from '../php/names.js';
import type { Comparison } from './comparison.js';
import type { Entry } from './symbol-records.js';

/**
 * The inferred records that may differ, for the base and the head. The head decides for both
 * whether to infer, so that turning it on or off is no change.
 */
export function inferredEntries(comparison: Comparison): [Entry[], Entry[]] {
  const { base, head, changedFiles, replacedFiles } = comparison;
  if (!isInferring(head)) return [[], []];
  const [before, after] = [new Inference(base), new Inference(head)];
  const affected = affectedBy(
    { inference: before, files: replacedFiles },
    { inference: after, files: changedFiles },
  );
  // A form request that cannot be read has not lost its rules.
  const isWhole = changedFiles.every(
    (file) => !head.codebase.declarations(file).error && !head.codebase.unreadable.has(file),
  );

  const entriesIn = (revision: Revision, inference: Inference) => {
    const { code } = inference;
    const classes = unique(affected.classes.flatMap((name) => code.findClass(name) ?? [])).filter(
      ({ file }) => code.isInput(file),
    );
    const inferred = [
      ...inference.components(classes),
      ...(affected.includesTasks ? inference.commandsWithoutClass() : []),
    ];
    const names = new Set(affected.classes.map(foldCase));
    const declared = revision.catalogue.components.filter(({ name }) => names.has(foldCase(name)));
    const entries = [
      ...mergeComponents(declared, inferred).flatMap(entriesOf),
      ...inference.closures().map((closure) => entryOf('endpoint', closure.name, closure)),
    ];
    return {
      entries: entries.filter(({ subject }) => isWhole || subject === 'class'),
      validated: isWhole ? classes.flatMap(validatedClass) : [],
    };
  };
  const [old, now] = [entriesIn(base, before), entriesIn(head, after)];
  const untold = new Set([...untoldClasses(old, now), ...untoldClasses(now, old)]);
  const all = ({ entries, validated }: Records) => [
    ...entries,
    ...validated
      .filter(({ name }) => untold.has(name))
      .map((found) => entryOf('class', found.name, found)),
  ];
  return [all(old), all(now)];
}

interface Records {
  entries: Entry[];
  validated: DocumentedMethod[];
}

/** The classes with a rule that the other revision lacks, and that no handler shows. */
function untoldClasses({ entries, validated }: Records, other: Records): string[] {
  const isShown = shownAmong(entries.flatMap(({ record }) => record.validates ?? []));
  return validated
    .filter(({ name, notes }) => {
      const others = other.validated.find((one) => one.name === name)?.notes.validates ?? [];
      return notes.validates.some(
        (field) => !isShown(field) && !others.some((one) => isDeepStrictEqual(one, field)),
      );
    })
    .map(({ name }) => name);
}

function entriesOf(component: DocumentedComponent): Entry[] {
  const { name, notes, methods } = component;
  const own = entryOf('class', name, component);
  // A controller's endpoints tell that it came or went.
  if (notes.inferred && notes.type === 'controller') own.record = {};
  return [
    own,
    ...methods.map((method) => entryOf('method', memberSymbol(name, method.name), method)),
  ];
}

function entryOf(
  subject: Entry['subject'],
  symbol: string,
  { file, line, notes }: DocumentedComponent | DocumentedMethod,
): Entry {
  const { inferred, inferred_notes: added = [], ...all } = notes;
  // The endpoints already tell an inferred route.
  const isTold = inferred ?? added.includes('route');
  const said = isTold ? { ...all, route: null } : all;
  if (!inferred)
    return {
      subject,
      symbol,
      file,
      line,
      record: { ...said, ...withoutBlanks({ inferred_notes: added }) },
    };
  const record = withoutBlanks(said);
  return {
    subject,
    symbol,
    file,
    line,
    record: Object.keys(record).length > 0 ? { ...record, inferred } : {},
  };
}

export function addEntries(entries: Map<string, Entry>, more: Entry[]): Map<string, Entry> {
  for (const entry of more) {
    const known = entries.get(foldCase(entry.symbol));
    if (known) Object.assign(known.record, entry.record);
    else entries.set(foldCase(entry.symbol), entry);
  }
  return entries;
}
