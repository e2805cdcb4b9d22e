/** What one comparison of two declarations finds. */
export interface Difference {
  /** A `risk` breaks only some uses, or is a break that the source cannot confirm. */
  impact: 'break' | 'risk' | 'addition' | 'deprecation';
  /** Ends a sentence that starts with the symbol: `was removed`. */
  what: string;
  help: string;
  /** The class that cannot be found, and that decides whether this is a break. */
  dependsOn?: string;
  /** The parameter or the supertype that it concerns. */
  target?: string;
  /** The symbol, or for a supertype the target, is gone, and the base had it deprecated. */
  removesDeprecated?: boolean;
}

export interface ApiChange extends Difference {
  symbol: string;
  isCallable?: boolean;
  /** In the head, unless the file is gone. */
  file: string;
  line: number;
  signatures?: { before: string; after: string | null };
  id?: string;
  /** The ids of changes that explain this one, such as the same change in a parent. */
  followsFrom?: string[];
}

export const ADDITION: Difference = { impact: 'addition', what: 'was added', help: '' };
export const DEPRECATION: Difference = { impact: 'deprecation', what: 'is deprecated', help: '' };

export const UNDO = 'Undo that, or leave it for a major release.';
export const DEPRECATE_FIRST = 'Keep it and mark it `@deprecated` until the next major release.';

export function breaking(what: string, help = UNDO, target?: string): Difference {
  return { impact: 'break', what, help, target };
}

export function risky(what: string, help: string, target?: string): Difference {
  return { impact: 'risk', what, help, target };
}

/** It stays a break only if no class that cannot be found could make up for it. */
export function unlessUnknown(difference: Difference, unknown: string | undefined): Difference {
  if (unknown === undefined) return difference;
  return {
    ...difference,
    impact: 'risk',
    dependsOn: unknown,
    help: 'Look at that class. If it is in a package, run `composer install` before the check.',
  };
}

/** Leaves each change only where it arises, not in every class that inherits it. */
export function withoutConsequences(changes: ApiChange[]): ApiChange[] {
  const ids = new Set(changes.map(({ id }) => id));
  return changes.filter(({ followsFrom = [] }) => !followsFrom.some((id) => ids.has(id)));
}

/** With short class names, unless only the namespaces differ. */
export function signatureChange<Declared>(
  old: Declared,
  now: Declared | undefined,
  print: (declared: Declared, style: { shortNames: boolean }) => string,
): ApiChange['signatures'] {
  const [short, full] = [true, false].map((shortNames) => ({
    before: print(old, { shortNames }),
    after: now ? print(now, { shortNames }) : null,
  }));
  return [short, full].find((texts) => texts && texts.before !== texts.after);
}
