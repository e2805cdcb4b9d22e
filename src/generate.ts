import { lstatSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { OutputFormat } from './config/signal-config.js';
import { OUTPUTS } from './docs/formats.js';
import { generationTime, isUpToDate } from './docs/signal-documents.js';
import { GateError } from './errors.js';
import { inferenceWarnings } from './frameworks/inferred/index.js';
import type { Revision } from './frameworks/revision.js';
import { signalFaults } from './frameworks/signal/faults.js';
import type { ProjectOptions } from './options.js';
import { Project } from './project/project.js';
import { requireReadable } from './queries.js';
import { sourceUrlOf } from './source/remote.js';
import { isInside, realPath, writeAtomically } from './source/write.js';

export interface GenerateOptions extends ProjectOptions {
  /** In place of those in the configuration. */
  formats?: OutputFormat[];
  output?: string;
  /** Add the `html` format to them. */
  withSite?: boolean;
  /** Only find out what would be written. */
  dryRun?: boolean;
}

/** Paths are absolute. */
export interface GenerateResult {
  folder: string;
  written: string[];
  removed: string[];
  warnings: string[];
}

/** Renders every file before it writes one, so that an error leaves the old ones as they are. */
export async function generate(options: GenerateOptions): Promise<GenerateResult> {
  const project = new Project(options);
  const revision = project.revision({ mayBeEmpty: true });
  // Saving now frees memory for the documents. The site and the blueprint may still read more.
  project.close();
  requireValidAttributes(revision, project.warnings);
  const { path, formats: configured } = revision.config.output;
  const formats = new Set(options.formats ?? configured);
  if (options.withSite) formats.add('html');
  const folder = options.output
    ? resolve(options.cwd ?? '.', options.output)
    : join(project.folder, path);
  const place = outputPlacer(
    project,
    folder,
    options.output ? folder : project.layout.location.boundary,
  );

  const existing = (name: string) => {
    const file = place(name);
    return statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : undefined;
  };
  const { repository, head } = project.layout.location;
  const sourceUrl =
    repository && formats.has('html') ? sourceUrlOf(repository, head.folder) : undefined;
  const context = {
    revision,
    time: generationTime(),
    sourceUrl,
    existing,
    isCheck: options.dryRun,
  };
  const outputs = await Promise.all([...formats].map(async (format) => OUTPUTS[format](context)));
  project.close();
  requireReadable(revision);

  const stale = outputs
    .flatMap(({ files }) => [...files])
    .filter(([name, content]) => !isUpToDate(existing(name), content));
  const obsolete = outputs
    .flatMap((output) => output.obsolete ?? [])
    .filter(existing)
    .map(place);
  for (const [name] of stale) requireReplaceable(place(name));
  if (!options.dryRun) {
    for (const [name, content] of stale) writeAtomically(place(name), content);
    for (const file of obsolete) rmSync(file);
  }
  const written = stale.map(([name]) => place(name));
  const warnings = [
    ...project.warnings,
    ...inferenceWarnings(revision),
    ...outputs.flatMap((output) => output.warnings ?? []),
  ];
  return { folder, written, removed: obsolete, warnings };
}

/** Gives an output file its path, unless a link or the configuration leads it astray. */
function outputPlacer(
  project: Project,
  folder: string,
  boundary: string,
): (name: string) => string {
  const { configFile } = project.layout;
  const config = realPath(resolve(project.folder, configFile));
  return (name) => {
    const file = join(folder, name);
    const isInGit = file.slice(boundary.length).split(/[\\/]/).includes('.git');
    if (!isInside(file, boundary) || isInGit) {
      throw new GateError(
        `${file} lies outside the project, or behind a link that leaves it. ` +
          `Change \`output.path\` in ${configFile}, or name the folder with --output.`,
      );
    }
    if (realPath(file) === config) {
      throw new GateError(
        `The generated ${name} would replace the configuration. Choose another output folder.`,
      );
    }
    return file;
  };
}

function requireReplaceable(file: string): void {
  const exists = lstatSync(file, { throwIfNoEntry: false }) !== undefined;
  if (!exists || statSync(file, { throwIfNoEntry: false })?.isFile()) return;
  throw new GateError(
    `${file} is a folder or a broken link, where a generated file belongs. Remove it.`,
  );
}

function requireValidAttributes({ codebase }: Revision, warnings: string[]): void {
  const { fatal, harmless } = signalFaults(codebase);
  const describe = ({ file, line, message, help }: (typeof fatal)[number]) =>
    `${file}:${line}: ${message} ${help}`;
  if (fatal.length > 0) throw new GateError(fatal.map(describe).join('\n'));
  warnings.push(...harmless.map(describe));
}
