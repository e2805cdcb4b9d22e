import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { comparedByGate, isUpToDate, SIGNAL_DOCUMENTS } from '../../docs/signal-documents.js';
import type { Rule } from '../rule.js';

export const docsUpToDate: Rule<'docs-up-to-date'> = {
  id: 'docs-up-to-date',
  summary: 'The committed `signal.md` and `signal.json` are what `generate` would write.',
  inspect({ revision }) {
    const { path, formats } = revision.config.output;
    const catalogue = revision.ownCatalogue?.() ?? revision.catalogue;
    const own = { ...revision, catalogue, codebase: revision.ownCodebase?.() ?? revision.codebase };
    return formats
      .filter((format) => format === 'markdown' || format === 'json')
      .flatMap((format) => {
        const file = posix.join(path, SIGNAL_DOCUMENTS[format].file);
        const { committed, expected } = comparedByGate(
          format,
          own,
          revision.codebase.snapshot.read(file),
        );
        if (isUpToDate(committed, expected)) return [];
        return {
          symbol: file,
          file,
          line: 1,
          message: `\`${file}\` is ${committed ? 'out of date' : 'missing'}.`,
          help: 'Run `signal-gate generate` and commit the result.',
          // Being stale before excuses nothing if the change alters the documentation again.
          variant: createHash('sha1').update(expected).digest('hex'),
        };
      });
  },
};
