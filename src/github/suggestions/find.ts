import { posix } from 'node:path';
import { uniqueBy } from '../../collections.js';
import { compare, type Comparison } from '../../diff/comparison.js';
import { FactStore } from '../../model/fact-store.js';
import type { CheckOptions } from '../../options.js';
import { applyEdit, type Edit } from '../../policy/fixes/edit.js';
import type { FixContext, Fixer } from '../../policy/fixes/fixer.js';
import { FIXERS } from '../../policy/fixes/index.js';
import type { CheckResult, Finding } from '../../policy/result.js';
import { Project } from '../../project/project.js';
import type { Git } from '../../source/git.js';
import { hunksOf } from '../../source/hunks.js';
import { ScratchCommits } from '../../source/scratch-commits.js';
import { newFindings, Trials } from './trials.js';

/** GitHub limits how fast comments are made, and nobody reads more of them. */
const MAX_FIXES = 30;
const MAX_TRIALS_PER_FINDING = 5;
const BUDGET_MS = 60_000;
/** No context lines, and nothing that git's settings add. */
const BARE_DIFF = [
  ...['diff', '--unified=0', '--inter-hunk-context=0', '--text', '--ignore-space-at-eol'],
  ...['--no-color', '--no-ext-diff', '--no-textconv'],
];

/** An edit that was tried and mends a finding. Files start at the repository's root. */
export interface Fix {
  fixer: Fixer;
  finding: Finding;
  edit: Edit;
}

/** Each edit is made on a scratch commit and checked. Only what does what it promises is offered. */
export async function findFixes(
  result: CheckResult,
  options: CheckOptions,
  temporaryFolder: string,
): Promise<Fix[]> {
  const { base, head } = result;
  const findings = newFindings(result);
  const isFixable = ({ rule }: Finding) => FIXERS.some(({ rules }) => rules.includes(rule));
  if (base === null || head === null || !findings.some(isFixable)) return [];

  const deadline = Date.now() + BUDGET_MS;
  // With one store, a trial parses only the file that it edits.
  const shared = { ...options, base, head, store: new FactStore() };
  const project = new Project(shared);
  const { git } = project.layout.location.requireRepository();
  const context = contextOf(compare(project.revisions(project.base(shared))), git);
  const { codebase } = context.head;
  const scratch = new ScratchCommits(git, temporaryFolder);
  const trials = new Trials(result, shared, scratch);
  const fixes: Fix[] = [];
  const mended = new Set<Finding>();

  const tryFixer = async (fixer: Fixer, finding: Finding) => {
    const inProject = posix.relative(`/${codebase.snapshot.folder}`, `/${finding.file}`);
    const proposed = fixer.propose({ ...finding, file: inProject }, context);
    const edits = uniqueBy(proposed, (edit) => JSON.stringify(edit));
    for (const edit of edits.slice(0, MAX_TRIALS_PER_FINDING)) {
      const file = project.reportedPath(edit.file);
      const text = applyEdit(codebase.content(edit.file).text, edit);
      const gone = await trials.mendedBy(file, text, finding, fixer);
      if (gone.length === 0) continue;
      for (const other of gone) mended.add(other);
      fixes.push({ fixer, finding, edit: { ...edit, file } });
      return;
    }
  };

  try {
    for (const fixer of FIXERS) {
      for (const finding of findings.filter(({ rule }) => fixer.rules.includes(rule))) {
        if (fixes.length === MAX_FIXES || Date.now() > deadline) return fixes;
        if (!mended.has(finding)) await tryFixer(fixer, finding);
      }
    }
    return fixes;
  } finally {
    project.close();
    scratch.remove();
  }
}

function contextOf(comparison: Comparison, git: Git): FixContext {
  const { base, head } = comparison;
  return {
    ...comparison,
    hunksBetween(baseFile, headFile) {
      const blobs = [
        base.codebase.snapshot.contentId(baseFile),
        head.codebase.snapshot.contentId(headFile),
      ];
      return hunksOf(git.text([...BARE_DIFF, ...blobs]));
    },
  };
}
