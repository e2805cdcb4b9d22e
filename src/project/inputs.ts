import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { GateError } from '../errors.js';
import { otherProject } from './default-inputs.js';
import { holdsPhp } from './php-files.js';
import type { Layout } from './settings.js';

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
    const other = otherProject(location, location.head);
    const advice = other ? `If the project is the one in ${other}, run this there.` : fix;
    throw new GateError(`No PHP file of a project was found here. ${advice}`);
  }
  return inputs.flatMap((input) => {
    const subject = `${configFile}: the input \`${input}\``;
    if (location.isOutside(input))
      throw new GateError(`${subject} lies outside the repository. ${fix}`);
    if (holdsPhp(location.head, input)) return [];
    const isFolder = !location.disk.kindOf(input) && existsSync(resolve(location.folder, input));
    if (mayBeEmpty && isFolder) return [`${subject} matches no PHP file.`];
    const isLink = location.head.kindOf(input) === 'link';
    const problem = isLink ? 'is a link, and links are not followed' : 'matches no PHP file';
    throw new GateError(`${subject} ${problem}. ${fix}`);
  });
}
