import { getInput } from '@actions/core';
import { posix } from 'node:path';
import { FAIL_ON, type FailOn } from '../config/severity.js';
import { GateError } from '../errors.js';

const COMMENT_MODES = ['auto', 'always', 'never'] as const;

/** Where the outcome goes. Read apart from the rest, so that other bad inputs get reported there. */
export interface ReportInputs {
  /** The one for the API comes first. */
  tokens: string[];
  comment: (typeof COMMENT_MODES)[number];
  status: boolean;
  suggestions: boolean;
  /** Empty for a project at the root that names none. */
  key: string;
}

export interface CheckInputs {
  workingDirectory: string;
  config: string | undefined;
  policy: string | undefined;
  base: string | undefined;
  failOn: FailOn;
  sarifFile: string | undefined;
}

export function readReportInputs(): ReportInputs {
  const tokens = [getInput('token'), getInput('workflow-token')].filter((token) => token !== '');
  const folder = workingDirectory();
  return {
    tokens: [...new Set(tokens)],
    comment: choice('comment', COMMENT_MODES, 'auto'),
    status: choice('status', ['true', 'false'], 'true') === 'true',
    suggestions: choice('suggestions', ['true', 'false'], 'false') === 'true',
    key: optional('key') ?? (folder === '.' ? '' : folder),
  };
}

export function readCheckInputs(): CheckInputs {
  return {
    workingDirectory: workingDirectory(),
    config: optionalPath('config'),
    policy: optionalPath('policy'),
    base: optional('base'),
    failOn: choice('fail-on', FAIL_ON, 'error'),
    sarifFile: optionalPath('sarif-file'),
  };
}

function workingDirectory(): string {
  return posix.normalize(optionalPath('working-directory') ?? '.').replace(/(?<=.)\/$/, '');
}

function optional(name: string): string | undefined {
  return getInput(name) || undefined;
}

function optionalPath(name: string): string | undefined {
  return optional(name)?.replaceAll('\\', '/');
}

function choice<Value extends string>(
  name: string,
  values: readonly Value[],
  fallback: NoInfer<Value>,
): Value {
  const given = optional(name) ?? fallback;
  const value = values.find((candidate) => candidate === given.toLowerCase());
  if (value === undefined) {
    throw new GateError(`The input \`${name}\` is \`${given}\`. Use one of: ${values.join(', ')}.`);
  }
  return value;
}
