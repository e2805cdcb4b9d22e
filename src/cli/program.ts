import { Command, CommanderError } from 'commander';
import { GateError, messageOf } from '../errors.js';
import { toolVersion } from '../package.js';
import { type CommandModule, EXIT } from './command.js';
import { printError } from './terminal.js';

export { EXIT };

/** Each command's summary, and a way to load it. */
const COMMANDS: Record<string, [summary: string, load: () => Promise<CommandModule>]> = {
  check: ['apply the policy to what has changed', () => import('./commands/check.js')],
  generate: ['write the documentation', () => import('./commands/generate.js')],
  diff: ['show how the documentation has changed', () => import('./commands/diff.js')],
  routes: ['list every endpoint and who can reach it', () => import('./commands/routes.js')],
  init: ['write a workflow and a policy', () => import('./commands/init.js')],
  rules: ['list the rules', () => import('./commands/rules.js')],
  explain: ["show a rule's page", () => import('./commands/explain.js')],
  blueprint: ['describe the public API compactly', () => import('./commands/blueprint.js')],
  mcp: ['answer coding agents over the Model Context Protocol', () => import('./commands/mcp.js')],
  doctest: [
    "run the examples in docblocks with the project's PHP",
    () => import('./commands/doctest.js'),
  ],
};

/** Returns the exit code. */
export async function runProgram(args: string[]): Promise<number> {
  let exitCode: number = EXIT.passed;
  const program = new Command('signal-gate')
    .description('Documents a PHP project and gates its changes, without running it.')
    .version(toolVersion())
    .exitOverride();
  try {
    for (const [name, [summary, load]] of Object.entries(COMMANDS)) {
      const command = program.command(name).description(summary);
      if (!args.includes(name)) continue;
      const { define, run } = await load();
      command.option('-c, --config <file>', 'the configuration (default: signal.json)');
      define(command);
      command.action(async () => {
        exitCode = await run(command);
      });
    }
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    // Commander has printed its own message, or the help that was asked for.
    if (error instanceof CommanderError)
      return error.exitCode === 0 ? EXIT.passed : EXIT.couldNotRun;
    printError(error instanceof GateError ? error.message : describeDefect(error));
    return EXIT.couldNotRun;
  }
}

function describeDefect(error: unknown): string {
  if (process.env.SIGNAL_GATE_DEBUG && error instanceof Error) return error.stack ?? error.message;
  return `${messageOf(error)}\nThis was not expected. Set SIGNAL_GATE_DEBUG=1 to see where it arose.`;
}
