import { expect, it } from 'vitest';
import { isUpToDate } from '../../src/docs/signal-documents.js';

const document = (time) =>
  `# Title\n\n_Generated at ${time}_\n\n${'A line — of text.\n'.repeat(20_000)}The end.\n`;
const STORED = document('2001-02-03 04:05:06');

it.each([
  ['another time', STORED, true],
  ['CRLF and a byte-order mark', `\uFEFF${STORED.replaceAll('\n', '\r\n')}`, true],
  ['no last line break', STORED.trimEnd(), true],
  ['many blank lines at the end', STORED + '\n'.repeat(200_000), true],
  ['a late difference', STORED.replace('The end', 'The End'), false],
  ['its last line missing', STORED.replace('The end.\n', ''), false],
  ['one line more', `${STORED}More.\n`, false],
  ['nothing in it', '', false],
])('judges a long document with %s', (_, stored, expected) => {
  expect(isUpToDate(Buffer.from(stored), document('2030-01-01 00:00:00'))).toBe(expected);
});
