import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import {
  BLUEPRINT_CONFIG_FILE,
  BLUEPRINT_FORMATS,
  type BlueprintSettings,
} from '../../config/blueprint.js';
import { readBlueprintConfig } from '../../docs/blueprint/config-file.js';
import { describeApi } from '../../docs/blueprint/describe.js';
import { renderBlueprint } from '../../docs/blueprint/index.js';
import { GateError } from '../../errors.js';
import type { ProjectOptions } from '../../options.js';
import { Project } from '../../project/project.js';
import { holdsPhp, isPhpFile } from '../../project/php-files.js';
import { requireReadable } from '../../queries.js';
import { isInside, realPath } from '../../source/write.js';
import { addCacheFlag, EXIT, projectOptions } from '../command.js';
import { printNote, printReport, printWarnings } from '../terminal.js';

type Flags = BlueprintSettings & { config?: string | false };

export function define(command: Command): void {
  command
    .argument('[path]', "the folder or file to describe (default: the project's inputs)")
    .option('-o, --output <file>', 'where to write; - is standard output (default: blueprint.json)')
    .addOption(new Option('-f, --format <format>', 'default: json').choices(BLUEPRINT_FORMATS))
    .option('--namespace <prefix>', 'only the names that start so')
    .option('--exclude <prefix>', 'leave out the names that start so; repeatable', append)
    .option('--include-private', 'list private and protected members too')
    .option('--include-internal', 'list \\Internal\\ namespaces too')
    .option('--short-docs', 'keep only the first sentence of each summary')
    .option('--compact-enums', 'cut lists of constants and cases after five')
    .option('--no-config', `do not read ${BLUEPRINT_CONFIG_FILE}`);
  addCacheFlag(command);
}

function append(prefix: string, earlier: string[] = []): string[] {
  return [...earlier, prefix];
}

export function run(command: Command): number {
  const { config, ...flags } = command.opts<Flags>();
  const phpConfig = config && isPhpFile(config) ? config : undefined;
  const signalConfig = config && !phpConfig ? config : undefined;
  const options = { ...projectOptions(command), config: signalConfig };
  const home = new Project(options);
  const configured = config === false ? {} : readSettings(phpConfig, home);
  const settings = {
    ...configured,
    ...flags,
    exclude: [...(configured.exclude ?? []), ...(flags.exclude ?? [])],
  };
  requireSafeOutput(settings, flags, home);

  const path = command.args[0] ?? settings.path;
  const { project, inputs } = path === undefined ? { project: home } : locate(path, home, options);
  const codebase = project.codebase(inputs);
  const blueprint = describeApi(codebase, settings);
  project.close();
  requireReadable({ codebase }, path === undefined ? undefined : 'name a path that leaves it out');
  const count = Object.keys(blueprint).length;
  printWarnings(project.warnings);
  if (count === 0) printWarnings(['No class or function was selected. Check the namespace.']);
  for (const [file, content] of renderBlueprint(blueprint, settings)) {
    printReport(content, file);
    if (file !== '-') printNote(`Wrote ${file}: ${count} ${count === 1 ? 'entry' : 'entries'}`);
  }
  return EXIT.passed;
}

function readSettings(named: string | undefined, home: Project): BlueprintSettings {
  const file = named ?? BLUEPRINT_CONFIG_FILE;
  if (statSync(file, { throwIfNoEntry: false })?.isFile()) {
    return readBlueprintConfig(readFileSync(file), file, home.codebase([]));
  }
  if (named === undefined) return {};
  throw new GateError(`The configuration ${named} does not exist. Correct the path.`);
}

/** Only the user may send the output out of the project; its own files and links may not. */
function requireSafeOutput(settings: BlueprintSettings, flags: BlueprintSettings, home: Project) {
  if (settings.output === '-' && settings.format === 'both') {
    throw new GateError('Standard output takes one format. Choose json or toon, or name a file.');
  }
  if (flags.output !== undefined) return;
  const roots = [home.layout.location.boundary, resolve()];
  for (const file of renderBlueprint({}, settings).keys()) {
    const isInGit = file.split(/[\\/]/).includes('.git');
    if (!isInGit && roots.some((root) => isInside(resolve(file), root))) continue;
    throw new GateError(
      `${file} lies outside the project, or behind a link that leaves it. Name it with --output.`,
    );
  }
}

/** What the project does not hold, such as a package that git ignores, is opened by itself. */
function locate(
  path: string,
  home: Project,
  options: ProjectOptions,
): { project: Project; inputs?: string[] } {
  const absolute = realPath(resolve(path));
  const stats = statSync(absolute, { throwIfNoEntry: false });
  if (!stats) throw new GateError(`${path} does not exist. Name the folder that holds the code.`);
  const holdsCode = ({ layout: { location } }: Project, input: string) =>
    !location.isOutside(input) && holdsPhp(location.head, input);
  const input = home.layout.location.pathTo(absolute) || '.';
  if (holdsCode(home, input)) return { project: home, inputs: [input] };

  const cwd = stats.isFile() ? dirname(absolute) : absolute;
  const project = new Project({ ...options, config: undefined, cwd });
  const own = project.layout.location.pathTo(absolute) || '.';
  if (holdsCode(project, own)) return { project, inputs: [own] };
  throw new GateError(`${path} holds no PHP file. Name the folder that holds the code.`);
}
