import { type Command, InvalidArgumentError } from 'commander';
import { GateError } from '../../errors.js';
import type { MeaningOptions } from '../../mcp/meaning/search.js';
import type { ProjectOptions } from '../../options.js';
import { EXIT } from '../command.js';
import { seconds } from '../seconds.js';
import { printWarnings } from '../terminal.js';

/** Clients commonly give up on a call after a minute. */
const DEFAULT_WAIT_SECONDS = 20;

interface Flags extends ProjectOptions {
  embeddingUrl?: URL;
  embeddingModel?: string;
  embeddingWait: number;
}

export function define(command: Command): void {
  command
    .option('--policy <file>', 'the policy (default: signal.policy.yml beside the configuration)')
    .option('--embedding-url <url>', 'also search by meaning, with this embedding server', httpUrl)
    .option('--embedding-model <name>', 'the model that the embedding server is to use')
    .option(
      '--embedding-wait <seconds>',
      'how long a search waits for the embedding server',
      seconds,
      DEFAULT_WAIT_SECONDS,
    );
}

export async function run(command: Command): Promise<number> {
  const flags = command.opts<Flags>();
  const meaning = meaningOptions(flags);
  const { serve } = await import('../../mcp/server.js');
  const { Workspace } = await import('../../mcp/workspace.js');
  const workspace = new Workspace({ config: flags.config, policy: flags.policy }, meaning);
  await serve(workspace, (message) => printWarnings([message]));
  return EXIT.passed;
}

/** From the command line alone: no file of the project can have its texts sent anywhere. */
function meaningOptions(flags: Flags): MeaningOptions | undefined {
  const { embeddingUrl: url, embeddingModel: model, embeddingWait: waitSeconds } = flags;
  if (url === undefined && model === undefined) return undefined;
  if (!url || !model) {
    throw new GateError('Search by meaning needs both --embedding-url and --embedding-model.');
  }
  if (url.username || url.password) {
    throw new GateError(
      '--embedding-url cannot hold a user or password. Put the key in SIGNAL_GATE_EMBEDDING_KEY.',
    );
  }
  return { url, model, waitSeconds, key: process.env.SIGNAL_GATE_EMBEDDING_KEY?.trim() };
}

function httpUrl(text: string): URL {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text);
  throw new InvalidArgumentError('Give a full address, such as http://localhost:11434/api/embed.');
}
