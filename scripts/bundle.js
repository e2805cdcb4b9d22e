// Compiles src/ and bundles each entry point into build/bundle/, where the tests run it.
// With --dist, the result also replaces the committed dist/.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { transformSync } from 'esbuild';

const ENTRY_POINTS = {
  action: 'github/main.js',
  cli: 'cli/main.js',
  check: 'cli/entries/check.js',
  generate: 'cli/entries/generate.js',
  library: 'index.js',
  worker: 'model/worker.js',
};
/** The libraries that `onDemand` in src/package.ts loads. */
const LIBRARIES = ['json-diff', 'minimatch', 'yaml'];
/** Where the time to load counts. */
const COMPACTED = ['check', 'generate'];
const BUNDLE = 'build/bundle';
const DECLARATIONS = 'build/declarations';

const { resolve } = createRequire(import.meta.url);

function run(tool, ...args) {
  execFileSync(process.execPath, [resolve(tool), ...args], { stdio: 'inherit' });
}

function bundle(entry, name) {
  const output = ['--out', join(BUNDLE, name), '--license', 'licenses.txt'];
  run('@vercel/ncc/dist/ncc/cli.js', 'build', entry, ...output, '-q', '-C');
}

function compact(file) {
  const options = { minify: true, format: 'esm', lineLimit: 200 };
  const { code } = transformSync(readFileSync(file, 'utf8'), options);
  // esbuild leaves regular expressions alone, and one wide character makes V8 store all as wide.
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(file, code.replace(/[\u0080-\uffff]/g, escape));
}

/** Ships only the declaration files that the library's entry point reaches. */
function copyDeclarations(file, copied = new Set()) {
  if (copied.has(file)) return;
  copied.add(file);
  const target = join(BUNDLE, 'types', relative(DECLARATIONS, file));
  mkdirSync(dirname(target), { recursive: true });
  cpSync(file, target);
  for (const [, module] of readFileSync(file, 'utf8').matchAll(/['"](\.[^'"]*)\.js['"]/g)) {
    copyDeclarations(join(dirname(file), `${module}.d.ts`), copied);
  }
}

function digestOf(folder) {
  const hash = createHash('sha256');
  for (const name of readdirSync(folder).sort()) hash.update(readFileSync(join(folder, name)));
  return hash.digest('hex');
}

for (const folder of ['build/js', BUNDLE, DECLARATIONS]) {
  rmSync(folder, { recursive: true, force: true });
}
run('typescript/bin/tsc', '--noCheck', '--declaration', '--declarationDir', DECLARATIONS);
for (const [name, entry] of Object.entries(ENTRY_POINTS)) bundle(join('build/js', entry), name);
for (const name of LIBRARIES) {
  bundle(resolve(name), name);
  writeFileSync(join(BUNDLE, name, 'package.json'), '{ "type": "commonjs" }\n');
}
for (const name of COMPACTED) compact(join(BUNDLE, name, 'index.js'));
run('./site-assets.js');
copyDeclarations(join(DECLARATIONS, 'index.d.ts'));
// The cache is keyed by this, so that no build reads the facts of another.
writeFileSync(join(BUNDLE, 'build-id'), `${digestOf(join(BUNDLE, 'library'))}\n`);

if (process.argv.includes('--dist')) {
  rmSync('dist', { recursive: true, force: true });
  cpSync(BUNDLE, 'dist', { recursive: true });
}
