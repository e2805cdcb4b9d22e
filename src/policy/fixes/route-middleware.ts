import type { Endpoint } from '../../frameworks/records.js';
import type { Revision } from '../../frameworks/revision.js';
import type { Edit } from './edit.js';
import { nextOnLevel, SourceFile } from './source-file.js';

/** Adds middleware to the statement that declares a Laravel route, if it declares no other. */
export function addMiddleware(endpoint: Endpoint, names: string[], head: Revision): Edit[] {
  const { framework, file, line } = endpoint;
  const sharing = head.catalogue.endpoints.filter((one) => one.file === file && one.line === line);
  if (framework !== 'laravel' || names.length === 0 || sharing.length > 1) return [];
  const source = new SourceFile(head.codebase, file);
  const [first] = source.tokensOn(line);
  const end = first?.type === 'T_ATTRIBUTE' ? undefined : nextOnLevel(first, [';', '{']);
  const last = end?.type === ';' ? source.before(end) : undefined;
  if (last?.type !== ')') return [];
  const list = names.map((name) => `'${name.replace(/'|\\(?=\\|'|$)/g, '\\$&')}'`).join(', ');
  const argument = names.length > 1 ? `[${list}]` : list;
  return [source.replace(last.end, last.end, `->middleware(${argument})`)];
}

/** The name of the middleware that a guard comes from, if it comes from one. */
export function middlewareOf({ source }: { source: string }): string | undefined {
  return /^middleware (\S+)$/.exec(source)?.[1];
}
