// Bundles the script and the stylesheet of the generated site into build/bundle/site/. The script is
// a classic one, because browsers load no modules from file://.
import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

const SOURCE = 'src/docs/site/browser';

const licence = readFileSync('node_modules/minisearch/LICENSE.txt', 'utf8').trim();

buildSync({
  entryPoints: [
    { in: `${SOURCE}/main.ts`, out: 'site' },
    { in: `${SOURCE}/styles/index.css`, out: 'site' },
  ],
  outdir: 'build/bundle/site',
  bundle: true,
  format: 'iife',
  target: 'es2022',
  minify: true,
  footer: { js: `/* Includes MiniSearch.\n\n${licence}\n*/` },
});
