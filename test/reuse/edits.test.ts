// Whatever is reused must give what doing all the work gives.

import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { setTimeout } from 'node:timers/promises';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { check } from '../../src/check.js';
import { FactStore } from '../../src/model/fact-store.js';
import { ResultTable } from '../../src/model/reuse.js';
import { Project } from '../../src/project/project.js';
import { Memory } from '../../src/source/memory.js';
import { GIT_ENVIRONMENT, TestProject } from '../support/project.js';
import { LARAVEL, SYMFONY } from './projects.js';

const { SEED = '1', ROUNDS = '2' } = process.env;

// Only a bundle has a cache, since its key is the build.
vi.mock('../../src/package.js', async (original) => {
  const found = await original();
  const bundleFile = (name) =>
    name === 'build-id' ? found.packageFile('package.json') : undefined;
  return { ...found, bundleFile };
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

function freeze(value) {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

/** Lists the work that is done, can turn reuse off, and makes a change to a kept result throw. */
function watchWork() {
  const watch = { done: [], isReuseOn: true };
  const { reuse } = ResultTable.prototype;
  vi.spyOn(ResultTable.prototype, 'reuse').mockImplementation(function (codebase, work) {
    const compute = () => {
      watch.done.push(work.key);
      const result = work.compute();
      expect(JSON.parse(JSON.stringify(result))).toEqual(result);
      return result;
    };
    const table = watch.isReuseOn ? this : new ResultTable('empty', undefined);
    return freeze(reuse.call(table, codebase, { ...work, compute }));
  });
  return watch;
}

function start(files) {
  const project = new TestProject();
  const present = Object.entries(files).filter(([, [first]]) => first !== null);
  project.commit(Object.fromEntries(present.map(([file, [first]]) => [file, first])));
  vi.stubEnv('SIGNAL_GATE_CACHE_DIR', project.cacheFolder);
  return project;
}

/** Edits of up to three files at a time. Each version of each file comes once in each round. */
function randomSteps(files) {
  const edits = Object.entries(files).flatMap(([file, all]) => all.map((one) => [file, one]));
  const order = fc.shuffledSubarray(edits, { minLength: edits.length });
  const queue = fc.sample(order, { seed: Number(SEED), numRuns: Number(ROUNDS) }).flat();
  const steps = [];
  while (queue.length > 0) steps.push(queue.splice(0, 1 + (steps.length % 3)));
  return steps;
}

/** The report, and all that is known of each endpoint, which is more than a report shows. */
async function outcome(project, more) {
  const opening = vi.spyOn(Project.prototype, 'revisions');
  const options = { cwd: project.folder, base: 'main', gitEnvironment: GIT_ENVIRONMENT };
  const report = await check({ ...options, ...more });
  const known = Object.values(opening.mock.results[0].value).map(({ catalogue, codebase }) => [
    catalogue.endpoints,
    [...codebase.unreadable.keys()].sort(),
  ]);
  opening.mockRestore();
  return JSON.stringify([report, known], null, 1);
}

describe.each([
  ['Laravel', LARAVEL],
  ['Symfony', SYMFONY],
])('in a %s application', (_, files) => {
  it('gives the same from the cache, in a server and with no reuse, after random edits', async () => {
    const watch = watchWork();
    const project = start(files);
    const server = { cache: false, store: new FactStore(), memory: new Memory() };
    const steps = randomSteps(files);
    const outcomes = new Set();
    for (const [index, edits] of steps.entries()) {
      // Vitest must hear from its worker now and then.
      await setTimeout(1);
      if (index % 5 === 4) project.commit();
      for (const [file, content] of edits) {
        if (content === null) rmSync(project.path(file), { force: true });
        else project.write({ [file]: content });
      }
      watch.isReuseOn = false;
      const expected = await outcome(project, { cache: false });
      watch.isReuseOn = true;
      expect(await outcome(project, {}), `from the cache, step ${index}`).toBe(expected);
      expect(await outcome(project, server), `in a server, step ${index}`).toBe(expected);
      outcomes.add(expected);
    }
    expect(outcomes.size).toBeGreaterThan(steps.length / 2);
  }, 900_000);

  it('works again only on what an edit bears on', async () => {
    const watch = watchWork();
    const project = start(files);
    const options = { cwd: project.folder, base: 'main', gitEnvironment: GIT_ENVIRONMENT };
    const functionsIn = async (edits) => {
      watch.done.length = 0;
      project.write(edits);
      await check(options);
      const named = watch.done.filter((key) => key.includes('\0'));
      return named.map((key) => key.slice(0, key.indexOf('\0'))).sort();
    };
    expect(await functionsIn({})).toEqual(
      expect.arrayContaining(['handler show', 'summary admit']),
    );
    expect(await functionsIn({})).toEqual([]);
    const file = 'app/Support/helpers.php';
    expect(await functionsIn({ [file]: files[file][1] })).toEqual([
      'handler help',
      'summary App\\Support\\ensure',
    ]);
  });
});
