import { routeLabel } from '../frameworks/endpoints.js';
import type {
  DocumentedComponent,
  DocumentedMethod,
  Provenance,
} from '../frameworks/inferred/records.js';
import type { ClassNotes, Endpoint, EventNote } from '../frameworks/records.js';
import { memberSymbol } from '../model/symbols.js';
import { namespaceOf, shortName } from '../php/names.js';
import { codeSpan, escapeProse, escapeText, table } from './markdown-text.js';

/** Gives the Markdown for a class name in a table. */
export type ClassReference = (name: string) => string;

/** A paragraph, or an empty one that is left out. */
type Block = string;

const EMPTY_CELL = '—';

export const INFERRED_MARK = '_Inferred from the code';

export interface Context {
  refer: ClassReference;
  endpointsOf: (handler: string) => Endpoint[];
}

export function componentMarkdown(component: DocumentedComponent, context: Context): string {
  const { refer, endpointsOf } = context;
  const { name, notes, methods, unevaluated } = component;
  const dependencies = notes.depends_on.map((dependency) => [
    refer(dependency.class),
    proseCell(dependency.description),
  ]);
  return joinBlocks([
    `### ${escapeText(shortName(name))}`,
    provenance(notes),
    field('Namespace', code(namespaceOf(name))),
    paragraphs(notes.description),
    field('Tags', codeList(notes.tags)),
    field('Priority', code(String(notes.priority ?? ''))),
    field('Queue', code(notes.queue ?? '')),
    field('Signature', code(notes.signature ?? '')),
    field('Schedule', codeList(notes.schedule ?? [])),
    field('Handles', (notes.handles ?? []).map((message) => refer(message.class)).join(', ')),
    ...lifecycleBlocks(notes),
    titledTable('Dependencies', ['Class', 'Description'], dependencies),
    eventBlock('Listens To', notes.listens_to, notes, refer),
    field('Not evaluated', codeList(unevaluated)),
    methods.length > 0 ? '**Methods:**' : '',
    ...methods.flatMap((method) => [
      `#### ${codeSpan(`${method.name}()`)}`,
      notes.inferred ? '' : provenance(method.notes),
      ...methodBlocks(method, endpointsOf(memberSymbol(name, method.name)), refer),
    ]),
  ]);
}

/** A record that belongs to no component. */
export function standaloneMarkdown(
  record: DocumentedMethod,
  { refer, endpointsOf }: Context,
): string {
  const blocks = methodBlocks(record, endpointsOf(record.name), refer);
  return joinBlocks([`### ${codeSpan(record.name)}`, provenance(record.notes), ...blocks]);
}

function provenance({ inferred, inferred_notes: added }: Provenance): Block {
  if (inferred) return `${INFERRED_MARK}._`;
  return added ? `${INFERRED_MARK}:_ ${codeList(added)}` : '';
}

function isInferred(key: string, { inferred, inferred_notes: added = [] }: Provenance): boolean {
  return inferred ?? added.includes(key);
}

function joinBlocks(blocks: Block[]): string {
  return blocks.filter(Boolean).join('\n\n');
}

function methodBlocks(
  { notes, unevaluated }: DocumentedMethod,
  endpoints: Endpoint[],
  refer: ClassReference,
): Block[] {
  const { route, cached } = notes;
  const abilities = notes.authorize.map(({ ability, description }) => [
    codeCell(ability),
    proseCell(description),
  ]);
  const validations = notes.validates.map(({ field, rules, description }) => [
    codeCell(field),
    codeCell(rules),
    proseCell(description),
  ]);
  const documented = route ? codeSpan(`${route.method.toUpperCase()} ${route.path}`) : '';
  const served = endpoints.map(
    (endpoint) => `${codeSpan(routeLabel(endpoint))} (${endpoint.access})`,
  );
  const jobs = (notes.dispatches ?? []).map(
    ({ class: job, queue }) => refer(job) + (queue ? ` on queue ${codeSpan(queue)}` : ''),
  );
  const effects = notes.side_effects.map(({ description, tags }) => [
    proseCell(description),
    codeList(tags) || EMPTY_CELL,
  ]);
  const exceptions = notes.throws.map(({ exception, description }) => [
    refer(exception),
    proseCell(description),
  ]);
  return [
    field('Route', isInferred('route', notes) ? served.join(', ') : documented),
    paragraphs(notes.description ?? route?.description ?? ''),
    ...lifecycleBlocks(notes),
    titledTable('Requires Authorization', ['Ability', 'Description'], abilities),
    field('Cached', cached ? cacheText(cached.ttl, cached.key) : ''),
    paragraphs(cached?.description ?? ''),
    isInferred('validates', notes)
      ? titledTable(
          'Validates',
          ['Field', 'Rules'],
          validations.map((row) => row.slice(0, 2)),
        )
      : titledTable('Validates', ['Field', 'Rules', 'Description'], validations),
    eventBlock('Emits', notes.emits, notes, refer),
    field('Dispatches', jobs.join(', ')),
    titledTable('Side Effects', ['Description', 'Tags'], effects),
    titledTable('Throws', ['Exception', 'Description'], exceptions),
    field('Not evaluated', codeList(unevaluated)),
  ];
}

function lifecycleBlocks({ deprecated, internal }: Pick<ClassNotes, 'deprecated' | 'internal'>) {
  const since = deprecated?.since ? ` since ${escapeText(deprecated.since)}` : '';
  return [
    deprecated ? `> **Deprecated**${since}: ${escapeProse(deprecated.reason)}` : '',
    internal ? `> **Internal**: ${escapeProse(internal.reason)}` : '',
  ];
}

function cacheText(ttl: number | string, key: string): string {
  const lifetime = `TTL ${codeSpan(typeof ttl === 'number' ? `${ttl}s` : ttl)}`;
  return key === '' ? lifetime : `${lifetime}, key ${codeSpan(key)}`;
}

/** Inferred events have no description and no tags, and so need no table. */
function eventBlock(
  title: string,
  events: EventNote[],
  { inferred }: Provenance,
  refer: ClassReference,
): Block {
  if (inferred) return field(title, events.map(({ event }) => refer(event)).join(', '));
  const rows = events.map(({ event, description, tags }) => [
    refer(event),
    proseCell(description),
    codeList(tags) || EMPTY_CELL,
  ]);
  return titledTable(title, ['Event', 'Description', 'Tags'], rows);
}

function titledTable(title: string, headers: string[], rows: string[][]): Block {
  return rows.length > 0 ? `**${title}:**\n\n${table(headers, rows)}` : '';
}

function field(label: string, markdown: string): Block {
  return markdown && `**${label}:** ${markdown}`;
}

function paragraphs(text: string): Block {
  return text && text.trim().split('\n').map(escapeProse).join('\n');
}

function code(text: string): string {
  return text && codeSpan(text);
}

function codeList(texts: string[]): string {
  return texts.map(codeSpan).join(', ');
}

function codeCell(text: string): string {
  return code(text) || EMPTY_CELL;
}

export function proseCell(text: string): string {
  return (text && escapeProse(text)) || EMPTY_CELL;
}
