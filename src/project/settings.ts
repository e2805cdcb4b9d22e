import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { cleanPath, type ComposerManifest } from '../config/composer.js';
import { POLICY_FILE } from '../config/policy.js';
import {
  CONFIG_FILE,
  DEFAULT_CONFIG,
  parseSignalConfig,
  type SignalConfig,
} from '../config/signal-config.js';
import { GateError } from '../errors.js';
import type { ProjectOptions } from '../options.js';
import type { Snapshot } from '../source/snapshot.js';
import { realPath } from '../source/write.js';
import { defaultInputs } from './default-inputs.js';
import { readComposerProject } from './local-packages.js';
import { enclosingFolder, Location, pathInRepository } from './location.js';

/** One revision's configuration, with its paths starting from the project's folder. */
export interface Settings {
  config: SignalConfig;
  composer: ComposerManifest;
  /** The file that the inputs come from. None where they are whatever holds PHP. */
  inputSource?: string;
}

/** A project's place, and the places of the files that configure it. */
export class Layout {
  readonly warnings: string[] = [];
  readonly location: Location;
  /** Paths from the project's folder. */
  readonly configFile: string;
  readonly policyFile: string;
  /** The absolute folder that the paths in the configuration start from. */
  private readonly origin: string;

  constructor(options: ProjectOptions) {
    // When a commit is read, the disk may hold another one, whose links must not lead elsewhere.
    const settle = options.head ? pathInRepository : realPath;
    const cwd = settle(resolve(options.cwd ?? '.'));
    const absoluteFile = (path: string) => {
      const file = resolve(cwd, path.replaceAll('\\', '/'));
      return join(settle(dirname(file)), basename(file));
    };
    const configFile = absoluteFile(options.config ?? CONFIG_FILE);
    const configFolder = dirname(configFile);
    let location = new Location(configFolder, options);
    const bytes = readSettingsFile(location, location.head, basename(configFile));
    if (!bytes && options.config) {
      throw new GateError(
        `The configuration ${options.config} does not exist${options.head ? ` in ${options.head}` : ''}. ` +
          'Correct the path, or name none to use the folders in composer.json.',
      );
    }

    const inputs = bytes ? parseSignalConfig(bytes, options.config ?? CONFIG_FILE).inputs : [];
    const from = (folder: string) => inputs.map((input) => resolve(folder, cleanPath(input)));
    const hasInputs = (place: Location, folder: string) =>
      from(folder).some((input) => place.head.list(place.pathTo(input)).length > 0);
    this.origin = configFolder;
    if (cwd !== configFolder && inputs.length > 0 && !hasInputs(location, configFolder)) {
      const atCwd = new Location(cwd, options);
      if (hasInputs(atCwd, cwd)) {
        [location, this.origin] = [atCwd, cwd];
        this.warnings.push(
          `The input of ${options.config} was only found from the working directory. ` +
            'Its paths should start from the folder of that file.',
        );
      }
    }
    const folder = enclosingFolder(this.origin, from(this.origin));
    this.location = folder === location.folder ? location : new Location(folder, options);
    this.configFile = this.location.pathTo(configFile);
    const policyFile = options.policy
      ? absoluteFile(options.policy)
      : join(configFolder, POLICY_FILE);
    this.policyFile = this.location.pathTo(policyFile);
  }

  read(snapshot: Snapshot, file: string): Buffer | undefined {
    return readSettingsFile(this.location, snapshot, file);
  }

  policyFileIn(snapshot: Snapshot): string {
    return this.placeIn(snapshot, this.policyFile, POLICY_FILE);
  }

  settingsOf(snapshot: Snapshot): Settings {
    const configFile = this.placeIn(snapshot, this.configFile, CONFIG_FILE);
    const origin = configFile === this.configFile ? this.origin : this.location.folder;
    const bytes = this.read(snapshot, configFile);
    const written = bytes ? parseSignalConfig(bytes, configFile) : DEFAULT_CONFIG;
    const composer = readComposerProject(this.location, snapshot);
    const rebase = (path: string) => this.location.pathTo(resolve(origin, cleanPath(path))) || '.';
    const { inputs, exclude, output, site } = written;
    const found =
      inputs.length > 0
        ? { paths: inputs.map(rebase), source: configFile }
        : defaultInputs(this.location, snapshot, composer);
    const config = {
      ...written,
      inputs: found.paths,
      exclude: exclude.map(rebase),
      output: { ...output, path: rebase(output.path) },
      site: { ...site, logo: site.logo && rebase(site.logo) },
    };
    return { config, composer, inputSource: found.source };
  }

  /** A change that moves a file away from its default place is still judged by it. */
  private placeIn(snapshot: Snapshot, file: string, defaultPlace: string): string {
    const hasMoved =
      !snapshot.kindOf(file) &&
      !this.location.isOutside(file) &&
      snapshot.kindOf(defaultPlace) !== undefined &&
      !this.location.head.kindOf(defaultPlace);
    return hasMoved ? defaultPlace : file;
  }
}

/** A file outside the repository belongs to no revision, and so serves for each. */
function readSettingsFile(
  location: Location,
  snapshot: Snapshot,
  file: string,
): Buffer | undefined {
  if (location.isOutside(file)) {
    const path = resolve(location.folder, file);
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path) : undefined;
  }
  // On disk, a file that git ignores still configures the run.
  const source = snapshot.commit === null && !snapshot.kindOf(file) ? location.disk : snapshot;
  if (source.kindOf(file) !== 'link') return source.read(file);
  const bytes = source.read(source.linkTarget(file));
  if (bytes && !location.isOutside(source.linkTarget(file))) return bytes;
  throw new GateError(
    `${file} is a link that leads to no file of the project. Replace it by a file.`,
  );
}
