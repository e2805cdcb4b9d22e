import { isInlineHandler } from '../frameworks/endpoints.js';
import type { Endpoint, Guard } from '../frameworks/records.js';
import { codeSpan, escapeProse, escapeText, table } from './markdown-text.js';

/** It names no lines, so that committed documentation does not change with every edit. */
export function endpointTable(endpoints: readonly Endpoint[]): string {
  const rows = endpoints.map(({ methods, path, handler, access, guards, kind, isImplemented }) => [
    escapeText(methods.join(', ') + (kind && kind !== 'route' ? ` (${kind})` : '')),
    codeSpan(path),
    isImplemented === false ? 'not implemented' : access,
    guards.map(describeGuard).join('; ') || '—',
    isInlineHandler(handler) ? '—' : codeSpan(handler),
  ]);
  return table(['Method', 'Path', 'Access', 'Guards', 'Handler'], rows);
}

function describeGuard({ source, ability, cause, file }: Guard): string {
  const what = ability === null ? codeSpan(source) : `${codeSpan(ability)} by ${codeSpan(source)}`;
  return `${what} in ${codeSpan(file)}${cause ? ` (${escapeProse(cause)})` : ''}`;
}
