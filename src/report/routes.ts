import { endpointTable } from '../docs/endpoint-table.js';
import { escapeText } from '../docs/markdown-text.js';
import { routeLabel } from '../frameworks/endpoints.js';
import type { Access, Endpoint, Guard } from '../frameworks/records.js';
import type { Coverage } from '../policy/result.js';
import { plural } from '../spelling.js';
import { paragraphs } from './comment/layout.js';
import { jsonDocument, textDocument } from './escape.js';
import { routeTable, type Screen } from './route-table.js';
import { coverageLines } from './wording/coverage.js';
import { accessLabel, onSubjects } from './wording/guards.js';

export interface RouteReport {
  version: 1;
  routes: Endpoint[];
  /** Of the whole project, also where `routes` is a selection. */
  coverage?: Coverage;
  warnings: string[];
}

export interface RouteSelection {
  access?: readonly Access[];
  /** Part of the verb and path, the name or the handler, in any letter case. */
  filter?: string;
}

const RENDERERS = {
  text: routesAsText,
  markdown: routesAsMarkdown,
  json: jsonDocument,
} satisfies Record<string, (report: RouteReport, screen?: Screen) => string>;

export type RouteFormat = keyof typeof RENDERERS;

export const ROUTE_FORMATS = Object.keys(RENDERERS) as readonly RouteFormat[];

export const ACCESS_LEVELS: Access[] = ['open', 'unknown', 'public', 'authenticated', 'authorized'];

/** The text is a table for a `screen`. Without one it lists every guard, and cuts nothing. */
export function renderRoutes(format: RouteFormat, report: RouteReport, screen?: Screen): string {
  return RENDERERS[format](report, screen);
}

export function selectRoutes(
  report: RouteReport,
  { access, filter = '' }: RouteSelection,
): RouteReport {
  const hasLevel = (route: Endpoint) => access?.some((it) => it === accessLabel(route)) ?? true;
  const namesOf = ({ methods, path, name, handler }: Endpoint) => [
    ...methods.map((verb) => routeLabel({ methods: [verb], path })),
    name ?? '',
    handler,
  ];
  const matches = (name: string) => name.toLowerCase().includes(filter.toLowerCase());
  const routes = report.routes.filter((route) => hasLevel(route) && namesOf(route).some(matches));
  return { ...report, routes };
}

const ACCESS_WIDTH = 'authenticated'.length;
/** One long path should not push every handler off the screen. */
const MAX_ROUTE_WIDTH = 56;

function routesAsText(report: RouteReport, screen?: Screen): string {
  const { routes, coverage } = report;
  const totals = [total(report), ...coverageLines(coverage)];
  if (routes.length === 0) return textDocument(totals);
  if (!screen) return textDocument([...routesWithGuards(routes), '', ...totals]);
  const footer = textDocument(totals.flatMap((line) => wrapWords(line, screen.columns)));
  // The table has made its own cells harmless, and adds colours.
  return `${routeTable(routes, screen).join('\n')}\n\n${footer}`;
}

function routesAsMarkdown(report: RouteReport): string {
  const { routes, coverage } = report;
  const list = routes.length > 0 ? endpointTable(routes) : total(report);
  return `${paragraphs([list, ...coverageLines(coverage).map(escapeText)])}\n`;
}

function routesWithGuards(routes: readonly Endpoint[]): string[] {
  const widest = routes.reduce((width, route) => Math.max(width, nameOf(route).length), 0);
  const width = Math.min(widest, MAX_ROUTE_WIDTH);
  return routes.flatMap((route) => {
    const { kind = 'route', handler, guards } = route;
    const access = accessLabel(route).padEnd(ACCESS_WIDTH);
    return [
      `${nameOf(route).padEnd(width)}  ${access}  ${handler}${kind === 'route' ? '' : ` (${kind})`}`,
      ...guards.map((guard) => `    ${describeGuard(guard)}`),
    ];
  });
}

function nameOf({ methods, path }: Endpoint): string {
  return `${methods.join('|').padEnd('DELETE'.length)} ${path}`;
}

function describeGuard({ source, ability, subjects, cause, file, line }: Guard): string {
  const checks = ability === null || source.endsWith(ability) ? '' : `: ${ability}`;
  const why = cause ? `, unknown: ${cause}` : '';
  return `${source}${checks}${onSubjects(subjects)} (${file}:${line})${why}`;
}

function total({ routes, coverage }: RouteReport): string {
  const all = coverage?.entryPoints ?? routes.length;
  if (routes.length === 0) return all > 0 ? 'No endpoint matches.' : 'No endpoints were found.';
  const byLevel = [...ACCESS_LEVELS, 'not implemented'].flatMap((level) => {
    const { length } = routes.filter((route) => accessLabel(route) === level);
    return length > 0 ? [`${length} ${level}`] : [];
  });
  const part = routes.length < all ? `${routes.length} of ` : '';
  return `${part}${plural(all, 'endpoint')}: ${byLevel.join(', ')}`;
}

function wrapWords(line: string, columns: number): string[] {
  return line.match(new RegExp(`\\S.{0,${columns - 1}}(?= |$)|\\S+`, 'g')) ?? [];
}
