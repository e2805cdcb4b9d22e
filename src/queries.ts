// The questions that the command line and the MCP server both ask of a project.

import { publicFields } from './access/guard.js';
import { compare } from './diff/comparison.js';
import { GateError } from './errors.js';
import type { Revision } from './frameworks/revision.js';
import type { CheckOptions, ProjectOptions } from './options.js';
import { coverageOf } from './project/coverage.js';
import { Project } from './project/project.js';
import { reportedChanges } from './project/reported-changes.js';
import type { ChangeReport } from './report/changes.js';
import type { RouteReport } from './report/routes.js';
import { coverageWarnings } from './report/wording/coverage.js';

export function diffDocumentation(options: CheckOptions & { base: string }): {
  report: ChangeReport;
  warnings: string[];
} {
  const project = new Project(options);
  const base = project.base(options);
  const comparison = compare(project.revisions(base));
  const changes = reportedChanges(project, comparison);
  project.close();
  requireReadable(comparison.head);
  const head = comparison.head.codebase.snapshot.commit;
  const coverage = coverageOf(project, comparison.head, comparison.base);
  const report = { version: 1, base: base.snapshot.commit, head, changes, coverage } as const;
  return { report, warnings: [...project.warnings, ...coverageWarnings(coverage)] };
}

export function listRoutes(options: ProjectOptions): RouteReport {
  const project = new Project(options);
  const revision = project.revision();
  project.close();
  requireReadable(revision);
  const routes = revision.catalogue.endpoints.map(
    ({ replaces, defaulted, implicit, records, writes, admitsNoOne, ...endpoint }) => ({
      ...endpoint,
      kind: endpoint.kind ?? 'route',
      guards: endpoint.guards.map((guard) => ({
        ...publicFields(guard),
        file: project.reportedPath(guard.file),
      })),
      file: project.reportedPath(endpoint.file),
    }),
  );
  const coverage = coverageOf(project, revision);
  const warnings = [...project.warnings, ...coverageWarnings(coverage)];
  return { version: 1, routes, coverage, warnings };
}

/** An answer that silently lacks what a broken file declares would mislead. */
export function requireReadable(
  { codebase }: Pick<Revision, 'codebase'>,
  otherwise = 'add it to `exclude` in signal.json',
): void {
  const faults = [...codebase.unreadable].map(
    ([file, { line, message }]) => `${file}:${line}: ${message}`,
  );
  if (faults.length === 0) return;
  throw new GateError(`${faults.sort().join('\n')}\nMend it, or ${otherwise}.`);
}
