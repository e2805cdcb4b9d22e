import { argumentFor } from '../../model/attributes.js';
import { evaluate } from '../../model/evaluate.js';
import type { Site } from '../../model/site.js';
import { isKind, itemsOf, toText } from '../../model/value.js';
import type { AttributeFacts, Declaration } from '../../php/facts.js';
import { parameterPosition, type SignalAttribute, signalAttribute } from './definitions.js';

/** One of Signal's attributes. An argument that cannot be evaluated reads as its source text. */
export class Annotation {
  constructor(
    readonly kind: SignalAttribute,
    readonly facts: AttributeFacts,
    private readonly reader: AttributeReader,
  ) {}

  argument(name: string) {
    return argumentFor(this.facts.arguments, name, parameterPosition(this.kind, name));
  }

  text(name: string, fallback = ''): string {
    const argument = this.argument(name);
    if (!argument) return fallback;
    return toText(evaluate(argument.value, this.reader.site)) ?? this.keep(argument.source);
  }

  integer(name: string, fallback: number): number | string {
    const text = this.text(name, String(fallback));
    return /^-?\d+$/.test(text) ? Number(text) : text;
  }

  list(name: string): string[] {
    const argument = this.argument(name);
    if (!argument) return [];
    const value = evaluate(argument.value, this.reader.site);
    const texts = itemsOf(value).map(toText);
    const isKnown = isKind(value, 'array') && texts.every((text) => text !== undefined);
    return isKnown ? texts : [this.keep(argument.source)];
  }

  private keep(source: string): string {
    if (!this.reader.unevaluated.includes(source)) this.reader.unevaluated.push(source);
    return source;
  }
}

/** Signal's attributes on one class or method. */
export class AttributeReader {
  readonly unevaluated: string[] = [];
  private readonly annotations: Annotation[] = [];

  constructor(
    { attributes }: Declaration,
    readonly site: Site,
  ) {
    for (const facts of attributes) {
      const kind = signalAttribute(facts.name);
      if (kind) this.annotations.push(new Annotation(kind, facts, this));
    }
  }

  all(kind: SignalAttribute): Annotation[] {
    return this.annotations.filter((annotation) => annotation.kind === kind);
  }

  first(kind: SignalAttribute): Annotation | undefined {
    return this.annotations.find((annotation) => annotation.kind === kind);
  }
}

export function hasSignalAttribute({ attributes }: Declaration): boolean {
  return attributes.some(({ name }) => signalAttribute(name));
}

export function carries({ attributes }: Declaration, kind: SignalAttribute): boolean {
  return attributes.some(({ name }) => signalAttribute(name) === kind);
}
