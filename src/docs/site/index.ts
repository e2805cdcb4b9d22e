import type { Output, OutputContext } from '../output.js';

export function renderSite(context: OutputContext): Output {
  throw new Error(`Not built yet for ${context.revision.config.output.path}`);
}
