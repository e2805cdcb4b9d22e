import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync, utimesSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { sortedBy } from '../collections.js';
import { bundleFile } from '../package.js';
import { isInside, writeAtomically } from './write.js';

const MAX_PROJECT_BYTES = 256 * 1024 * 1024;
const MAX_TOTAL_BYTES = 512 * 1024 * 1024;
const CHECKSUM_LENGTH = 40;
const EXTENSION = '.facts';

function digest(content: string | Buffer): string {
  return createHash('sha1').update(content).digest('hex');
}

/**
 * One-line texts by key, in one file for each project and build of the tool. The file is replaced
 * whole and starts with its checksum, so another run or a damaged disk can only cause a miss.
 */
export class Cache {
  /** Each entry is its line of the file, and the most recently used come last. */
  private readonly lines = new Map<string, Buffer>();
  private isChanged = false;

  private constructor(private readonly file: string) {
    try {
      this.load(readFileSync(file));
      utimesSync(file, new Date(), new Date());
    } catch {
      // There is no cache yet.
    }
  }

  /** There is none where it would lie in the workspace, since a pull request could write it. */
  static open(workspace: string, project: string): Cache | undefined {
    const { SIGNAL_GATE_CACHE_DIR, XDG_CACHE_HOME } = process.env;
    const folder = resolve(
      SIGNAL_GATE_CACHE_DIR || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'signal-gate'),
    );
    const buildId = bundleFile('build-id');
    if (buildId === undefined || isInside(folder, workspace)) return undefined;
    return new Cache(join(folder, digest(readFileSync(buildId, 'utf8') + project) + EXTENSION));
  }

  get(key: string): string | undefined {
    const line = this.lines.get(key);
    if (!line) return undefined;
    this.lines.delete(key);
    this.lines.set(key, line);
    return line.toString('utf8', key.length + 1, line.length - 1);
  }

  set(key: string, text: string): void {
    this.lines.set(key, Buffer.from(`${key} ${text}\n`));
    this.isChanged = true;
  }

  save(): void {
    if (!this.isChanged) return;
    this.isChanged = false;
    const newestFirst = [...this.lines.values()].reverse();
    let size = 0;
    const kept = newestFirst.filter((line) => (size += line.length) <= MAX_PROJECT_BYTES);
    const body = Buffer.concat(kept.reverse());
    try {
      writeAtomically(this.file, Buffer.concat([Buffer.from(digest(body)), body]));
      evictOldest(dirname(this.file));
    } catch {
      // A cache that cannot be written only costs time.
    }
  }

  private load(content: Buffer): void {
    const body = content.subarray(CHECKSUM_LENGTH);
    if (content.toString('latin1', 0, CHECKSUM_LENGTH) !== digest(body)) return;
    for (let start = 0; start < body.length;) {
      const end = body.indexOf('\n', start) + 1 || body.length;
      const key = body.toString('latin1', start, body.indexOf(' ', start));
      this.lines.set(key, body.subarray(start, end));
      start = end;
    }
  }
}

function evictOldest(folder: string): void {
  const files = readdirSync(folder)
    .filter((name) => name.includes(EXTENSION))
    .map((name) => ({ path: join(folder, name), stats: statSync(join(folder, name)) }));
  let size = 0;
  for (const { path, stats } of sortedBy(files, (file) => -file.stats.mtimeMs)) {
    size += stats.size;
    if (size > MAX_TOTAL_BYTES) rmSync(path, { force: true });
  }
}
