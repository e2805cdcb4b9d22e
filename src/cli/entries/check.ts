import * as check from '../commands/check.js';
import { runProgram } from '../program.js';

export const run = (args: string[]) => runProgram(args, { check: () => check });
