import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check } from '../../src/index.js';
import { GIT_ENVIRONMENT, TestProject } from '../support/project.js';
import { classes, PLAIN, render, style } from '../support/random-project.js';

const RUNS = { seed: 20_480, numRuns: 30 };

/** Checks each head against one base. */
async function checkEach(base, ...heads) {
  const project = new TestProject();
  project.commit(base);
  const results = [];
  for (const head of heads) {
    rmSync(project.path('src'), { recursive: true });
    project.write(head);
    results.push(
      await check({
        cwd: project.folder,
        base: 'main',
        cache: false,
        gitEnvironment: GIT_ENVIRONMENT,
      }),
    );
  }
  return results;
}

function news({ findings }) {
  return findings
    .filter(({ state }) => state === 'new')
    .map(({ rule, symbol, target }) => `${rule} ${symbol} ${target}`)
    .sort();
}

it('finds nothing new in a revision against itself, however it is rewritten', async () => {
  let oldFindings = 0;
  const property = fc.asyncProperty(classes, style, style, async (project, before, after) => {
    const results = await checkEach(
      render(project, before),
      render(project, before),
      render(project, after),
    );
    for (const result of results) {
      expect(news(result)).toEqual([]);
      expect(result.counts.fixed).toBe(0);
      expect(
        result.changes.filter(({ kind, fields }) => kind !== 'moved' || fields.length > 0),
      ).toEqual([]);
      oldFindings += result.counts.existing;
    }
  });
  await fc.assert(property, RUNS);
  expect(oldFindings).toBeGreaterThan(RUNS.numRuns);
});

it('gives a change the same verdict, however it is formatted, ordered, placed and imported', async () => {
  const verdicts = new Set();
  const property = fc.asyncProperty(classes, classes, style, async (base, edits, restyled) => {
    const head = [...base.slice(0, -1), edits[0]];
    const [plain, other] = await checkEach(
      render(base, PLAIN),
      render(head, PLAIN),
      render(head, restyled),
    );
    expect(news(other)).toEqual(news(plain));
    verdicts.add(plain.passed);
  });
  await fc.assert(property, RUNS);
  expect(verdicts).toEqual(new Set([true, false]));
});
