import GithubSlugger, { slug } from 'github-slugger';
import { getOrCreate, groupBy, isRecord } from '../collections.js';
import type { Documentation } from '../frameworks/inferred/records.js';
import type { Catalogue } from '../frameworks/catalogue.js';
import type { Capability } from '../frameworks/records.js';
import { foldCase, shortName, withoutLeadingBackslash } from '../php/names.js';
import { classNameShortener } from './class-names.js';
import { componentMarkdown, standaloneMarkdown, proseCell } from './component-markdown.js';
import { endpointTable } from './endpoint-table.js';
import { codeSpan, escapeText, table } from './markdown-text.js';
import { hasFrameworkEndpoints, type Section, sectionsOf } from './sections.js';

const TITLE = 'Signal Documentation';
export const CONTENTS = 'Table of Contents';
const RULE = '---';

interface Overview {
  title: string;
  table: string;
}

export function renderSignalMarkdown(
  catalogue: Catalogue,
  time: Date,
  { components, closures, validatedClasses }: Documentation,
): string {
  const overviews = overviewsOf(catalogue);
  const sections = sectionsOf(components);
  const shorten = classNameShortener(components);
  const { contents, anchors } = outline(overviews, sections, shorten);
  const appendices = [
    { title: 'Routes to Closures', records: closures },
    { title: 'Other Validated Classes', records: validatedClasses },
  ].filter(({ records }) => records.length > 0);
  contents.push(...appendices.map(({ title }) => `- [${title}](#${slug(title)})`));

  const references = new Map<string, string>();
  const refer = (name: string) =>
    getOrCreate(references, name, () => {
      const anchor = anchors.get(foldCase(withoutLeadingBackslash(name)));
      const text = codeSpan(shorten(name));
      return anchor === undefined ? text : `[${text}](#${anchor})`;
    });
  const byHandler = groupBy(catalogue.endpoints, ({ handler }) => handler);
  const context = { refer, endpointsOf: (handler: string) => byHandler.get(handler) ?? [] };

  const blocks = [
    `# ${TITLE}`,
    `_Generated at ${time.toISOString().slice(0, 19).replace('T', ' ')}_`,
    RULE,
    ...(contents.length > 0 ? [`## ${CONTENTS}`, contents.join('\n'), RULE] : []),
    ...overviews.flatMap((overview) => [`## ${overview.title}`, overview.table, RULE]),
    ...sections.flatMap((section) => [
      `## ${section.title}`,
      ...section.components.map(
        (component) => `${componentMarkdown(component, context)}\n\n${RULE}`,
      ),
    ]),
    ...appendices.flatMap(({ title, records }) => [
      `## ${title}`,
      ...records.flatMap((record) => [standaloneMarkdown(record, context), RULE]),
    ]),
  ];
  return `${blocks.join('\n\n')}\n`;
}

/** Goes through every heading in order, because GitHub numbers the anchors that repeat. */
function outline(overviews: Overview[], sections: Section[], shorten: (name: string) => string) {
  const slugger = new GithubSlugger();
  const entry = (title: string) => `- [${title}](#${slugger.slug(title)})`;
  slugger.slug(TITLE);
  slugger.slug(CONTENTS);
  const contents = overviews.map(({ title }) => entry(title));
  const anchors = new Map<string, string>();
  // A method's heading matters only if it could take the anchor of one that is linked to.
  const linkedNames = new Set(
    sections
      .flatMap(({ title, components }) => [title, ...components.map(({ name }) => shortName(name))])
      .map((name) => name.toLowerCase()),
  );
  for (const { title, components } of sections) {
    contents.push(entry(title));
    for (const { name, methods } of components) {
      const anchor = slugger.slug(shortName(name));
      anchors.set(foldCase(name), anchor);
      contents.push(`  - [${escapeText(shorten(name))}](#${anchor})`);
      for (const method of methods) {
        if (linkedNames.has(method.name.toLowerCase())) slugger.slug(method.name);
      }
    }
  }
  return { contents, anchors };
}

function overviewsOf(catalogue: Catalogue): Overview[] {
  const overviews: Overview[] = [];
  if (hasFrameworkEndpoints(catalogue)) {
    overviews.push({ title: 'Endpoints', table: endpointTable(catalogue.endpoints) });
  }
  if (catalogue.capabilities.length > 0) {
    const headers = ['Kind', 'Name', 'Description', 'Input', 'Handler'];
    const rows = catalogue.capabilities.map(capabilityRow);
    overviews.push({ title: 'MCP Capabilities', table: table(headers, rows) });
  }
  return overviews;
}

function capabilityRow({
  kind,
  name,
  description,
  uri,
  inputSchema,
  completions = {},
  handler,
}: Capability): string[] {
  const properties = inputSchema?.properties;
  const inputs = [...(uri ? [uri] : []), ...(isRecord(properties) ? Object.keys(properties) : [])];
  const offers = new Map(Object.entries(completions));
  const withOffer = (input: string) => {
    const offer = offers.get(input);
    const list = offer && ('values' in offer ? offer.values.map(String) : [offer.provider]);
    return codeSpan(input) + (list ? ` (completes from ${list.map(codeSpan).join(', ')})` : '');
  };
  const input = inputs.map(withOffer).join(', ') || '—';
  return [kind, codeSpan(name), proseCell(description), input, codeSpan(handler)];
}
