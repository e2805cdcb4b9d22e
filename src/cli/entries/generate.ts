import * as generate from '../commands/generate.js';
import { runProgram } from '../program.js';

export const run = (args: string[]) => runProgram(args, { generate: () => generate });
