#!/usr/bin/env node
import { pathToFileURL } from 'node:url';
import { bundleFile, toolVersion } from '../package.js';

/** One file with only what the command needs loads in half the time of the shared ones. */
const HAS_OWN_BUNDLE = ['check', 'generate'];

const args = process.argv.slice(2);

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// Everything else is loaded on demand, so that the version costs no more than Node's own start.
if (args.length === 1 && args[0] === '--version') {
  process.stdout.write(`${toolVersion()}\n`);
} else {
  const { run } = await entryFor(args[0] ?? '');
  process.exitCode = await run(args);
}

function entryFor(command: string): Promise<typeof import('./entries/all.js')> {
  const bundle = HAS_OWN_BUNDLE.includes(command) && bundleFile(`${command}/index.js`);
  // Those bundles are minified, which would make a stack trace useless.
  if (!bundle || process.env.SIGNAL_GATE_DEBUG) return import('./entries/all.js');
  return import(/* webpackIgnore: true */ pathToFileURL(bundle).href);
}
