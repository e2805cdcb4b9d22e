// The questions that results rest on, and one revision's answers to them.

import { hash } from 'node:crypto';
import { memoize } from '../collections.js';
import { type Dependency, note, untraced } from '../tracing.js';
import type { Codebase } from './codebase.js';

/** Gives a text that changes whenever what was learnt about the subject does. */
type Answerer = (codebase: Codebase, subject: string) => string;

const answerers = new Map<string, Answerer>();

export function digestOf(text: string): string {
  return hash('sha1', text, 'base64');
}

class RevisionQuestion implements Dependency {
  notedIn = 0;
  private known?: string;

  constructor(
    readonly source: Codebase,
    readonly question: string,
  ) {}

  /** Most questions are noted by work that nobody reuses, and are never answered. */
  get answer(): string {
    return (this.known ??= untraced(() => {
      const gap = this.question.indexOf(' ');
      const answerer = answerers.get(this.question.slice(0, gap)) as Answerer;
      return answerer(this.source, this.question.slice(gap + 1));
    }));
  }
}

export function dependencyOn(codebase: Codebase, question: string): Dependency {
  let dependency = codebase.dependencies.get(question);
  if (!dependency) {
    dependency = new RevisionQuestion(codebase, question);
    codebase.dependencies.set(question, dependency);
  }
  return dependency;
}

/** `kind` is one word. The result says that the running computation rests on the answer. */
export function defineQuestion(kind: string, answerer: Answerer) {
  answerers.set(kind, answerer);
  return (codebase: Codebase, subject = ''): Dependency => {
    const dependency = dependencyOn(codebase, `${kind} ${subject}`);
    note(dependency);
    return dependency;
  };
}

/** A memo whose users rest on its value, and not on how that was found. */
export function memoizeByValue<Value>(
  kind: string,
  compute: (codebase: Codebase) => Value,
): (codebase: Codebase) => Value {
  const valueIn = memoize((codebase: Codebase) => untraced(() => compute(codebase)));
  const restOn = defineQuestion(kind, (codebase) => digestOfData(valueIn(codebase)));
  return (codebase) => {
    restOn(codebase);
    return valueIn(codebase);
  };
}

export function digestOfData(data: unknown): string {
  const plain = (_: string, value: unknown) => {
    if (value instanceof Map || value instanceof Set) return Array.from<unknown>(value);
    return typeof value === 'bigint' ? `${value}n` : value;
  };
  return digestOf(JSON.stringify([data], plain));
}
