import { groupBy, unique } from '../collections.js';
import { CONFIG_FILE } from '../config/signal-config.js';
import type { Gap } from '../frameworks/records.js';
import type { Revision } from '../frameworks/revision.js';
import { pathMatcher } from '../source/patterns.js';
import { isWithin } from '../source/tree.js';
import { plural } from '../spelling.js';
import { applicationFiles, isPhpFile } from './php-files.js';

/** Adapters read set-up code wherever it lies. The rest of these hold no entry points. */
const NOT_APPLICATION_CODE = new RegExp(
  [
    '(?:^|/)(?:bootstrap|config|routes)/',
    '(?:^|/)(?:database|migrations?|seeds|seeders|factories)/',
    '(?:^|/)(?:resources|views|templates|themes|lang|languages|locales?|translations)/',
    '^(?:bin|build|cache|ci|dev|docker|scripts?|storage|var)/',
    '^(?:public|web)/(?:index|app|app_dev)\\.php$',
    '\\.blade\\.php$',
  ].join('|'),
  'i',
);
const MAX_NAMED_FOLDERS = 3;

/** A gap for each top-level folder with PHP that is neither an input nor excluded. */
export function phpOutsideInputs({ codebase, config, catalogue }: Revision): Gap[] {
  const { snapshot, composer, vendor } = codebase;
  if (config.inputs.includes('.')) return [];
  const isExcluded = pathMatcher(config.exclude);
  const accountedFor = [...config.inputs, ...composer.devAutoloadPaths];
  const routeFiles = new Set(catalogue.endpoints.map(({ file }) => file));
  const files = applicationFiles(snapshot, vendor.folder)
    // A file at the top configures a tool, such as rector.php.
    .filter((file) => !codebase.isInput(file) && file.includes('/') && isPhpFile(file))
    .filter((file) => !NOT_APPLICATION_CODE.test(file) && !routeFiles.has(file))
    .filter((file) => !accountedFor.some((path) => isWithin(file, path)))
    .filter((file) => !isExcluded(file) && snapshot.isFile(file));

  return [...groupBy(files, (file) => file.replace(/\/.*/s, ''))].map(([top, within]) => {
    const places = unique(within.map((file) => placeBesideInputs(file, config.inputs)));
    const [only] = places;
    const named = places.slice(0, MAX_NAMED_FOLDERS).map((place) => `\`${place}\``);
    const more = places.length > named.length ? ` and ${places.length - named.length} more` : '';
    const where = places.length > 1 ? ` (${named.join(', ')}${more})` : '';
    return {
      kind: 'outside-inputs',
      file: only !== undefined && places.length === 1 ? only : top,
      message: `The inputs leave out ${plural(within.length, 'PHP file')} here${where}.`,
      remedy: `List the folder under \`input\` in \`${CONFIG_FILE}\`, or under \`exclude\` if it needs no check.`,
    };
  });
}

/** The highest folder around a file that holds no input; the file itself if there is none. */
function placeBesideInputs(file: string, inputs: readonly string[]): string {
  const ancestors = file.split('/').map((_, depth, parts) => parts.slice(0, depth + 1).join('/'));
  return ancestors.find((path) => !inputs.some((input) => isWithin(input, path))) ?? file;
}
