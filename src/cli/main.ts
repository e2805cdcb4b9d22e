#!/usr/bin/env node
import { toolVersion } from '../package.js';

const args = process.argv.slice(2);

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// Everything else is loaded on demand, so that the version costs no more than Node's own start.
if (args.length === 1 && args[0] === '--version') {
  process.stdout.write(`${toolVersion()}\n`);
} else {
  const { runProgram } = await import('./program.js');
  process.exitCode = await runProgram(args);
}
