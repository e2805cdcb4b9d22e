import { createHash } from 'node:crypto';
import { appendFileSync, readdirSync, readFileSync, rmSync, statSync, utimesSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { crc32 } from 'node:zlib';
import { sortedBy } from '../collections.js';
import { bundleFile } from '../package.js';
import { isInside, writeAtomically } from './write.js';

const MAX_PROJECT_BYTES = 64 * 1024 * 1024;
const MAX_TOTAL_BYTES = 512 * 1024 * 1024;
const CHECKSUM_LENGTH = 8;
const EXTENSION = '.facts';

function checksum(content: string | Buffer): string {
  return crc32(content).toString(16).padStart(CHECKSUM_LENGTH, '0');
}

/**
 * One-line texts by key, in one file for each project and build of the tool. Runs append to it, and
 * each line carries its checksum, so another run or a damaged disk can only cause a miss.
 */
export class Cache {
  private readonly lines = new Map<string, Buffer>();
  private readonly used = new Set<Buffer>();
  private readonly added: string[] = [];
  private storedBytes = 0;
  /** The size of the lines that this run has used or added. */
  private liveBytes = 0;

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
    const name = createHash('sha1').update(readFileSync(buildId)).update(project).digest('hex');
    return new Cache(join(folder, name + EXTENSION));
  }

  get hasRoom(): boolean {
    return this.liveBytes < MAX_PROJECT_BYTES;
  }

  has(key: string): boolean {
    return this.lines.has(key);
  }

  get(key: string): string | undefined {
    const line = this.lines.get(key);
    if (!line) return undefined;
    const entry = line.subarray(CHECKSUM_LENGTH, -1);
    if (line.toString('latin1', 0, CHECKSUM_LENGTH) !== checksum(entry)) return undefined;
    this.used.add(line);
    this.liveBytes += line.length;
    return entry.toString('utf8', key.length + 1);
  }

  set(key: string, text: string): void {
    const entry = `${key} ${text}`;
    this.added.push(`${checksum(entry)}${entry}\n`);
    this.liveBytes += entry.length;
  }

  save(): void {
    if (this.added.length === 0) return;
    // The line break in front ends a line that another run may have left unfinished.
    const added = `\n${this.added.splice(0).join('')}`;
    try {
      if (this.storedBytes > 0 && this.storedBytes + added.length <= MAX_PROJECT_BYTES) {
        appendFileSync(this.file, added);
        this.storedBytes += added.length;
      } else {
        const content = Buffer.concat([...this.used]).toString() + added;
        writeAtomically(this.file, content);
        this.storedBytes = content.length;
      }
      evictOldest(dirname(this.file));
    } catch {
      // A cache that cannot be written only costs time.
    }
  }

  private load(content: Buffer): void {
    this.storedBytes = content.length;
    for (let start = 0; start < content.length;) {
      const end = content.indexOf('\n', start) + 1 || content.length;
      const line = content.subarray(start, end);
      this.lines.set(line.toString('latin1', CHECKSUM_LENGTH, line.indexOf(' ')), line);
      start = end;
    }
  }
}

function evictOldest(folder: string): void {
  const files = readdirSync(folder)
    .filter((name) => name.endsWith(EXTENSION))
    .map((name) => ({ path: join(folder, name), stats: statSync(join(folder, name)) }));
  let size = 0;
  for (const { path, stats } of sortedBy(files, (file) => -file.stats.mtimeMs)) {
    size += stats.size;
    if (size > MAX_TOTAL_BYTES) rmSync(path, { force: true });
  }
}
