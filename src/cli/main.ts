#!/usr/bin/env node
import { tuneEngine } from './engine.js';
import { toolVersion } from '../package.js';
import { loadCore } from './code-cache.js';

const args = process.argv.slice(2);

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// Everything else is loaded on demand, so that the version costs no more than Node's own start.
if (args.length === 1 && args[0] === '--version') process.stdout.write(`${toolVersion()}\n`);
else void run();

async function run(): Promise<void> {
  tuneEngine();
  const saveBytecode = args[0] === 'check' ? loadCore(args) : undefined;
  const { EXIT, runProgram } = await import('./program.js');
  process.exitCode = await runProgram(args);
  // A check that could not run has compiled too little to be worth keeping.
  if (process.exitCode !== EXIT.couldNotRun) saveBytecode?.();
}
