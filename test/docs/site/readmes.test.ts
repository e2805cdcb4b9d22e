import { expect, test } from 'vitest';
import { namespaceReadmes } from '../../../src/model/namespace-readmes.js';
import { Project } from '../../../src/project/project.js';
import { TestProject } from '../../support/project.js';

test("READMEs belong to the namespaces that Composer's map gives to their folders", () => {
  const psr4 = { 'Shop\\': ['src/', 'lib'], 'Billing\\': 'src/Billing', '': 'legacy' };
  const folders = [
    'src',
    'src/Cart',
    'src/Billing/Tax',
    'src/Old',
    'src/not-a-name',
    'lib',
    'legacy',
  ];
  const { folder } = new TestProject({
    'composer.json': JSON.stringify({ autoload: { 'psr-4': psr4 } }),
    'signal.json': '{"exclude": ["src/Old"]}',
    ...Object.fromEntries(folders.map((name) => [`${name}/Code.php`, '<?php'])),
    ...Object.fromEntries(folders.map((name) => [`${name}/README.md`, name])),
    'src/Billing/Readme.md': Buffer.from('\ufeffCafé\r\n', 'utf16le'),
    'src/Pictures/README.md': 'No code',
    'README.md': 'The project',
  });
  const readmes = namespaceReadmes(new Project({ cwd: folder, cache: false }).codebase());
  expect(readmes.map(({ namespace, text }) => [namespace, text])).toEqual([
    ['', 'legacy'],
    ['Shop', 'lib'],
    ['Billing', 'Café\n'],
    ['Billing\\Tax', 'src/Billing/Tax'],
    ['Shop\\Cart', 'src/Cart'],
    ['Shop', 'src'],
  ]);
});
