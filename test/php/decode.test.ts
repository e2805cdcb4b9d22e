import { expect, test } from 'vitest';
import { decodePhp } from '../../src/php/decode.js';
import { readPhp } from '../../src/php/read.js';

const TEXT = "<?php\n#[Note('déjà')]\nclass Café {}\n";

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['Latin-1', Buffer.from(TEXT, 'latin1')],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', Buffer.from(TEXT, 'utf16le').swap16()],
])('%s gives the same text', (_, bytes) => {
  expect(decodePhp(bytes)).toBe(TEXT);
});

test('stray Windows-1252 bytes leave the UTF-8 around them alone', () => {
  const bytes = Buffer.concat([
    Buffer.from('é📚'),
    Buffer.from([0x80, 0xe9, 0x94]),
    Buffer.from(' ü'),
  ]);
  expect(decodePhp(bytes)).toBe('é📚€é” ü');
});

test.each([
  ['a shebang', '#!/usr/bin/env php\n<?php class A {}'],
  ['inline HTML', "<p>it's { <?= 1 ?> class B {}<?PHP class A {} ?> }"],
  ['an XML declaration', '<?xml version="1.0"?>\n<?php class A {}'],
  ['a short open tag', '<? class A {}'],
  ['data after __halt_compiler', '<?php class A {} __halt_compiler(); class B { "'],
])('reads the class in a file with %s', (_, text) => {
  expect(readPhp(text, 'bodies').classes).toMatchObject([{ name: 'A' }]);
});
