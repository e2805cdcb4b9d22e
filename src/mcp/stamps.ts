import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Snapshot } from '../source/snapshot.js';

/** Changes when the file does, and costs no read. `project` is the folder that paths start from. */
export function stampOf(file: string, snapshot: Snapshot, project: string): string {
  if (snapshot.commit !== null) return snapshot.contentId(file);
  const stats = statSync(resolve(project, file), { throwIfNoEntry: false });
  return `${stats?.size} ${stats?.ctimeMs}`;
}
