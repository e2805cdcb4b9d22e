import { isDeepStrictEqual } from 'node:util';
import type { Change, EndpointSummary, SymbolRecord } from '../../diff/change.js';
import { shortSymbol } from '../../model/symbols.js';
import type { Finding } from '../../policy/result.js';
import { describeCapabilities } from './capabilities.js';
import { describeEndpoints } from './endpoints.js';
import { describeComponent, describeHandlers, isInferred, isToldAsHandler } from './inferred.js';
import { NOTE_FIELDS, noteClauses, type NoteField, typeName } from './notes.js';
import { placeOf, type Style } from './style.js';

export interface ChangeGroup {
  heading: string;
  sentences: string[];
}

/** The notes that say the same as a part of an endpoint. */
const ENDPOINT_FIELDS = {
  route: {
    documented: ({ route }: SymbolRecord) =>
      route ? [route.method.toUpperCase(), route.path] : [],
    served: ({ methods, path }: EndpointSummary) => [...methods, path],
  },
  authorize: {
    documented: ({ authorize = [] }: SymbolRecord) => authorize.map(({ ability }) => ability),
    served: ({ abilities }: EndpointSummary) => abilities,
  },
};

/** The changes in a reviewer's words, access first. A group with nothing to tell is left out. */
export function describeChanges(
  changes: readonly Change[],
  style: Style,
  findings: readonly Finding[] = [],
): ChangeGroup[] {
  const { access, endpoints } = describeEndpoints(changes, style, findings);
  const symbols = (some: Change[]) => some.flatMap((it) => describeSymbol(it, style));
  return [
    { heading: 'Access changes', sentences: access },
    { heading: 'Endpoints', sentences: endpoints },
    { heading: 'MCP capabilities', sentences: describeCapabilities(changes, style) },
    { heading: 'Documentation', sentences: symbols(changes.filter((it) => !isInferred(it))) },
    { heading: 'Input and dispatches (inferred)', sentences: describeHandlers(changes, style) },
    { heading: 'Components (inferred)', sentences: symbols(changes.filter(isInferred)) },
  ].filter(({ sentences }) => sentences.length > 0);
}

/** What the sentences on endpoints and capabilities leave unsaid. */
function describeSymbol(change: Change, style: Style): string[] {
  const { kind, before, after } = change;
  const name = style.reference(shortSymbol(change.symbol), placeOf(change));
  const isTold = isToldAsHandler(change);

  if (kind === 'added' || kind === 'removed') {
    const record = after ?? before ?? {};
    if (isTold || record.endpoints?.length || record.capabilities?.length) return [];
    if (record.inferred) return [describeComponent(change, name, style)];
    const noun = change.subject === 'class' ? typeName(record.type ?? 'unknown') : change.subject;
    const description = after?.description ? `: ${style.prose(after.description)}` : '';
    return [`${kind === 'added' ? 'Added' : 'Removed'} ${noun} ${name}${description}`];
  }

  const clauses = [
    ...moveClauses(change, style),
    ...(isTold ? [] : untoldFields(change)).flatMap((field) =>
      noteClauses(field, before ?? {}, after ?? {}, style),
    ),
  ];
  return clauses.length > 0 ? [`${name} ${clauses.join('; ')}`] : [];
}

function moveClauses({ from, symbol, file }: Change, style: Style): string[] {
  if (!from) return [];
  if (from.symbol === symbol) return [`moved from ${style.code(from.file)} to ${style.code(file)}`];
  const name = shortSymbol(symbol);
  const formerName = shortSymbol(from.symbol);
  if (formerName !== name) return [`was renamed from ${style.code(formerName)}`];
  const namespace = (full: string) =>
    full === name ? 'the global namespace' : style.code(full.slice(0, -name.length - 1));
  return [`moved from ${namespace(from.symbol)} to ${namespace(symbol)}`];
}

function untoldFields({ before, after, fields }: Change): NoteField[] {
  const changed = new Set(fields.map(({ field }) => field.split('.')[0]));
  return NOTE_FIELDS.filter(
    (field) => changed.has(field) && !isToldByEndpoints(field, before ?? {}, after ?? {}),
  );
}

/** Signal's `#[Route]` and `#[Authorize]` are the endpoint, unless a framework routes the method. */
function isToldByEndpoints(field: NoteField, before: SymbolRecord, after: SymbolRecord): boolean {
  if (field !== 'route' && field !== 'authorize') return false;
  const { documented, served } = ENDPOINT_FIELDS[field];
  const isMirrored = (record: SymbolRecord) =>
    isDeepStrictEqual(
      new Set(documented(record)),
      new Set((record.endpoints ?? []).flatMap(served)),
    );
  const differs = !isDeepStrictEqual(new Set(documented(before)), new Set(documented(after)));
  return differs && isMirrored(before) && isMirrored(after);
}
