import * as core from '@actions/core';
import type { CheckResult } from '../policy/result.js';
import { selectAnnotations } from '../report/annotations.js';
import { logSafe } from '../report/escape.js';
import { withoutTokens } from './checkout/credentials.js';

const OWN_ANNOTATION = { title: 'Signal Gate' };

/** The job's log. No text that goes through it can issue a workflow command or show a token. */
export class Log {
  constructor(private readonly tokens: string[]) {}

  info(text: string): void {
    core.info(this.#clean(text));
  }

  notice(text: string): void {
    core.notice(this.#clean(text), OWN_ANNOTATION);
  }

  warning(text: string): void {
    core.warning(this.#clean(text), OWN_ANNOTATION);
  }

  fail(text: string): void {
    core.setFailed(this.#clean(text));
  }

  annotate(result: CheckResult): void {
    for (const { level, title, message, file, line } of selectAnnotations(result)) {
      core[level](this.#clean(message), { title, file, startLine: line });
    }
  }

  #clean(text: string): string {
    return logSafe(withoutTokens(text, this.tokens));
  }
}
