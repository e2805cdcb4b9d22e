import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { COMPOSER_FILE } from '../config/composer.js';
import { CONFIG_FILE } from '../config/signal-config.js';
import { GateError } from '../errors.js';
import type { Location } from './location.js';
import { isPhpFile, type Layout } from './settings.js';

/**
 * Refuses an input without a PHP file, which would otherwise pass every check. Where a folder may
 * be empty, it returns a warning for it instead.
 */
export function checkInputs(
  { location, configFile }: Layout,
  inputs: string[],
  { mayBeEmpty }: { mayBeEmpty: boolean },
): string[] {
  const fix = `Set \`input\` in ${configFile} to the folder that holds the code.`;
  if (inputs.length === 0) {
    const above = projectAbove(location);
    const advice = above ? `If the project is the one in ${above}, run this there.` : fix;
    throw new GateError(
      `No PHP file was found in Composer's autoload folders, src/ or app/. ${advice}`,
    );
  }
  return inputs.flatMap((input) => {
    const subject = `${configFile}: the input \`${input}\``;
    if (location.isOutside(input))
      throw new GateError(`${subject} lies outside the repository. ${fix}`);
    if (location.head.list(input).some(isPhpFile)) return [];
    const isFolder = !location.disk.kindOf(input) && existsSync(resolve(location.folder, input));
    if (mayBeEmpty && isFolder) return [`${subject} matches no PHP file.`];
    const isLink = location.head.kindOf(input) === 'link';
    const problem = isLink ? 'is a link, and links are not followed' : 'matches no PHP file';
    throw new GateError(`${subject} ${problem}. ${fix}`);
  });
}

/** The nearest folder of the repository that looks like a project, if this one does not. */
function projectAbove(location: Location): string | undefined {
  const isProject = (folder: string) =>
    [CONFIG_FILE, COMPOSER_FILE].some((name) => location.head.isFile(`${folder}${name}`));
  if (!location.repository || isProject('')) return undefined;
  for (let folder = '../'; !location.isOutside(folder); folder += '../') {
    if (isProject(folder)) return folder;
  }
  return undefined;
}
