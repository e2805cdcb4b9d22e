// The documents that a client can attach to a conversation. Each is made when it is read.

import { readFileSync } from 'node:fs';
import { OUTPUTS } from '../docs/formats.js';
import { generationTime } from '../docs/signal-documents.js';
import { packageFile } from '../package.js';
import { RULES } from '../policy/rules/index.js';
import { Project } from '../project/project.js';
import { listRoutes, requireReadable } from '../queries.js';
import { renderRoutes } from '../report/routes.js';
import type { Workspace } from './workspace.js';

interface Resource {
  name: string;
  uri: string;
  description: string;
  mimeType: string;
  read: (workspace: Workspace) => string | Promise<string>;
}

function markdown(name: string, description: string, read: Resource['read']): Resource {
  return { name, uri: `signal-gate://${name}`, description, mimeType: 'text/markdown', read };
}

export const RESOURCES = [
  markdown('signal.md', "The project's documentation, as `generate` writes it.", documentation),
  markdown('routes', 'Every HTTP endpoint, and who can reach it.', (workspace) =>
    renderRoutes('markdown', listRoutes(workspace.optionsAt(undefined))),
  ),
  ...RULES.map(({ id, summary }) =>
    markdown(`rules/${id}`, summary, () =>
      readFileSync(packageFile(`docs/rules/${id}.md`), 'utf8'),
    ),
  ),
];

async function documentation(workspace: Workspace): Promise<string> {
  const revision = new Project(workspace.optionsAt(undefined)).revision({ mayBeEmpty: true });
  const context = { revision, time: generationTime(), existing: () => undefined };
  const { files } = await OUTPUTS.markdown(context);
  requireReadable(revision);
  return [...files.values()].join('\n');
}
