// The tools that answer as the commands of the same names do.

import { z } from 'zod';
import { runGate } from '../../gate.js';
import { FAIL_ON } from '../../config/severity.js';
import { Project, type SharedOptions } from '../../project/project.js';
import { diffDocumentation, listRoutes } from '../../queries.js';
import { selectRoutes } from '../../report/routes.js';
import { pageOf } from '../bounds.js';
import { Packages } from '../packages.js';
import { defineTool, gitRef, paging, REF, text } from '../tool.js';

const BASE = gitRef('What to compare with, such as `origin/main`. Its merge base is used.');

export const routes = defineTool({
  name: 'routes',
  description:
    'Lists the HTTP endpoints with their handler, their access level and where each guard comes from.',
  input: {
    filter: text('Keeps the endpoints whose path, name or handler has this text.').optional(),
    access: z
      .enum(['open', 'public', 'authenticated', 'authorized', 'unknown'])
      .describe('Keeps one level. `open` means that no guard was found.')
      .optional(),
    ...REF,
    ...paging(50),
  },
  answer({ filter, access, ref, ...page }, workspace) {
    const options = workspace.optionsAt(ref);
    const report = listRoutes(options);
    const chosen = selectRoutes(report, { filter, access: access && [access] }).routes;
    return { fields: provenance(options, report.warnings), page: pageOf('routes', chosen, page) };
  },
});

export const diff = defineTool({
  name: 'diff',
  description:
    'Lists the documented classes, methods, endpoints and MCP handlers that were added, removed, ' +
    'changed or moved since a base.',
  input: { base: BASE, ...REF, ...paging(50) },
  answer({ base, ref, ...page }, workspace) {
    const options = { ...workspace.optionsAt(ref), base: workspace.commitOf(base) };
    const { report, warnings } = diffDocumentation(options);
    return {
      fields: { base: report.base, ...provenance(options, warnings) },
      page: pageOf('changes', report.changes, page),
    };
  },
});

export const check = defineTool({
  name: 'check',
  description:
    'Runs the gate that a pull request has to pass, and gives the verdict and each finding with ' +
    'its fix, new ones first. Give `base` to judge only your change: without it every finding is new.',
  input: {
    base: BASE.optional(),
    failOn: z.enum(FAIL_ON).default('error').describe('The lowest severity that fails.'),
    ...REF,
    ...paging(50),
  },
  answer({ base, failOn, ref, ...page }, workspace) {
    const options = { ...workspace.optionsAt(ref), base: base && workspace.commitOf(base), failOn };
    const { result, project } = runGate(options);
    const { version, head, changes, findings, warnings, ...verdict } = result;
    return {
      fields: { ...verdict, ...provenance(options, warnings, project) },
      page: pageOf('findings', findings, page),
    };
  },
});

/** The gate reads packages as they are installed, whichever revision it judges. */
function provenance(options: SharedOptions, warnings: string[], project = new Project(options)) {
  const others = new Packages(project).all.filter(({ problem }) => problem);
  const note =
    `${others.length} of the packages in composer.lock cannot be read in their locked version, ` +
    'and this answer takes them as they are installed, if at all. `versions` lists them.';
  return {
    commit: options.head ?? null,
    warnings: others.length > 0 ? [note, ...warnings] : warnings,
  };
}
