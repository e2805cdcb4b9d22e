// What the route loader could not read, in words for the report.

import { unique, uniqueBy } from '../../../collections.js';
import type { Codebase } from '../../../model/codebase.js';
import type { Gap } from '../../records.js';
import { type Place, textIn } from '../config/files.js';

const MAX_NAMED = 5;

/** The methods that stand in the place of routes give an empty list. */
export class RouteGaps {
  /** Some of the project's own configuration is unread. */
  mayHideImports = false;
  private readonly gaps: Gap[] = [];
  private readonly packages: (Place & { name: string })[] = [];

  all(): Gap[] {
    const [first] = this.packages;
    // One line is enough for them all, since none of them is the project's to mend.
    const names = listed(unique(this.packages.map(({ name }) => `\`${name}\``)));
    const ofPackages = first
      ? [
          gapAt(
            first,
            'route-file',
            `The routes that come from ${names} are not checked: their source is a package or a loader that cannot be followed.`,
            'Cover their paths with a rule in `access_control`.',
          ),
        ]
      : [];
    return uniqueBy(
      [...this.gaps, ...ofPackages],
      ({ file, line, message }) => `${file}:${line} ${message}`,
    );
  }

  unreadable(place: Place, cause: string): [] {
    this.mayHideImports = true;
    return this.add(
      place,
      'route-file',
      `${cause}, so its routes are not checked.`,
      'Make it a plain file that Symfony can load.',
    );
  }

  unknownCode(place: Place): [] {
    this.mayHideImports = true;
    return this.add(
      place,
      'setup-call',
      'Routes are declared here from what only the running application knows, and are not checked.',
      'Declare them from values that the source spells out, or with `#[Route]`.',
    );
  }

  missing(resource: string, place: Place): [] {
    return this.add(
      place,
      'route-file',
      `The import \`${resource}\` names no file of the project, so its routes are not checked.`,
      'Commit that file, or remove the import.',
    );
  }

  fromPackage(name: string, { file, line }: Place): [] {
    this.packages.push({ name, file, line });
    return [];
  }

  /** A loader may import the project's controllers too. */
  fromLoader(name: string, place: Place): [] {
    this.mayHideImports = true;
    return this.fromPackage(name, place);
  }

  unloadedFile(codebase: Codebase, file: string): void {
    if (!/^[^#\n]*(?:\b(?:path|resource)\b|->(?:add|import)\()/m.test(textIn(codebase, file)))
      return;
    this.add(
      { file, line: 1 },
      'route-file',
      'The kernel does not load this route file, so its routes are left out.',
      "Import it, or delete it if it is not used. Symfony's own kernel loads only `.yaml` and `.php` files.",
    );
  }

  unimported(files: string[]): void {
    const [file] = files;
    if (file === undefined) return;
    this.add(
      { file, line: 1 },
      'route-file',
      `No route file imports the #[Route] attributes in ${listed(files)}, so they are left out.`,
      'Import their folder in config/routes.yaml.',
    );
  }

  private add(place: Place, kind: Gap['kind'], message: string, remedy: string): [] {
    this.gaps.push(gapAt(place, kind, message, remedy));
    return [];
  }
}

function gapAt({ file, line }: Place, kind: Gap['kind'], message: string, remedy: string): Gap {
  return { kind, file, line, message, remedy };
}

export function listed(names: string[]): string {
  const more = names.length - MAX_NAMED;
  return names.slice(0, MAX_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
