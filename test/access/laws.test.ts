import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  callersOf,
  endpointCase,
  extraction,
  isTight,
  sample,
  tightening,
} from './generator/cases.js';
import { LAYOUTS, RENAMINGS } from './generator/render.js';
import { CALLERS, hasNegation } from './generator/rules.js';
import { describeCaller, expectNoFaults, FRAMEWORKS, GeneratedProject } from './support.js';

const CASES = 40;

function barsNoRight({ checks }) {
  return !checks.some(({ rule }) => hasNegation(rule));
}

/** A case, and the same in another style. */
function restyled(field, styles) {
  return fc
    .tuple(endpointCase, fc.constantFrom(...Object.keys(styles)))
    .map(([one, style]) => [one, { ...one, [field]: style }]);
}

const extracted = fc.tuple(endpointCase, extraction).map(([one, extraction]) => [
  { ...one, extraction: undefined },
  { ...one, extraction },
]);

/** The first cases of the pairs as one commit, and the second as another. */
function commitPairs(framework, pairs) {
  const project = new GeneratedProject(framework);
  const commits = [0, 1].map((side) => project.commitCases(pairs.map((pair) => pair[side])));
  return [project, ...commits];
}

function messagesOf(findings) {
  return findings
    .map(({ severity, rule, message }) => `${severity} ${rule}: ${message}`)
    .join('\n');
}

function differenceOf(expected, actual) {
  const caller = CALLERS.find((one) => expected.includes(one) !== actual.includes(one));
  const verb = actual.includes(caller) ? 'admits' : 'rules out';
  return caller && `the requirement ${verb} ${describeCaller(caller)}`;
}

function expectSameAccess(project, base, head) {
  const [before, after] = [base, head].map((revision) => project.readAccess(revision));
  expectNoFaults([base, head], (id) => {
    const [old, now] = [before[id], after[id]];
    if (old.access !== now.access) return `\`${old.access}\` becomes \`${now.access}\``;
    return differenceOf(old.callers, now.callers);
  });
}

async function expectQuiet(project, base, head) {
  const findings = await project.newFindings(base, head);
  expectNoFaults([base, head], (id) => messagesOf(findings[id]));
}

async function expectTighteningLaws(framework, tightenings) {
  const pairs = tightenings.map(({ loose, strict }) => [loose, strict]);
  const [project, loose, strict] = commitPairs(framework, pairs);
  const onAdding = await project.newFindings(loose, strict);
  expectNoFaults([loose, strict], (id) =>
    messagesOf(onAdding[id].filter(({ severity }) => severity === 'error')),
  );

  // A conjunct that the others imply is no loss.
  const isLoss = pairs.map(([wide, narrow]) => callersOf(narrow).length < callersOf(wide).length);
  expect(isLoss.filter(Boolean).length).toBeGreaterThan(pairs.length / 2);
  const onRemoving = await project.newFindings(strict, loose);
  expectNoFaults(
    [strict, loose],
    (id) => isLoss[id] && onRemoving[id].length === 0 && 'no finding',
  );
}

describe.each(FRAMEWORKS)('in a generated $name project', (framework) => {
  it('a revision against itself is quiet', async () => {
    const cases = sample(endpointCase, CASES / 2);
    const project = new GeneratedProject(framework);
    const [start, revision] = [cases.slice(0, 1), cases].map((some) => project.commitCases(some));
    await expectQuiet(project, revision, revision);
    // It does have findings, which are new against an earlier commit.
    expect((await project.newFindings(start, revision)).flat()).not.toEqual([]);
  });

  it('the requirement is the rule that was written', () => {
    // A requirement says what a caller needs, and leaves out that a right bars somebody.
    const cases = sample(endpointCase.filter(isTight).filter(barsNoRight), 2 * CASES);
    const project = new GeneratedProject(framework);
    const revision = project.commitCases(cases);
    const read = project.readAccess(revision);
    expectNoFaults([revision], (id) => differenceOf(callersOf(cases[id]), read[id].callers));
  });

  it('adding a conjunct never fails, and removing one is never silent', async () => {
    const demanding = tightening.filter(({ strict }) => barsNoRight(strict));
    await expectTighteningLaws(framework, sample(demanding, CASES));
  });

  it('the same holds beside or for a conjunct that bars a right', async () => {
    const barring = tightening.filter(({ strict }) => !barsNoRight(strict));
    await expectTighteningLaws(framework, sample(barring, CASES / 2));
  });

  it('extracting and inlining change no requirement and give no finding', async () => {
    const [project, inline, apart] = commitPairs(framework, sample(extracted, CASES));
    expectSameAccess(project, inline, apart);
    await expectQuiet(project, inline, apart);
    await expectQuiet(project, apart, inline);
  });

  it.each([
    ['renaming', restyled('renaming', RENAMINGS)],
    ['reformatting', restyled('layout', LAYOUTS)],
  ])('%s changes no requirement and gives no finding', async (_, pair) => {
    const [project, base, head] = commitPairs(framework, sample(pair, CASES / 2));
    expectSameAccess(project, base, head);
    await expectQuiet(project, base, head);
  });
});
