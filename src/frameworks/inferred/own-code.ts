import { memoize } from '../../collections.js';
import { Codebase, type PhpClass } from '../../model/codebase.js';
import { type DeclarationKind, Sources } from '../../model/sources.js';

const FRAMEWORK_CLASS = /^(?:Illuminate|Symfony|Doctrine|Livewire|Psr)\\/;

/** Installed packages are out of sight, so that `composer install` changes no record. */
class OwnCode extends Codebase {
  protected override fileDeclaring(kind: DeclarationKind, name: string): string | undefined {
    const file = FRAMEWORK_CLASS.test(name) ? undefined : super.fileDeclaring(kind, name);
    return file === undefined || this.vendor.contains(file) ? undefined : file;
  }
}

/**
 * The code as inference reads it. It has its own list of unreadable files: a broken file that only
 * inference opens must fail neither a rule nor a command.
 */
export const ownCodeOf = memoize(({ sources, composer }: Codebase): Codebase => {
  const { snapshot, files, vendor, store } = sources;
  return new OwnCode(new Sources(snapshot, files, vendor, store), composer);
});

/** A codebase in which searches find only some files. Names are still looked up in all. */
export class Excerpt extends OwnCode {
  constructor(
    { sources, composer }: Codebase,
    private readonly chosen: readonly string[],
  ) {
    super(sources, composer);
  }

  override filesThatMayMatter(sign: RegExp): string[] {
    return this.chosen.filter((file) => this.content(file).mayMatter(sign));
  }

  override allClasses(): PhpClass[] {
    return this.chosen.flatMap((file) => this.classesIn(file));
  }
}
