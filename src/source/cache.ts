import { createHash } from 'node:crypto';
import { appendFileSync, readdirSync, readFileSync, rmSync, statSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { getOrCreate, sortedBy } from '../collections.js';
import { bundleFile } from '../package.js';
import { BlockWriter, type CacheFile, readCacheFile, type StoredBlock } from './cache-file.js';
import { CACHE_EXTENSION, cacheFolder } from './cache-folder.js';
import { Ledger } from './ledger.js';
import { isInside, writeAtomically } from './write.js';

const MAX_PROJECT_BYTES = 128 * 1024 * 1024;
const MAX_TOTAL_BYTES = 512 * 1024 * 1024;
/** Each run that learns something adds a few blocks, and each costs every later run a little. */
const MAX_BLOCKS = 600;
const LEDGERS = 'ledgers';

interface Slot {
  block: StoredBlock;
  position: number;
  isUsed: boolean;
}

/** Texts by table and key, in one file for each project and build of the tool. */
export class Cache {
  private readonly stored: CacheFile | undefined;
  private readonly tables = new Map<string, Map<string, Slot>>();
  private readonly writers = new Map<string, BlockWriter>();
  private readonly ledgers = new Map<string, Ledger<unknown>>();
  /** The size of the texts that this run has used or added. */
  private liveBytes = 0;
  private needsRewriting: boolean;

  private constructor(private readonly file: string) {
    this.stored = readCacheFile(file);
    this.needsRewriting =
      !this.stored || this.stored.isDamaged || this.stored.blocks.length > MAX_BLOCKS;
  }

  /** There is none where it would lie in the workspace, since a pull request could write it. */
  static open(workspace: string, project: string): Cache | undefined {
    const folder = cacheFolder();
    const buildId = bundleFile('build-id');
    if (buildId === undefined || isInside(folder, workspace)) return undefined;
    const name = createHash('sha1').update(readFileSync(buildId)).update(project).digest('hex');
    return new Cache(join(folder, name + CACHE_EXTENSION));
  }

  get hasRoom(): boolean {
    return this.liveBytes < MAX_PROJECT_BYTES;
  }

  get(table: string, key: string): string | undefined {
    const slot = this.slotsOf(table).get(key);
    const text = slot?.block.textAt(slot.position);
    if (!slot || text === undefined) return undefined;
    slot.isUsed = true;
    this.liveBytes += text.length;
    return text;
  }

  set(table: string, key: string, text: string): void {
    this.slotsOf(table).delete(key);
    this.writerOf(table).add(key, text);
    this.liveBytes += text.length;
  }

  /** For many small values that are needed together. It is saved with the cache. */
  ledger<Value>(name: string): Ledger<Value> {
    const create = () => new Ledger(this.get(LEDGERS, name));
    return getOrCreate(this.ledgers, name, create) as Ledger<Value>;
  }

  save(): void {
    for (const [name, ledger] of this.ledgers) {
      const text = ledger.takeUpdate();
      if (text !== undefined) this.set(LEDGERS, name, text);
    }
    try {
      if (this.writers.size > 0) this.write();
      else utimesSync(this.file, new Date(), new Date());
    } catch {
      // A cache that cannot be written only costs time.
    }
  }

  private write(): void {
    const added = this.takeBlocks();
    const bytes = added.reduce((sum, { length }) => sum + length, this.stored?.bytes ?? 0);
    if (this.needsRewriting || bytes > MAX_PROJECT_BYTES) {
      this.addUsedTexts();
      writeAtomically(this.file, [...this.takeBlocks(), ...added]);
      this.needsRewriting = false;
    } else {
      // In one piece, so that another run's blocks cannot come between its parts.
      appendFileSync(this.file, Buffer.concat(added));
    }
    evictOldest(dirname(this.file));
  }

  private addUsedTexts(): void {
    for (const [table, slots] of this.tables) {
      for (const [key, { block, position, isUsed }] of slots) {
        const text = isUsed ? block.textAt(position) : undefined;
        if (text !== undefined) this.writerOf(table).add(key, text);
      }
    }
  }

  private takeBlocks(): Buffer[] {
    const parts = [...this.writers.values()].flatMap((writer) => writer.finish());
    this.writers.clear();
    return parts;
  }

  private writerOf(table: string): BlockWriter {
    return getOrCreate(this.writers, table, () => new BlockWriter(table));
  }

  /** Of two texts with one key, the later counts. */
  private slotsOf(table: string): Map<string, Slot> {
    return getOrCreate(this.tables, table, () => {
      const slots = new Map<string, Slot>();
      for (const block of this.stored?.blocks ?? []) {
        if (block.table !== table) continue;
        block.keys.forEach((key, position) => slots.set(key, { block, position, isUsed: false }));
      }
      return slots;
    });
  }
}

function evictOldest(folder: string): void {
  const files = readdirSync(folder)
    .filter((name) => name.endsWith(CACHE_EXTENSION))
    .map((name) => ({ path: join(folder, name), stats: statSync(join(folder, name)) }));
  let size = 0;
  for (const { path, stats } of sortedBy(files, (file) => -file.stats.mtimeMs)) {
    size += stats.size;
    if (size > MAX_TOTAL_BYTES) rmSync(path, { force: true });
  }
}
