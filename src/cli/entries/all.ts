import { type Commands, runProgram } from '../program.js';

const COMMANDS: Required<Commands> = {
  check: () => import('../commands/check.js'),
  generate: () => import('../commands/generate.js'),
  diff: () => import('../commands/diff.js'),
  routes: () => import('../commands/routes.js'),
  init: () => import('../commands/init.js'),
  rules: () => import('../commands/rules.js'),
  explain: () => import('../commands/explain.js'),
  blueprint: () => import('../commands/blueprint.js'),
  mcp: () => import('../commands/mcp.js'),
  doctest: () => import('../commands/doctest.js'),
};

export const run = (args: string[]) => runProgram(args, COMMANDS);
