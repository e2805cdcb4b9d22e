// The tools that describe the project as a whole.

import { groupBy, sortedBy } from '../../collections.js';
import { toolVersion } from '../../package.js';
import { activeRules } from '../../policy/engine.js';
import { Project } from '../../project/project.js';
import type { Git } from '../../source/git.js';
import { pageOf } from '../bounds.js';
import { Packages } from '../packages.js';
import { defineTool, paging, REF, text } from '../tool.js';
import { View } from '../view.js';

const MAX_REFS = 50;

export const versions = defineTool({
  name: 'versions',
  description:
    'Lists the Composer packages with the versions that the project uses, the PHP version that it ' +
    'requires, and the git tags and branches that can be given as `ref`.',
  input: {
    filter: text('Keeps the packages, tags and branches whose name has this text.').optional(),
    ...REF,
    ...paging(100),
  },
  answer({ filter = '', ref, ...page }, workspace) {
    const project = new Project(workspace.optionsAt(ref));
    const { repository, head } = project.layout.location;
    const { requires } = project.settings.composer;
    const isWanted = (name: string) => name.toLowerCase().includes(filter.toLowerCase());
    const packages = new Packages(project);
    const listed = packages.all
      .filter(({ name }) => isWanted(name))
      .map(({ folder, ...used }) => ({ ...used, required: requires.get(used.name) }));

    const cuts: string[] = [];
    const newest = (kind: string, order: string, ...folders: string[]) => {
      const names = repository ? refNames(repository.git, order, folders).filter(isWanted) : [];
      if (names.length > MAX_REFS) cuts.push(`${kind}: ${names.length - MAX_REFS} older ones.`);
      return names.slice(0, MAX_REFS);
    };
    const fields = {
      php: requires.get('php') ?? null,
      tags: newest('tags', 'version:refname', 'refs/tags'),
      branches: newest('branches', 'committerdate', 'refs/heads', 'refs/remotes'),
      commit: head.commit,
      warnings: packages.warnings,
    };
    const directFirst = sortedBy(listed, ({ required }) => Number(required === undefined));
    return { fields, page: pageOf('packages', directFirst, page), cuts };
  },
});

function refNames(git: Git, order: string, folders: string[]): string[] {
  const names = git.text([
    'for-each-ref',
    `--sort=-${order}`,
    '--format=%(refname:lstrip=2)',
    ...folders,
  ]);
  return names.split('\n').filter(Boolean);
}

export const projectInfo = defineTool({
  name: 'project_info',
  description:
    'Describes the project: its name, folders, namespaces and frameworks, how many endpoints it ' +
    'has at each access level, and the rules that its policy switches on.',
  input: REF,
  answer({ ref }, workspace) {
    const view = new View(workspace, ref);
    const { project, packages } = view;
    const { codebase, catalogue } = view.revision;
    const { name, description, requires, psr4 } = codebase.composer;
    const { inputs, exclude } = project.settings.config;
    const path = (file: string) => project.reportedPath(file) || '.';
    const byAccess = groupBy(catalogue.endpoints, ({ access }) => access);
    const rules = activeRules(view.policy());
    const fields = {
      name: name ?? null,
      description: description ?? null,
      php: requires.get('php') ?? null,
      frameworks: catalogue.frameworks,
      inputs: inputs.map(path),
      exclude: exclude.map(path),
      namespaces: psr4.map(({ prefix, folder }) => ({ prefix, folder: path(folder) })),
      counts: {
        files: codebase.files.length,
        classes: codebase.allClasses().length,
        endpoints: catalogue.endpoints.length,
        capabilities: catalogue.capabilities.length,
        packages: packages.all.length,
      },
      access: Object.fromEntries([...byAccess].map(([level, { length }]) => [level, length])),
      rules: Object.fromEntries(rules.map(({ id, severity }) => [id, severity])),
      signalGate: toolVersion(),
      ...view.provenance(),
    };
    return { fields };
  },
});
