// Compiles src/ and bundles each entry point into build/bundle/, where the tests run it.
// With --dist, the result also replaces the committed dist/.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import { transformSync } from 'esbuild';
import { CORE_EXTERNAL, writeCore } from './shared-core.js';

const COMPILED = 'build/js';
const BUNDLE = 'build/bundle';
const DECLARATIONS = 'build/declarations';
/** The ways in, by the bundle that each becomes. */
const ENTRY_POINTS = {
  'action/index.js': join(COMPILED, 'github/main.js'),
  'cli/program.js': join(COMPILED, 'cli/program.js'),
  'library/index.js': join(COMPILED, 'index.js'),
};
/** The libraries that `onDemand` in src/package.ts loads. */
const LIBRARIES = ['json-diff', 'minimatch'];

const { resolve: findModule } = createRequire(import.meta.url);

function run(tool, ...args) {
  execFileSync(process.execPath, [findModule(tool), ...args], { stdio: 'inherit' });
}

/** CommonJS starts sooner, so only the library is an ES module. */
async function bundle(entry, target, options) {
  const folder = join(BUNDLE, dirname(target));
  const filename = basename(target);
  const esm = entry === ENTRY_POINTS['library/index.js'];
  const { code, assets } = await ncc(resolve(entry), {
    filename,
    esm,
    externals: CORE_EXTERNAL,
    license: 'licenses.txt',
    cache: false,
    quiet: true,
    ...options,
  });
  const files = {
    ...assets,
    [filename]: { source: code, permissions: code.startsWith('#!') ? 0o755 : undefined },
    'package.json': { source: `{ "type": "${esm ? 'module' : 'commonjs'}" }\n` },
  };
  mkdirSync(folder, { recursive: true });
  for (const [name, { source, permissions }] of Object.entries(files)) {
    const content = name.endsWith('.js') ? compact(String(source)) : source;
    if (content.length > 0) writeFileSync(join(folder, name), content, { mode: permissions });
  }
}

/** Names are kept, so that a stack trace and a profile can be read. */
function compact(source) {
  const { code } = transformSync(source, { minifyWhitespace: true, lineLimit: 200 });
  // esbuild leaves regular expressions alone, and one wide character makes V8 store all as wide.
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return code.replace(/[\u0080-\uffff]/g, escape);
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

function digestOf(...folders) {
  const hash = createHash('sha256');
  for (const folder of folders) {
    for (const name of readdirSync(folder).sort()) hash.update(readFileSync(join(folder, name)));
  }
  return hash.digest('hex');
}

for (const folder of [COMPILED, BUNDLE, DECLARATIONS]) {
  rmSync(folder, { recursive: true, force: true });
}
run('typescript/bin/tsc', '--noCheck', '--declaration', '--declarationDir', DECLARATIONS);
// The command's own file comes before the stubs, since it runs before the core is loaded.
await bundle(join(COMPILED, 'cli/main.js'), 'cli/index.js', { externals: ['./program.js'] });
const core = join(COMPILED, 'core.js');
const putStubsInPlace = writeCore(core, Object.values(ENTRY_POINTS));
await bundle(core, 'core/index.js');
putStubsInPlace();
for (const [target, entry] of Object.entries(ENTRY_POINTS)) await bundle(entry, target);
for (const name of LIBRARIES) await bundle(findModule(name), `${name}/index.js`);
run('./site-assets.js');
copyDeclarations(join(DECLARATIONS, 'index.d.ts'));
// The cache is keyed by this, so that no build reads the facts of another.
writeFileSync(
  join(BUNDLE, 'build-id'),
  `${digestOf(join(BUNDLE, 'core'), 'policies/frameworks')}\n`,
);

if (process.argv.includes('--dist')) {
  rmSync('dist', { recursive: true, force: true });
  cpSync(BUNDLE, 'dist', { recursive: true });
}
