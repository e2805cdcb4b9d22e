// A build that reads no entry points. It finds lost checks in a tenth of the time, and more of
// them, since it knows nothing of what has moved to a route. Its findings are only suspects.
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const STUBS = new Map([
  [fromRoot('src/frameworks/inventories.ts'), 'export const readInventories = () => [];'],
  [fromRoot('src/project/reported-changes.ts'), 'export const reportedChanges = () => [];'],
]);

const withoutEntryPoints = {
  name: 'without entry points',
  setup({ onLoad }) {
    for (const file of STUBS.keys()) {
      if (!existsSync(file)) throw new Error(`The screen replaces ${file}, which is gone.`);
    }
    onLoad({ filter: /\.ts$/ }, ({ path }) =>
      STUBS.has(path) ? { contents: STUBS.get(path) } : null,
    );
  },
};

/** Takes the setup of the build that is measured. The screen is made from the source, once for it. */
export async function setUpScreen(setup) {
  const results = join(setup.results, 'screen');
  const folder = join(results, 'dist');
  if (!existsSync(join(folder, 'build-id'))) {
    // The libraries that are loaded on demand lie beside the bundle.
    cpSync(setup.build, folder, { recursive: true, filter: (path) => !path.endsWith('build-id') });
    for (const path of ['package.json', 'policies']) {
      cpSync(fromRoot(path), join(results, path), { recursive: true });
    }
    await build({
      entryPoints: [fromRoot('src/index.ts')],
      outfile: join(folder, 'library/index.js'),
      bundle: true,
      platform: 'node',
      format: 'esm',
      mainFields: ['module', 'main'],
      banner: {
        js: "const require = (await import('node:module')).createRequire(import.meta.url);",
      },
      plugins: [withoutEntryPoints],
    });
    writeFileSync(join(folder, 'library/package.json'), '{ "type": "module" }');
    writeFileSync(join(folder, 'build-id'), `screen of ${setup.id}`);
  }
  return { ...setup, build: folder, results };
}
