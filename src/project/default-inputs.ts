// Where the code is, for a project whose signal.json does not say.

import { posix } from 'node:path';
import { sortedBy, unique } from '../collections.js';
import { COMPOSER_FILE, type ComposerManifest } from '../config/composer.js';
import { CONFIG_FILE } from '../config/signal-config.js';
import type { Snapshot } from '../source/snapshot.js';
import { isWithin } from '../source/tree.js';
import { hostOf } from './hosts.js';
import type { ComposerProject } from './local-packages.js';
import type { Location } from './location.js';
import { applicationFiles, holdsPhp, isPhpFile } from './php-files.js';

/** Tried in turn where Composer names no folder. A small application may have only its routes. */
const USUAL_FOLDERS = [['src', 'app'], ['routes']];

export interface Inputs {
  paths: string[];
  /** The file that decides them, if one does. */
  source?: string;
}

export function defaultInputs(
  location: Location,
  snapshot: Snapshot,
  composer: ComposerProject,
): Inputs {
  const withPhp = (paths: string[]) => paths.filter((path) => holdsPhp(snapshot, path));
  const everything = () => withPhp(topLevelPhp(snapshot, composer));
  const autoloaded = withPhp(
    composer.autoloadPaths.flatMap((path) => [path, ...globbedBy(path, snapshot)]),
  );

  // A host loads a plug-in's files itself, whatever Composer is told.
  if (hostOf(snapshot, composer)) {
    const own = everything();
    const beyond = autoloaded.filter((path) => !own.some((entry) => isWithin(path, entry)));
    return { paths: [...own, ...beyond] };
  }

  const hasOwnAutoload = withPhp(composer.ownAutoloadPaths).length > 0;
  const usual = hasOwnAutoload ? [] : USUAL_FOLDERS.map(withPhp).find(({ length }) => length > 0);
  const paths = unique([...(usual ?? []), ...autoloaded]);
  if (paths.length > 0) return { paths, source: COMPOSER_FILE };
  return { paths: otherProject(location, snapshot) ? [] : everything() };
}

/** An autoloaded file may load a whole folder of helpers, by `glob(__DIR__.'/helpers/*.php')`. */
function globbedBy(path: string, snapshot: Snapshot): string[] {
  const text = isPhpFile(path) && snapshot.isFile(path) ? String(snapshot.read(path)) : '';
  const globs = text.matchAll(/glob\(\s*__DIR__\s*\.\s*['"]\/(\w[\w/-]*)\/\*/g);
  return [...globs].map(([, folder = '']) => posix.join(posix.dirname(path), folder));
}

/** The nearest folder that looks like a project, if this one does not. */
export function otherProject(location: Location, snapshot: Snapshot): string | undefined {
  const isProject = (folder: string) =>
    [CONFIG_FILE, COMPOSER_FILE].some((name) => snapshot.isFile(`${folder}${name}`));
  if (isProject('')) return undefined;
  for (let above = '../'; location.repository && !location.isOutside(above); above += '../') {
    if (isProject(above)) return above;
  }
  const below = applicationFiles(snapshot, 'vendor')
    .filter((file) => posix.basename(file) === COMPOSER_FILE)
    .map((file) => `${posix.dirname(file)}/`);
  return sortedBy(below, (folder) => folder.split('/').length).find(isProject);
}

function topLevelPhp(snapshot: Snapshot, { vendorFolder }: ComposerManifest): string[] {
  const files = applicationFiles(snapshot, vendorFolder).filter(isPhpFile);
  return unique(files.map((file) => file.replace(/\/.*/s, '')));
}
