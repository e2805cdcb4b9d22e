// Runs the analysis on generated projects, and reads its answers case by case.

import { rmSync } from 'node:fs';
import { expect } from 'vitest';
import { atomsOf, expand, keyOf } from '../../src/access/requirement.js';
import { totalRequirement } from '../../src/diff/lost-guards.js';
import { check } from '../../src/index.js';
import { Project } from '../../src/project/project.js';
import { GIT_ENVIRONMENT, TestProject } from '../support/project.js';
import { laravel } from './generator/laravel.js';
import { render } from './generator/render.js';
import { CALLERS, ROLES, subsetsOf } from './generator/rules.js';
import { symfony } from './generator/symfony.js';

export const FRAMEWORKS = [laravel, symfony];

const SHOWN_FAILURES = Number(process.env.ACCESS_SHOWN ?? 3);

/** A git repository in which each commit is a list of cases. */
export class GeneratedProject extends TestProject {
  constructor(framework) {
    super();
    this.framework = framework;
    this.options = { cwd: this.folder, cache: false, gitEnvironment: GIT_ENVIRONMENT };
  }

  commitCases(cases) {
    const { files, routes, sources } = render(this.framework, cases);
    rmSync(this.path(this.framework.folder), { recursive: true, force: true });
    return { commit: this.commit(files), routes, sources };
  }

  /** For each case: its level, and the callers whom its requirement does not rule out. */
  readAccess({ commit, routes }) {
    const project = new Project({ ...this.options, head: commit });
    const { endpoints } = project.revision().catalogue;
    project.close();
    expect(endpoints).toHaveLength(routes.length);
    return routes.map(({ path }) => {
      const endpoint = endpoints.find((one) => one.path === path);
      const requirement = expand(totalRequirement(endpoint));
      const callers = CALLERS.filter(
        (caller) => !endpoint.admitsNoOne && mayAdmit(requirement, caller),
      );
      return { access: endpoint.access, callers };
    });
  }

  /** For each case: the new findings of the change from one commit to another. */
  async newFindings(base, head) {
    const options = { ...this.options, base: base.commit, head: head.commit, mergeBase: false };
    const { findings } = await check(options);
    const byCase = head.routes.map(() => []);
    for (const finding of findings.filter(({ state }) => state === 'new')) {
      const id = /\d+/.exec(finding.symbol)?.[0];
      if (id === undefined) throw new Error(`A finding belongs to no case: ${finding.message}`);
      byCase[id].push(finding);
    }
    return byCase;
  }
}

/** An atom that stands for none of the generated rights may have either value. */
function mayAdmit(requirement, caller) {
  const free = new Set(
    atomsOf(requirement)
      .filter((atom) => !rightOf(atom))
      .map(keyOf),
  );
  return subsetsOf([...free]).some((trueKeys) =>
    holds(requirement, (atom) =>
      rightOf(atom) ? caller.includes(rightOf(atom)) : trueKeys.includes(keyOf(atom)),
    ),
  );
}

/** A right that was not generated, or not about the record, is one that no caller has. */
function rightOf({ kind, name, subject }) {
  if (kind === 'sign-in') return 'signed-in';
  if (kind === 'condition') return undefined;
  const right = kind === 'ownership' ? 'owner' : name.replace(/^ROLE_/, '').toLowerCase();
  const isAboutRecord = subject?.parameters.length === 1;
  return isAboutRecord || ROLES.includes(right) ? right : `${right} of nothing`;
}

/** Evaluates a requirement without the product's own logic. */
export function holds(requirement, valueOf) {
  if (requirement.kind === 'not') return !holds(requirement.part, valueOf);
  if (requirement.kind === 'all') return requirement.parts.every((part) => holds(part, valueOf));
  if (requirement.kind === 'any') return requirement.parts.some((part) => holds(part, valueOf));
  return valueOf(requirement);
}

export function describeCaller(caller) {
  return caller.length === 0 ? 'a guest' : `[${caller.join(', ')}]`;
}

/**
 * Fails with the shortest cases that break a law. The cases share one project to save time, so
 * fast-check cannot shrink them. `faultOf` says what is wrong with a case, if anything is.
 */
export function expectNoFaults(revisions, faultOf) {
  const faults = revisions[0].sources.flatMap((_, id) => {
    const fault = faultOf(id);
    const code = revisions.map(({ sources }) => sources[id]).join('--- becomes ---\n');
    return fault ? [{ size: code.length, text: `Case ${id}: ${fault}\n${code}` }] : [];
  });
  const shortest = faults.sort((a, b) => a.size - b.size).slice(0, SHOWN_FAILURES);
  expect.soft(faults.length, shortest.map(({ text }) => text).join('\n')).toBe(0);
}
