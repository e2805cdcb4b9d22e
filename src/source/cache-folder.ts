import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** The files with this ending count towards the folder's size, and the oldest are deleted. */
export const CACHE_EXTENSION = '.facts';

export function cacheFolder(): string {
  const { SIGNAL_GATE_CACHE_DIR, XDG_CACHE_HOME } = process.env;
  return resolve(
    SIGNAL_GATE_CACHE_DIR || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'signal-gate'),
  );
}
