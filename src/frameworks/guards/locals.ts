import { unique } from '../../collections.js';
import type { Value } from '../../model/value.js';
import type { Expression } from '../../php/syntax.js';
import type { Passed } from './path.js';

export interface Local {
  value: Value | undefined;
  class: string | undefined;
  /** The handler's parameters that it was taken from. */
  subjects: readonly string[];
  isUser: boolean;
  isFromHelper: boolean;
  /** The call whose result it holds. */
  origin: Expression | undefined;
  /** The checks that passed if it is true, and if it is false. */
  ifTrue: readonly Passed[];
  ifFalse: readonly Passed[];
}

/** Every local starts from this, so that all have one shape, which V8 copies fastest. */
export const UNKNOWN_LOCAL: Local = {
  value: undefined,
  class: undefined,
  subjects: [],
  isUser: false,
  isFromHelper: false,
  origin: undefined,
  ifTrue: [],
  ifFalse: [],
};

/** What is known of the variables: a chain of assignments, which the ways through a body share. */
export class Locals {
  static readonly NONE = new Locals(undefined, '', undefined, 0);

  private constructor(
    private readonly earlier: Locals | undefined,
    private readonly name: string,
    private readonly local: Local | undefined,
    private readonly length: number,
  ) {}

  get(name: string): Local | undefined {
    if (this.name === name) return this.local;
    let link = this.earlier;
    while (link && link.name !== name) link = link.earlier;
    return link?.local;
  }

  with(name: string, local: Local | undefined): Locals {
    return new Locals(this, name, local, this.length + 1);
  }

  /** What holds after two ways meet. */
  static join(first: Locals, second: Locals): Locals {
    if (first === second) return first;
    const assigned = new Set<string>();
    let [left, right] = [first, second];
    while (left !== right) {
      const longer = left.length >= right.length ? left : right;
      assigned.add(longer.name);
      if (longer === left) left = longer.earlier ?? Locals.NONE;
      else right = longer.earlier ?? Locals.NONE;
    }
    let joined = left;
    for (const name of assigned)
      joined = joined.with(name, either(first.get(name), second.get(name)));
    return joined;
  }
}

function either(first: Local | undefined, second: Local | undefined): Local | undefined {
  if (first === second) return first;
  return {
    ...UNKNOWN_LOCAL,
    subjects: unique([...(first?.subjects ?? []), ...(second?.subjects ?? [])]),
    isUser: first?.isUser === true && second?.isUser === true,
  };
}
