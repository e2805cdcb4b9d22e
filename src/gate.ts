import { FAIL_ON } from './config/severity.js';
import { compare } from './diff/comparison.js';
import { generationTime, renderDocument } from './docs/signal-documents.js';
import { GateError } from './errors.js';
import type { CheckOptions } from './options.js';
import { attributeWarnings } from './policy/custom/attribute-names.js';
import { activeRules, coverage as ruleScope, runRule } from './policy/engine.js';
import { policyChanges, scopeChanges } from './policy/policy-changes.js';
import type { CheckResult, PolicyChange } from './policy/result.js';
import { versionBump } from './policy/rules/no-breaking-change.js';
import { countFindings, passes, sortFindings } from './policy/verdict.js';
import { applyWaivers } from './policy/waivers.js';
import { coverageOf } from './project/coverage.js';
import { type Base, Project } from './project/project.js';
import { reportedChanges } from './project/reported-changes.js';
import { coverageWarnings } from './report/wording/coverage.js';
import { suggestChoice } from './spelling.js';

/** Runs the gate, and also gives the head's `signal.md` and `signal.json`, dated by its commit. */
export function checkWithDocuments(options: CheckOptions): {
  result: CheckResult;
  documents: { markdown: string; json: string };
} {
  const { result, head, project } = runGate(options);
  const git = project.layout.location.repository?.git;
  const seconds =
    result.head && git?.text(['log', '-1', '--no-show-signature', '--format=%ct', result.head]);
  const time = generationTime(seconds ? new Date(Number(seconds) * 1000) : undefined);
  const documents = {
    markdown: renderDocument('markdown', head, time),
    json: renderDocument('json', head, time),
  };
  return { result, documents };
}

/** Gives the result with the project that it opened, and that one's head. */
export function runGate(options: CheckOptions) {
  const { failOn = 'error', base: baseRef } = options;
  if (!FAIL_ON.includes(failOn)) {
    throw new GateError(
      `\`${failOn}\` is not a severity to fail on. ${suggestChoice(failOn, FAIL_ON)}`,
    );
  }
  const project = new Project(options);
  const headPolicy = project.policy;
  const base = baseRef === undefined ? undefined : project.base({ ...options, base: baseRef });
  const comparison = base && compare(project.revisions(base));
  const head = comparison?.head ?? project.revision();

  const policy = base?.inForce.policy ?? headPolicy;
  const rules = activeRules(policy);
  const findings = rules.flatMap((rule) => runRule(rule, head, comparison));
  const waivers = applyWaivers(findings, { policy, headPolicy, rules, head, comparison });
  const changes = comparison ? reportedChanges(project, comparison) : [];
  const apiRule = rules.find(({ id }) => id === 'no-breaking-change');

  const inHead = <Item extends { file: string }>(item: Item) => ({
    ...item,
    file: project.reportedPath(item.file),
  });
  const placed = findings.map((finding) =>
    finding.state === 'fixed'
      ? { ...finding, file: project.reportedPath(finding.file, base?.snapshot) }
      : inHead(finding),
  );
  const coverage = coverageOf(project, head, comparison?.base);
  const result: CheckResult = {
    version: 1,
    passed: passes(findings, failOn),
    failOn,
    base: base?.snapshot.commit ?? null,
    head: head.codebase.snapshot.commit,
    counts: { ...countFindings(findings), changes: changes.length },
    findings: sortFindings(placed),
    changes,
    waivers: waivers.map(inHead),
    policyChanges: base ? settingChanges(project, base).map(inHead) : [],
    versionBump:
      comparison && apiRule
        ? versionBump(comparison, ruleScope(apiRule.settings, head, comparison))
        : null,
    coverage,
    warnings: [
      ...project.warnings,
      ...coverageWarnings(coverage),
      ...attributeWarnings(headPolicy, head.codebase),
    ],
  };
  project.close();
  return { result, head, project };
}

function settingChanges(project: Project, base: Base): PolicyChange[] {
  const { policyFile, configFile } = project.layout;
  const [before, after] = [base.own.settings, project.settings];
  // Where no file names the inputs, a new folder of PHP is not a change of the settings.
  const inputSource = after.inputSource ?? before.inputSource;
  const scope = scopeChanges(before.config, after.config, configFile).flatMap((change) => {
    if (change.setting !== 'input') return [change];
    return inputSource === undefined ? [] : [{ ...change, file: inputSource }];
  });
  return [...policyChanges(base.own.policy, project.policy, policyFile), ...scope];
}
