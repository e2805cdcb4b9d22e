// A file's digest as the cache holds it. A check needs every endpoint, but the notes of few classes.

import type { Derivation } from '../../model/derive.js';
import type { AttributeFault } from '../adapter.js';
import type { Component } from '../records.js';
import { SIGNAL } from './definitions.js';
import { type ClassDigest, digestFile, type FileDigest } from './digest.js';

type ClassSummary = [name: string, line: number, rest: Omit<ClassDigest, 'component'>];
type Summary = [classes: ClassSummary[], faults: AttributeFault[]];
type ClassDetails = Pick<Component, 'notes' | 'unevaluated' | 'methods'>;

class StoredComponent implements Component {
  constructor(
    readonly name: string,
    readonly file: string,
    readonly line: number,
    private readonly details: () => ClassDetails,
  ) {}

  get notes() {
    return this.details().notes;
  }

  get unevaluated() {
    return this.details().unevaluated;
  }

  get methods() {
    return this.details().methods;
  }
}

export const FILE_DIGEST: Derivation<FileDigest, Summary, ClassDetails[]> = {
  name: SIGNAL,
  compute: digestFile,
  summaryOf: ({ classes, faults }) => [
    classes.map(({ component, ...rest }) => [component.name, component.line, rest]),
    faults,
  ],
  detailsOf: ({ classes }) =>
    classes.map(({ component: { notes, unevaluated, methods } }) => ({
      notes,
      unevaluated,
      methods,
    })),
  restore: ([classes, faults], file, details) => ({
    classes: classes.map(([name, line, rest], index) => {
      const component = new StoredComponent(
        name,
        file,
        line,
        () => details()[index] as ClassDetails,
      );
      return Object.assign(rest, { component });
    }),
    faults,
  }),
};
