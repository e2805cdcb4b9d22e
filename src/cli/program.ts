import { Command, CommanderError } from 'commander';
import { GateError, messageOf } from '../errors.js';
import { toolVersion } from '../package.js';
import { type CommandModule, EXIT } from './command.js';
import { tuneEngine } from './engine.js';
import { printError } from './terminal.js';

const SUMMARIES = {
  check: 'apply the policy to what has changed',
  generate: 'write the documentation',
  diff: 'show how the documentation has changed',
  routes: 'list every endpoint and who can reach it',
  init: 'write a workflow and a policy',
  rules: 'list the rules',
  explain: "show a rule's page",
  blueprint: 'describe the public API compactly',
  mcp: 'answer coding agents over the Model Context Protocol',
  doctest: "run the examples in docblocks with the project's PHP",
};

type CommandName = keyof typeof SUMMARIES;

/** A way to load each command that a bundle holds. */
export type Commands = Partial<Record<CommandName, () => CommandModule | Promise<CommandModule>>>;

/** Returns the exit code. */
export async function runProgram(args: string[], commands: Commands): Promise<number> {
  let exitCode: number = EXIT.passed;
  const program = new Command('signal-gate')
    .description('Documents a PHP project and gates its changes, without running it.')
    .version(toolVersion())
    .exitOverride();
  try {
    for (const [name, summary] of Object.entries(SUMMARIES)) {
      const command = program.command(name).description(summary);
      const load = commands[name as CommandName];
      if (!load || !args.includes(name)) continue;
      const { define, run } = await load();
      command.option('-c, --config <file>', 'the configuration (default: signal.json)');
      define(command);
      command.action(async () => {
        tuneEngine();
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
