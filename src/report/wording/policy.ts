import type { CheckResult, PolicyChange, WaiverReport } from '../../policy/result.js';
import { codeList, difference, quote, type Style } from './style.js';

export function describeWaiver(waiver: WaiverReport, style: Style): string {
  const subject = `${style.code(waiver.rule)} for ${style.code(waiver.symbol)}`;
  const until = waiver.until === null ? '' : ` until ${style.prose(waiver.until)}`;
  const reason = waiver.reason && `: ${quote(waiver.reason, style)}`;
  const problem = problemOf(waiver, style);
  return `${subject}${until}${reason}${problem && `. ${problem}`}`;
}

function problemOf({ status, cause, didYouMean }: WaiverReport, style: Style): string {
  switch (status) {
    case 'applied':
      return '';
    case 'unused':
      return didYouMean
        ? `${style.strong('Unused:')} it matches no finding. Did you mean the ${didYouMean.key} ${style.code(didYouMean.value)}?`
        : `${style.strong('Unused:')} it matches no finding, so remove it.`;
    case 'expired':
      return `${style.strong('Expired:')} it no longer waives anything.`;
    case 'refused':
      return `${style.strong('Refused:')} ${style.prose(cause ?? 'it waives nothing.')}`;
  }
}

export function describePolicyChange(change: PolicyChange, style: Style): string {
  const { before, after } = change;
  const setting = `${style.code(change.setting)} in ${style.code(change.file)}`;
  const value = (it: unknown) => style.code(valueText(it));

  if (Array.isArray(before) && Array.isArray(after)) {
    const gained = codeList(difference(after.map(valueText), before.map(valueText)), style);
    const lost = codeList(difference(before.map(valueText), after.map(valueText)), style);
    const clauses = [gained && `gains ${gained}`, lost && `loses ${lost}`].filter(Boolean);
    if (clauses.length > 0) return `${setting} ${clauses.join(', and ')}`;
  }
  if (before === null) return `${setting} is set to ${value(after)}`;
  if (after === null) return `${setting} is removed (it was ${value(before)})`;
  return `${setting} changes from ${value(before)} to ${value(after)}`;
}

function valueText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(valueText).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const entries = Object.entries(value).map(([key, item]) => `${key}: ${valueText(item)}`);
  return `{ ${entries.join(', ')} }`;
}

export function describeVersionBump({ versionBump }: CheckResult, style: Style): string | null {
  return versionBump && `The public API calls for a ${style.strong(versionBump)} release.`;
}
