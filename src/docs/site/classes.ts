import { groupBy, sortedBy } from '../../collections.js';
import { documentationOf } from '../../frameworks/inferred/index.js';
import type { DocumentedComponent } from '../../frameworks/inferred/records.js';
import type { Revision } from '../../frameworks/revision.js';
import type { PhpClass } from '../../model/codebase.js';
import type { NameScope } from '../../php/facts.js';
import { foldCase, resolveClassName, shortName, withoutLeadingBackslash } from '../../php/names.js';

/**
 * The classes that have a page: those of the inputs. Installed packages are never asked, so that
 * the site is the same before and after `composer install`.
 */
export class Classes {
  readonly all: PhpClass[];
  private readonly byName: Map<string, PhpClass[]>;
  private readonly byShortName: Map<string, PhpClass[]>;
  private readonly components: Map<string, DocumentedComponent[]>;

  constructor(revision: Revision) {
    this.all = sortedBy(
      revision.codebase.allClasses(),
      ({ name }) => foldCase(name),
      ({ name }) => name,
    );
    this.byName = groupBy(this.all, ({ name }) => foldCase(name));
    this.byShortName = groupBy(this.all, ({ name }) => shortName(name));
    this.components = groupBy(documentationOf(revision).components, ({ name }) => name);
  }

  named(name: string): PhpClass | undefined {
    const found = this.byName.get(foldCase(withoutLeadingBackslash(name)));
    return found?.find((candidate) => candidate.name === name) ?? found?.[0];
  }

  /** The class that a string in an attribute or a docblock means, where names are often short. */
  meantBy(text: string, scope?: NameScope): PhpClass | undefined {
    const inScope = scope && resolveClassName(text, scope);
    const isImported = scope?.imports.some(({ alias }) => alias === text);
    const alike = isImported ? undefined : this.byShortName.get(text);
    return (
      this.named(inScope ?? text) ??
      this.named(text) ??
      (alike?.length === 1 ? alike[0] : undefined)
    );
  }

  componentOf({ name, file }: PhpClass): DocumentedComponent | undefined {
    return this.components.get(name)?.find((component) => component.file === file);
  }

  /** Its traits, parents and interfaces in the project, at any distance, nearest first. */
  sourcesOf(phpClass: PhpClass): PhpClass[] {
    const found = new Set([phpClass]);
    for (const { traits, parent, interfaces } of found) {
      for (const { name } of [...traits, ...(parent ? [parent] : []), ...interfaces]) {
        const source = this.named(name);
        if (source) found.add(source);
      }
    }
    return [...found].slice(1);
  }
}
