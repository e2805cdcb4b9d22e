// Compiling the core is a good part of a warm check, so V8's bytecode is kept between runs.
// Node's own compile cache would do it too, but Node 20 has none.

import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire, Module } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';
import { bundleFile } from '../package.js';
import { CACHE_EXTENSION, cacheFolder } from '../source/cache-folder.js';
import { isInside, realPath, writeAtomically } from '../source/write.js';

const CHECKSUM_BYTES = 4;
const SIGNS_OF_A_PROJECT = ['.git', 'composer.json', 'signal.json'];

type ModuleFunction = (...variablesOfCommonJs: unknown[]) => void;

/**
 * Loads the core for a `check` with these arguments. Where its bytecode is not cached yet, it
 * returns a function that saves it. Called after the check, that includes every function that ran.
 */
export function loadCore(args: string[]): (() => void) | undefined {
  const core = bundleFile('core/index.js');
  const file = cacheFileFor(args);
  if (!core || !file) return undefined;

  const cachedData = readBytecode(file);
  // The bundle is ASCII, which is read most quickly as Latin-1.
  const source = Module.wrap(readFileSync(core, 'latin1'));
  const script = new Script(source, { filename: core, cachedData });
  const [module, load] = [new Module(core), createRequire(core)];
  (script.runInThisContext() as ModuleFunction)(module.exports, load, module, core, dirname(core));
  load.cache[core] = Object.assign(module, { filename: core, loaded: true });

  if (cachedData && !script.cachedDataRejected) return undefined;
  return () => writeBytecode(file, script.createCachedData());
}

/** Each project has its own, since it decides which functions run. */
function cacheFileFor(args: string[]): string | undefined {
  const options = {
    config: { type: 'string', short: 'c' },
    help: { type: 'boolean', short: 'h' },
  } as const;
  const { values } = parseArgs({ args, options, strict: false });
  const buildId = bundleFile('build-id');
  if (!buildId || values['no-cache'] || values.help) return undefined;
  try {
    const config = typeof values.config === 'string' ? resolve(values.config) : undefined;
    const starts = [process.cwd(), ...(config ? [config, dirname(config)] : [])];
    const folder = realPath(cacheFolder());
    // Bytecode is run, so a pull request must not be able to write it. The project is not known
    // yet, which rules out every folder that could be part of one.
    if (starts.some((start) => isInside(folder, start)) || liesInProject(folder)) return undefined;
    const key = [readFileSync(buildId), process.version, process.arch, ...starts].join('\0');
    return join(folder, `${createHash('sha1').update(key).digest('hex')}.code${CACHE_EXTENSION}`);
  } catch {
    // The check itself reports a folder that cannot be read.
    return undefined;
  }
}

function liesInProject(folder: string): boolean {
  if (SIGNS_OF_A_PROJECT.some((name) => existsSync(join(folder, name)))) return true;
  return folder !== dirname(folder) && liesInProject(dirname(folder));
}

/** V8 does not check bytecode for damage, and would crash on it. */
function readBytecode(file: string): Buffer | undefined {
  try {
    const bytes = readFileSync(file);
    const bytecode = bytes.subarray(0, -CHECKSUM_BYTES);
    return crc32(bytecode) === bytes.readUInt32LE(bytecode.length) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

function writeBytecode(file: string, bytecode: Buffer): void {
  const checksum = Buffer.alloc(CHECKSUM_BYTES);
  checksum.writeUInt32LE(crc32(bytecode));
  try {
    writeAtomically(file, [bytecode, checksum]);
  } catch {
    // A cache that cannot be written only costs time.
  }
}
