// The manifest says where to look for the files of an earlier run, but anyone can edit it. So only
// a file's own content decides whether it may be replaced or removed.

import { GateError } from '../../errors.js';
import type { Output, OutputContext } from '../output.js';
import { digestOf, FOLDER, PATHS } from './paths.js';

/** Stands near the start of every text file of the site. */
export const MARK = 'Written by signal-gate generate, which will replace or remove this file.';

const MARK_WINDOW = 200;
const SITE_FILE = new RegExp(String.raw`^${FOLDER}/[a-z][\w-]*\.[a-z]+$`);
const MAX_LISTED_CLASHES = 5;

/** An image has no room for the mark, and is named after its content instead. */
export function imagePath(content: string | Buffer, extension: string): string {
  return `${FOLDER}/image-${digestOf(content)}${extension}`;
}

/** Adds the manifest and names the files that are left over. Throws if a file is in the way. */
export function claimFiles(files: Output['files'], existing: OutputContext['existing']): Output {
  const manifest = [`# ${MARK}`, ...[...files.keys()].sort(), ''].join('\n');
  // It is written first, so that it lists the new files of a run that is cut short.
  const all = new Map([[PATHS.manifest, manifest], ...files]);
  const isForeign = (path: string) => {
    const content = existing(path);
    return content !== undefined && !isOurs(path, content);
  };
  const clashes = existing(FOLDER) ? [FOLDER] : [...all.keys()].filter(isForeign);
  if (clashes.length > 0) throw clashError(clashes);

  const listed = new Set(existing(PATHS.manifest)?.toString().split(/\r?\n/));
  const obsolete = [...listed].filter(
    (path) => SITE_FILE.test(path) && !all.has(path) && !isForeign(path),
  );
  return { files: all, obsolete };
}

function isOurs(path: string, content: Buffer): boolean {
  return (
    content.subarray(0, MARK_WINDOW).includes(MARK) ||
    path === imagePath(content, path.slice(path.lastIndexOf('.')))
  );
}

function clashError(paths: string[]): GateError {
  const rest = paths.length - MAX_LISTED_CLASHES;
  const names =
    paths.slice(0, MAX_LISTED_CLASHES).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
  return new GateError(
    `The site would replace ${names} in the output folder, which signal-gate did not write. ` +
      'Move what is in the way, or choose another folder with `output.path` or --output.',
  );
}
