import { parseDocblock } from '../../php/docblock.js';
import type { Declaration } from '../../php/facts.js';

/** What an editor writes by itself: `Class LoanDesk.` */
const BOILERPLATE = /^(?:Class [\w\\]+\.?|\{?@inheritDoc\}?)$/i;

export function summaryOf({ doc }: Declaration): string {
  const { summary } = parseDocblock(doc);
  return BOILERPLATE.test(summary) ? '' : summary;
}
