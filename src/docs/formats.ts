import type { OutputFormat } from '../config/signal-config.js';
import type { Output, OutputContext } from './output.js';
import {
  type DocumentFormat,
  expectedDocument,
  renderDocument,
  SIGNAL_DOCUMENTS,
} from './signal-documents.js';

function signalDocument(format: DocumentFormat) {
  const { file } = SIGNAL_DOCUMENTS[format];
  return ({ revision, time, isCheck, existing }: OutputContext): Output => {
    const text = isCheck
      ? expectedDocument(format, revision, existing(file))
      : renderDocument(format, revision, time);
    return { files: new Map([[file, text]]) };
  };
}

export const OUTPUTS: Record<OutputFormat, (context: OutputContext) => Output | Promise<Output>> = {
  markdown: signalDocument('markdown'),
  json: signalDocument('json'),
  html: async (context) => (await import('./site/index.js')).renderSite(context),
  blueprint: async (context) =>
    (await import('./blueprint/index.js')).renderBlueprintOutput(context),
};
