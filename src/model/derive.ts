import type { FileFacts } from '../php/facts.js';
import { Codebase } from './codebase.js';
import type { DeclarationKind, Sources } from './sources.js';

/** Something that is worked out from the declarations in one file. */
export interface Derivation<Result> {
  /** One word that tells it from other derivations in the cache. */
  name: string;
  /** It may read that file and look names up, nothing else. The result must survive JSON. */
  compute: (codebase: Codebase, file: string) => Result;
}

/** A name that was looked up, and the file and the content in which it was found. */
type Lookup = [kind: DeclarationKind, name: string, answer: string];

interface Entry<Result> {
  file: string;
  lookups: Lookup[];
  result: Result;
}

/**
 * Derives a result from each file, or takes it from the other revision or an earlier run, provided
 * that every name that was looked up then still leads to the same code.
 */
export function deriveFromEach<Result>(
  codebase: Codebase,
  files: readonly string[],
  { name, compute }: Derivation<Result>,
): Result[] {
  const { sources } = codebase;
  const keyOf = (file: string) => `${sources.content(file).id}/${name}`;
  const known = files.map((file) => {
    const entry = sources.store.recall(keyOf(file)) as Entry<Result> | undefined;
    const holds = ([kind, name, answer]: Lookup) => answerTo(sources, kind, name) === answer;
    return entry?.file === file && entry.lookups.every(holds) ? entry : undefined;
  });

  codebase.readAhead(
    files.filter((_, index) => !known[index]),
    'declarations',
  );
  return files.map((file, index) => {
    const entry = known[index];
    if (entry) return entry.result;
    const view = new FileView(codebase, file);
    const result = compute(view, file);
    if (view.isReadable)
      sources.store.remember(keyOf(file), { file, lookups: view.lookups, result });
    return result;
  });
}

function answerTo(sources: Sources, kind: DeclarationKind, name: string): string {
  const file = sources.fileDeclaring(kind, name);
  return file === undefined ? '' : `${file} ${sources.content(file).id}`;
}

/**
 * The codebase as one derivation sees it. It has its own classes, so nothing that is remembered for
 * them can hide a look-up. The file's facts are dropped with it, which keeps large projects small.
 */
class FileView extends Codebase {
  readonly lookups: Lookup[] = [];
  private readonly facts: FileFacts;

  constructor(
    { sources, composer }: Codebase,
    private readonly file: string,
  ) {
    super(sources, composer);
    this.facts = sources.store.readOnce(sources.content(file), 'declarations');
    if (this.facts.error) sources.unreadable.set(file, this.facts.error);
  }

  get isReadable(): boolean {
    return !this.facts.error;
  }

  override declarations(file: string): FileFacts {
    return file === this.file ? this.facts : super.declarations(file);
  }

  protected override fileDeclaring(kind: DeclarationKind, name: string): string | undefined {
    this.lookups.push([kind, name, answerTo(this.sources, kind, name)]);
    return super.fileDeclaring(kind, name);
  }
}
