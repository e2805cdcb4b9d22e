import { unique } from '../collections.js';
import { affectedBy } from '../frameworks/inferred/affected.js';
import { isInferring } from '../frameworks/inferred/index.js';
import { Inference } from '../frameworks/inferred/inference.js';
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
    const classes = unique(affected.classes.flatMap((name) => code.findClass(name) ?? []));
    const inferred = [
      ...inference.components(classes.filter(({ file }) => code.isInput(file))),
      ...(affected.includesTasks ? inference.commandsWithoutClass() : []),
    ];
    const names = new Set(affected.classes.map(foldCase));
    const declared = revision.catalogue.components.filter(({ name }) => names.has(foldCase(name)));
    const entries = [
      ...mergeComponents(declared, inferred).flatMap(entriesOf),
      ...inference.closures().map((closure) => entryOf('endpoint', closure.name, closure)),
    ];
    return entries.filter(({ subject }) => isWhole || subject === 'class');
  };
  return [entriesIn(base, before), entriesIn(head, after)];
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
