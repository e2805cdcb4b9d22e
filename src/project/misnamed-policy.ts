import { readdirSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { distance } from 'fastest-levenshtein';
import type { Location } from './location.js';

/** As `spellingOf` gives them. */
const LIKELY_NAMES = ['signalpolicy', 'signalpolicies', 'signalgate', 'signalgatepolicy'];
const POLICY_EXTENSION = /\.(?:ya?ml|json|neon)(?:\.dist)?$/i;

/** Warns of each file that looks meant to be the policy, for a project that has none. */
export function misnamedPolicyWarnings(location: Location, policyFile: string): string[] {
  const folder = posix.dirname(policyFile);
  return [folder, posix.join(folder, '.github')]
    .flatMap((place) => filesIn(location, place))
    .filter(looksLikePolicy)
    .sort()
    .map(
      (file) =>
        `\`${file}\` is not read, so the \`recommended\` policy applies. Rename it to \`${policyFile}\`.`,
    );
}

function looksLikePolicy(file: string): boolean {
  if (!POLICY_EXTENSION.test(file)) return false;
  const spelling = spellingOf(file);
  return LIKELY_NAMES.some((name) => distance(name, spelling) <= (name.includes('pol') ? 2 : 0));
}

function spellingOf(file: string): string {
  const stem = posix.basename(file).replace(POLICY_EXTENSION, '');
  return stem.toLowerCase().replace(/[^a-z]/g, '');
}

function filesIn({ head, folder: root, repository }: Location, folder: string): string[] {
  if (repository) return head.candidates(folder).filter((file) => posix.dirname(file) === folder);
  // Without git, a list of the folder would walk all that lies below it.
  try {
    return readdirSync(resolve(root, folder)).map((name) => posix.join(folder, name));
  } catch {
    return [];
  }
}
