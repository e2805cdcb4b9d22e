import type { FileFacts } from '../php/facts.js';
import { Codebase } from './codebase.js';
import type { DeclarationKind, Sources } from './sources.js';

/** A name that was looked up, and the file and the content in which it was found. */
export type Lookup = [kind: DeclarationKind, name: string, answer: string];

export function answerTo(sources: Sources, kind: DeclarationKind, name: string): string {
  const file = sources.fileDeclaring(kind, name);
  return file === undefined ? '' : `${file} ${sources.content(file).id}`;
}

/**
 * The codebase as the work on one file sees it. It has its own classes, so nothing that is remembered for
 * them can hide a look-up. The file's facts are dropped with it, which keeps large projects small.
 */
export class FileView extends Codebase {
  readonly lookups: Lookup[] = [];
  private readonly facts: FileFacts;

  constructor(
    { sources, composer }: Codebase,
    private readonly file: string,
  ) {
    super(sources, composer);
    this.facts = sources.content(file).passingFactsAt('declarations');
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
