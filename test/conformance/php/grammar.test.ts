import { readFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { expect, test } from 'vitest';
import { decodePhp } from '../../../src/php/decode.js';
import { BROKEN, VALID } from '../../php/corners.js';
import { hasShortOpenTag, mutants, recordedMutants } from '../../php/mutations.js';
import { disagreement } from '../../php/support.js';
import { fixture } from '../../support/project.js';
import { askPhp85, installLibraries, phpFilesIn } from './tools.js';

const BATCH = 2500;

async function faultsIn(samples) {
  const faults = [];
  for (let from = 0; from < samples.length; from += BATCH) {
    const batch = samples.slice(from, from + BATCH);
    const verdicts = await askPhp85(
      'verdicts.php',
      batch.map(({ text }) => text),
    );
    batch.forEach(({ name, text }, index) => {
      const fault = disagreement(text, verdicts[index] === null);
      if (fault && !hasShortOpenTag(text)) faults.push({ name, fault });
    });
  }
  return faults;
}

test('the corners of the grammar are on the side that PHP puts them', async () => {
  const corners = [...VALID, ...BROKEN.map(([code]) => code)];
  const verdicts = await askPhp85(
    'verdicts.php',
    corners.map((code) => `<?php ${code}`),
  );
  expect(corners.filter((_, index) => verdicts[index] === null)).toEqual(VALID);
});

test("the recorded verdicts are PHP's", async () => {
  const verdicts = await askPhp85('verdicts.php', recordedMutants());
  const marks = verdicts.map((line) => (line === null ? '.' : 'x')).join('');
  await expect(marks.replace(/.{100}/g, '$&\n')).toMatchFileSnapshot(fixture('php/verdicts.txt'));
});

test('more damaged files get the verdict of PHP', async () => {
  const samples = mutants(3, 10_000).map((text) => ({ name: text, text }));
  expect((await faultsIn(samples)).slice(0, 3)).toEqual([]);
});

// PHP_CORPUS lists more folders to try, separated as in PATH.
test('real files get the verdict of PHP, and the same facts at both depths', async () => {
  const folders = [installLibraries(), ...(process.env.PHP_CORPUS?.split(delimiter) ?? [])];
  const samples = folders
    .flatMap(phpFilesIn)
    .map((name) => ({ name, text: decodePhp(readFileSync(name)) }));

  expect(await faultsIn(samples)).toEqual([]);
  expect(samples.length).toBeGreaterThan(5000);
  console.log(`${samples.length} files`);
});
