import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { callersOf, endpointCase, isTight, sample } from '../../access/generator/cases.js';
import { CALLERS } from '../../access/generator/rules.js';
import {
  describeCaller,
  expectNoFaults,
  FRAMEWORKS,
  GeneratedProject,
} from '../../access/support.js';
import { run } from '../support/composer.js';

const RUNNER = fileURLToPath(new URL('run.php', import.meta.url));
const CASES = 600;

const QUERIES = ['0', '1'].flatMap((preview) =>
  [undefined, 'short', 'long', 'broken'].map((mode) => ({ preview, mode })),
);

/** For each case: the callers for whom some request gets an answer or changes data. */
function admittedByPhp(project, { routes }) {
  const { name, folder } = project.framework;
  const plan = {
    standIns: `${name.toLowerCase()}.php`,
    folder: project.path(folder),
    routes,
    callers: CALLERS,
    queries: QUERIES,
  };
  project.write({ 'plan.json': JSON.stringify(plan) });
  const admitted = JSON.parse(run('php', [RUNNER, project.path('plan.json')]));
  return admitted.map((indexes) => indexes.map((index) => CALLERS[index]));
}

describe.each(FRAMEWORKS)('generated $name handlers, run in PHP', (framework) => {
  it('let no request through that their requirement rules out', () => {
    const cases = sample(endpointCase, CASES);
    const project = new GeneratedProject(framework);
    const revision = project.commitCases(cases);
    const admitted = admittedByPhp(project, revision);
    const read = project.readAccess(revision);

    // The laws in test/access take the generator's word for what its code does.
    expectNoFaults([revision], (id) => {
      const meant = callersOf(cases[id]);
      const isAsMeant =
        meant.every((caller) => admitted[id].includes(caller)) &&
        (!isTight(cases[id]) || admitted[id].length === meant.length);
      return !isAsMeant && 'the generated code does not follow its rule';
    });

    expectNoFaults([revision], (id) => {
      const intruder = admitted[id].find((caller) => !read[id].callers.includes(caller));
      return intruder && `${describeCaller(intruder)} gets through`;
    });

    expectNoFaults([revision], (id) => {
      const isProven = ['authenticated', 'authorized'].includes(read[id].access);
      const admitsGuests = admitted[id].some((caller) => caller.length === 0);
      return isProven && admitsGuests && `it is \`${read[id].access}\`, but a guest gets through`;
    });

    // An analysis that proved nothing would pass, and so would code that refused everyone.
    const shareOf = (test) => cases.filter((_, id) => test(id)).length / cases.length;
    expect(shareOf((id) => read[id].callers.length < CALLERS.length)).toBeGreaterThan(0.6);
    expect(shareOf((id) => admitted[id].length < CALLERS.length)).toBeGreaterThan(0.6);
    expect(shareOf((id) => admitted[id].length > callersOf(cases[id]).length)).toBeGreaterThan(0.1);
  });
});
