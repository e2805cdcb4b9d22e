import type { ClassNotes, Component, ComponentMethod, EventNote } from '../frameworks/records.js';
import { namespaceOf, shortName } from '../php/names.js';
import { codeSpan, escapeProse, escapeText, table } from './markdown-text.js';

/** Gives the Markdown for a class name in a table. */
export type ClassReference = (name: string) => string;

/** A paragraph, or an empty one that is left out. */
type Block = string;

const EMPTY_CELL = '—';

export function componentMarkdown(component: Component, refer: ClassReference): string {
  const { name, notes, methods, unevaluated } = component;
  const dependencies = notes.depends_on.map((dependency) => [
    refer(dependency.class),
    proseCell(dependency.description),
  ]);
  return joinBlocks([
    `### ${escapeText(shortName(name))}`,
    field('Namespace', code(namespaceOf(name))),
    paragraphs(notes.description),
    field('Tags', codeList(notes.tags)),
    field('Priority', code(String(notes.priority ?? ''))),
    field('Queue', code(notes.queue ?? '')),
    ...lifecycleBlocks(notes),
    titledTable('Dependencies', ['Class', 'Description'], dependencies),
    eventTable('Listens To', notes.listens_to, refer),
    field('Not evaluated', codeList(unevaluated)),
    methods.length > 0 ? '**Methods:**' : '',
    ...methods.map((method) => joinBlocks(methodBlocks(method, refer))),
  ]);
}

function joinBlocks(blocks: Block[]): string {
  return blocks.filter(Boolean).join('\n\n');
}

function methodBlocks(
  { name, notes, unevaluated }: ComponentMethod,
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
  const effects = notes.side_effects.map(({ description, tags }) => [
    proseCell(description),
    codeList(tags) || EMPTY_CELL,
  ]);
  const exceptions = notes.throws.map(({ exception, description }) => [
    refer(exception),
    proseCell(description),
  ]);
  return [
    `#### ${codeSpan(`${name}()`)}`,
    field('Route', route ? codeSpan(`${route.method.toUpperCase()} ${route.path}`) : ''),
    paragraphs(route?.description ?? ''),
    ...lifecycleBlocks(notes),
    titledTable('Requires Authorization', ['Ability', 'Description'], abilities),
    field('Cached', cached ? cacheText(cached.ttl, cached.key) : ''),
    paragraphs(cached?.description ?? ''),
    titledTable('Validates', ['Field', 'Rules', 'Description'], validations),
    eventTable('Emits', notes.emits, refer),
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

function eventTable(title: string, events: EventNote[], refer: ClassReference): Block {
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
