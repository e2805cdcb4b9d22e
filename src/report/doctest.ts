import { groupBy } from '../collections.js';
import type { Outcome } from '../doctest/index.js';
import { plural } from '../spelling.js';
import { textDocument } from './escape.js';
import { element, xmlDocument } from './xml.js';

const RENDERERS = { text: asText, junit: asJunit };

export type DoctestFormat = keyof typeof RENDERERS;

export const DOCTEST_FORMATS = Object.keys(RENDERERS) as readonly DoctestFormat[];

export function renderDoctests(format: DoctestFormat, outcomes: Outcome[]): string {
  return RENDERERS[format](outcomes);
}

function howMany(outcomes: Outcome[], wanted: Outcome['status']): number {
  return outcomes.filter(({ status }) => status === wanted).length;
}

function asText(outcomes: Outcome[]): string {
  const failures = outcomes.flatMap(({ symbol, file, failure }) => {
    if (!failure) return [];
    const { line, message, origin, output } = failure;
    const printed = output.trim() === '' ? [] : output.trimEnd().split(/\r?\n/);
    const details = [
      ...message.split(/\r?\n/),
      ...(origin ? [`at ${origin}`] : []),
      ...printed.map((text) => `| ${text}`),
    ];
    return [`${file}:${line}: ${symbol}`, ...details.map((text) => `  ${text}`), ''];
  });
  const totals = (['passed', 'failed', 'ignored'] as const).map(
    (status) => `${howMany(outcomes, status)} ${status}`,
  );
  return textDocument([...failures, `${plural(outcomes.length, 'example')}: ${totals.join(', ')}`]);
}

/** A suite for each file. */
function asJunit(outcomes: Outcome[]): string {
  const totals = (name: string, some: Outcome[]) => ({
    name,
    tests: some.length,
    failures: howMany(some, 'failed'),
    errors: 0,
    skipped: howMany(some, 'ignored'),
  });
  const suites = [...groupBy(outcomes, ({ file }) => file)].flatMap(([file, some]) =>
    element('testsuite', totals(file, some), some.flatMap(testCase)),
  );
  return xmlDocument(element('testsuites', totals('signal-gate doctest', outcomes), suites));
}

function testCase({ symbol, file, line, status, failure }: Outcome): string[] {
  const name = `${symbol} (${file}:${line})`;
  const attributes = { name, classname: symbol, file, line: failure?.line ?? line };
  if (!failure)
    return element('testcase', attributes, status === 'ignored' ? element('skipped', {}) : []);
  const { message, origin, output } = failure;
  const details = `${file}:${failure.line}: ${message}${origin ? ` (at ${origin})` : ''}`;
  return element('testcase', attributes, [
    ...element('failure', { message }, details),
    ...(output === '' ? [] : element('system-out', {}, output)),
  ]);
}
