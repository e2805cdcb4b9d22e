// Results that serve the other revision, the next run and a server after an edit, for as long as
// every question that they rest on has the same answer.

import { getOrCreate } from '../collections.js';
import type { Cache } from '../source/cache.js';
import { type Dependency, dependenciesOf, note, traced } from '../tracing.js';
import type { Codebase } from './codebase.js';
import { dependencyOn, digestOfData } from './dependencies.js';

/** For the base, for the head, and for the edit before. */
const MAX_VERSIONS = 3;

/** After the first two, each question and its answer in the order in which they were asked. */
type Version = [result: unknown, given: string, ...questionsAndAnswers: string[]];

export interface Work<Result> {
  /** Names the piece of work, in every revision alike. */
  key: string;
  /** What it is handed, as plain data. All else must be read through the codebase. */
  given?: unknown;
  /** Its result must survive JSON, and never be changed. */
  compute: () => Result;
  /** For questions that are not about the codebase alone. */
  ask?: (question: string) => Dependency;
}

/** The results of one kind of work, such as the summaries of functions. */
export class ResultTable {
  private readonly versions = new Map<string, Version[]>();
  private readonly changed = new Set<string>();

  constructor(
    private readonly name: string,
    private readonly cache: Cache | undefined,
  ) {}

  reuse<Result>(codebase: Codebase, work: Work<Result>): Result {
    const { key, compute, ask = (question) => dependencyOn(codebase, question) } = work;
    const given = work.given === undefined ? '' : digestOfData(work.given);
    const versions = this.versionsOf(key);
    const valid = versions.find((version) => version[1] === given && holds(version, ask));
    if (valid) return valid[0] as Result;

    const { value, trace } = traced(compute);
    note(trace);
    const dependencies = dependenciesOf(trace);
    // Even if it is not kept: answering notes unreadable files, as checking a kept result does.
    const version: Version = [value, given];
    for (const { question, answer } of dependencies) version.push(question, answer);
    if (dependencies.some(({ source }) => source !== codebase)) return value;
    this.versions.set(key, [version, ...versions.slice(0, MAX_VERSIONS - 1)]);
    this.changed.add(key);
    return value;
  }

  save(): void {
    for (const key of this.changed) {
      if (this.cache?.hasRoom)
        this.cache.set(this.name, key, JSON.stringify(this.versions.get(key)));
    }
    this.changed.clear();
  }

  private versionsOf(key: string): Version[] {
    return getOrCreate(this.versions, key, () => {
      const json = this.cache?.get(this.name, key);
      return json === undefined ? [] : (JSON.parse(json) as Version[]);
    });
  }
}

/** It stops at the first new answer, and so asks nothing that doing the work would not ask. */
function holds(version: Version, ask: (question: string) => Dependency): boolean {
  for (let index = 2; index < version.length; index += 2) {
    const dependency = ask(version[index] as string);
    note(dependency);
    if (dependency.answer !== version[index + 1]) return false;
  }
  return true;
}
