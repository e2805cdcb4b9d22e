import type { OutputFormat } from '../config/signal-config.js';
import type { Output, OutputContext } from './output.js';
import { SIGNAL_DOCUMENTS } from './signal-documents.js';

function signalDocument(format: keyof typeof SIGNAL_DOCUMENTS) {
  const { file, render } = SIGNAL_DOCUMENTS[format];
  return ({ revision, time }: OutputContext): Output => ({
    files: new Map([[file, render(revision.catalogue, time)]]),
  });
}

export const OUTPUTS: Record<OutputFormat, (context: OutputContext) => Output | Promise<Output>> = {
  markdown: signalDocument('markdown'),
  json: signalDocument('json'),
  html: async (context) => (await import('./site/index.js')).renderSite(context),
  blueprint: async (context) =>
    (await import('./blueprint/index.js')).renderBlueprintOutput(context),
};
