// Bundles the script and the stylesheet of the generated site into build/bundle/site/. The script is
// a classic one, because browsers load no modules from file://.
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { buildSync } from 'esbuild';

const SOURCE = 'src/docs/site/browser';

const LICENCES = ['minisearch/LICENSE.txt', 'porter2/LICENSE', '@orama/stopwords/LICENSE.md'];

const notices = LICENCES.map(
  (file) => `Includes ${dirname(file)}.\n\n${readFileSync(`node_modules/${file}`, 'utf8').trim()}`,
);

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
  footer: { js: `/* ${notices.join('\n\n')}\n*/` },
});
