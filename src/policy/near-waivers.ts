import { distance } from 'fastest-levenshtein';
import type { PolicyWaiver } from '../config/policy.js';
import type { Codebase } from '../model/codebase.js';
import { findMethod } from '../model/members.js';
import { nameMatcher, shortSymbol, splitSymbol } from '../model/symbols.js';
import type { Finding, WaiverReport } from './result.js';

const MAX_TYPOS = 2;

/** The one key to correct in a waiver that matches nothing, so that it would cover a finding. */
export function nearMatch(
  { rule, symbol, target }: Pick<PolicyWaiver, 'rule' | 'symbol' | 'target'>,
  findings: readonly Finding[],
  codebase: Codebase,
): WaiverReport['didYouMean'] {
  const isSymbol = nameMatcher([symbol]);
  const ofSymbol = findings.filter((finding) => isSymbol(finding.symbol));
  const otherTarget = ofSymbol.find((finding) => finding.rule === rule)?.target;
  if (target !== undefined && otherTarget) return { key: 'target', value: otherTarget };

  const exists = isDeclared(symbol, codebase);
  const near = findings.find(
    (finding) =>
      finding.rule === rule &&
      !isSymbol(finding.symbol) &&
      (isWrittenFor(symbol, finding) || (!exists && isMisspelt(symbol, finding.symbol))),
  );
  if (near) return { key: 'symbol', value: near.symbol };

  // An old finding of another rule is no sign of a slip: the waiver's own may have been fixed.
  const otherRule = ofSymbol.find((finding) => finding.state === 'new' && finding.rule !== rule);
  return otherRule && { key: 'rule', value: otherRule.rule };
}

/** It names the finding by its class, file, target or route, and not by its symbol. */
function isWrittenFor(written: string, { symbol, target, file, message }: Finding): boolean {
  const isRoute = /^(?:[A-Z|]+ )?\//.test(written);
  if (isRoute) return message.includes(`\`${written}\``) || message.includes(` ${written}\``);
  return [splitSymbol(symbol)[0], file, target].includes(written.replace(/^\\/, ''));
}

function isMisspelt(written: string, symbol: string): boolean {
  const spelling = (name: string) =>
    shortSymbol(name.replaceAll('/', '\\').replace(/@|->/, '::'))
      .replace(/\(\)$/, '')
      .toLowerCase();
  return distance(spelling(written), spelling(symbol)) <= MAX_TYPOS;
}

function isDeclared(symbol: string, codebase: Codebase): boolean {
  const [holder, member] = splitSymbol(symbol.replace(/^\\|\(\)$/g, ''));
  const phpClass = codebase.findClass(holder);
  if (!phpClass) return codebase.snapshot.isFile(symbol);
  return member === undefined || findMethod(phpClass, member) !== undefined;
}
