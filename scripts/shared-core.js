// ncc makes each bundle whole by itself. So that the ways in share their code, what two of them
// reach is bundled first, as the core. Its modules are then replaced by stubs that point into it.
import { writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { buildSync } from 'esbuild';

const CORE_REQUEST = 'signal-gate-core';
/** For ncc: every bundle finds the core in a folder beside its own. */
export const CORE_EXTERNAL = { [CORE_REQUEST]: '../core/index.js' };

/** The exports of each compiled module that the entry points reach, and the modules it imports. */
function readGraph(entryPoints) {
  const graph = new Map();
  for (let files = entryPoints; files.length > 0;) {
    const options = { outdir: 'unused', format: 'esm', metafile: true, write: false };
    const { outputs } = buildSync({ entryPoints: files, ...options }).metafile;
    for (const { entryPoint, imports, exports } of Object.values(outputs)) {
      const own = imports.filter(({ path }) => path.startsWith('.'));
      graph.set(join(entryPoint), {
        imports: own.map(({ path }) => join(dirname(entryPoint), path)),
        exports,
      });
    }
    const imported = files.flatMap((file) => graph.get(file).imports);
    files = [...new Set(imported)].filter((file) => !graph.has(file));
  }
  return graph;
}

function reachedFrom(entryPoint, graph) {
  const reached = new Set([entryPoint]);
  for (const file of reached) graph.get(file).imports.forEach((other) => reached.add(other));
  return reached;
}

/** Writes the core's entry point, and returns a function that puts the stubs in place. */
export function writeCore(coreFile, entryPoints) {
  const graph = readGraph(entryPoints);
  const reaches = entryPoints.map((entryPoint) => reachedFrom(entryPoint, graph));
  const isShared = (file) => reaches.filter((reached) => reached.has(file)).length > 1;
  const usedFromOutside = [...graph]
    .filter(([file]) => !isShared(file))
    .flatMap(([, { imports }]) => imports.filter(isShared));
  const exposed = [...new Set(usedFromOutside)].sort();
  const nameOf = (file) => pathFrom(coreFile, file).replace(/\W/g, '_');

  const lines = exposed.map(
    (file) => `export * as ${nameOf(file)} from './${pathFrom(coreFile, file)}';`,
  );
  writeFileSync(coreFile, lines.join('\n'));

  return () => {
    // By `require`, since an `import` would make Node scan all of the core for its exports.
    const loader = join(dirname(coreFile), 'core.cjs');
    writeFileSync(loader, `module.exports = require('${CORE_REQUEST}');\n`);
    for (const file of exposed) {
      const names = graph.get(file).exports.join(', ');
      const stub = `export const { ${names} } = core.${nameOf(file)};`;
      writeFileSync(file, `import core from './${pathFrom(file, loader)}';\n${stub}\n`);
    }
  };
}

function pathFrom(importer, file) {
  return relative(dirname(importer), file).replaceAll(sep, '/');
}
