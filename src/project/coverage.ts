// A pass means something only if the reader knows what was seen.

import { groupBy, sortedBy, uniqueBy } from '../collections.js';
import type { Endpoint, Gap } from '../frameworks/records.js';
import type { Revision } from '../frameworks/revision.js';
import { packageRouteGaps } from '../frameworks/unsupported.js';
import type { Coverage } from '../policy/result.js';
import { hostOf } from './hosts.js';
import { phpOutsideInputs } from './outside-inputs.js';
import type { Project } from './project.js';

const FRONT_CONTROLLERS = ['public/index.php', 'web/index.php', 'web/app.php', 'index.php'];
const FULL_STACK_FRAMEWORKS = ['laravel/framework', 'symfony/framework-bundle'];

/** What was seen in the head, with files as reports give them. */
export function coverageOf(project: Project, head: Revision, base?: Revision): Coverage {
  const { endpoints } = head.catalogue;
  const gaps = gapsIn(head);
  const oldGaps = base && gaps.length > 0 ? new Set(gapsIn(base).map(identityOf)) : undefined;
  const frameworks = [...groupBy(endpoints, ({ framework }) => framework)].map(([name, own]) => ({
    name,
    ...totalsOf(own),
  }));
  return {
    files: head.codebase.files.length,
    ...totalsOf(endpoints),
    frameworks: sortedBy(
      frameworks,
      ({ entryPoints }) => -entryPoints,
      ({ name }) => name,
    ),
    isBlind: endpoints.length === 0 && isWebApplication(head, gaps),
    gaps: gaps.map((gap) => ({
      ...gap,
      file: project.reportedPath(gap.file),
      isNew: oldGaps !== undefined && !oldGaps.has(identityOf(gap)),
    })),
  };
}

function totalsOf(endpoints: readonly Endpoint[]) {
  const unknown = endpoints.filter(({ access }) => access === 'unknown').length;
  return { entryPoints: endpoints.length, unknown };
}

function gapsIn(revision: Revision): Gap[] {
  const gaps = [
    ...revision.catalogue.gaps,
    ...unreadHost(revision),
    ...packageRouteGaps(revision.codebase),
    ...phpOutsideInputs(revision),
  ];
  return sortedBy(
    uniqueBy(gaps, ({ file, line, message }) => JSON.stringify([file, line, message])),
    ({ kind }) => (kind === 'framework' ? 0 : 1),
    ({ file }) => file,
    ({ line }) => line ?? 0,
    ({ message }) => message,
  );
}

/** A count or a line that changes does not make a gap new. */
function identityOf({ kind, file, message }: Gap): string {
  const isOneOfSeveral = kind === 'setup-call' || kind === 'framework' || kind === 'package';
  return JSON.stringify([kind, file, isOneOfSeveral ? message.replace(/\d+/g, '') : '']);
}

/** A plug-in does not require its host, so no adapter learns of it from the manifest. */
function unreadHost({ codebase, catalogue }: Revision): Gap[] {
  if (catalogue.endpoints.length > 0) return [];
  if (catalogue.gaps.some(({ kind }) => kind === 'framework')) return [];
  const host = hostOf(codebase.snapshot, codebase.composer);
  if (!host || catalogue.frameworks.includes(host.name.toLowerCase())) return [];
  return [
    {
      kind: 'framework',
      file: host.file,
      message: `This project extends ${host.name}, whose entry points are not read.`,
      remedy: 'The rules on routes do not apply, so review changes to who can reach it yourself.',
    },
  ];
}

function isWebApplication({ codebase: { snapshot, composer } }: Revision, gaps: Gap[]): boolean {
  if (gaps.some(({ kind }) => kind !== 'outside-inputs' && kind !== 'package')) return true;
  if (FRONT_CONTROLLERS.some((file) => snapshot.isFile(file))) return true;
  if (hostOf(snapshot, composer)) return true;
  // A package for a framework has a name, and does not call itself a project.
  const isApplication = composer.type === 'project' || composer.name === undefined;
  return (
    isApplication && FULL_STACK_FRAMEWORKS.some((name) => composer.runtimeRequires.includes(name))
  );
}
