import { endpointTable } from '../docs/endpoint-table.js';
import type { Access, Endpoint, Guard } from '../frameworks/records.js';
import { plural } from '../spelling.js';
import { jsonDocument, textDocument } from './escape.js';

export interface RouteReport {
  version: 1;
  routes: Endpoint[];
  warnings: string[];
}

const RENDERERS = {
  text: routesAsText,
  markdown: ({ routes }) => `${routes.length > 0 ? endpointTable(routes) : total(routes)}\n`,
  json: jsonDocument,
} satisfies Record<string, (report: RouteReport) => string>;

export type RouteFormat = keyof typeof RENDERERS;

export const ROUTE_FORMATS = Object.keys(RENDERERS) as readonly RouteFormat[];

export function renderRoutes(format: RouteFormat, report: RouteReport): string {
  return RENDERERS[format](report);
}

const LEVELS: Access[] = ['open', 'unknown', 'public', 'authenticated', 'authorized'];
const ACCESS_WIDTH = 'authenticated'.length;
/** One long path should not push every handler off the screen. */
const MAX_ROUTE_WIDTH = 56;

function routesAsText({ routes }: RouteReport): string {
  const widest = routes.reduce((width, route) => Math.max(width, nameOf(route).length), 0);
  const width = Math.min(widest, MAX_ROUTE_WIDTH);
  const lines = routes.flatMap((route) => [
    `${nameOf(route).padEnd(width)}  ${route.access.padEnd(ACCESS_WIDTH)}  ${route.handler}`,
    ...route.guards.map((guard) => `    ${describeGuard(guard)}`),
  ]);
  return textDocument(routes.length > 0 ? [...lines, '', total(routes)] : [total(routes)]);
}

function nameOf({ methods, path }: Endpoint): string {
  return `${methods.join('|').padEnd('DELETE'.length)} ${path}`;
}

function describeGuard({ source, ability, subjects, cause, file, line }: Guard): string {
  const checks = ability === null || source.endsWith(ability) ? '' : `: ${ability}`;
  const on = subjects.length > 0 ? ` on ${subjects.map((name) => `$${name}`).join(', ')}` : '';
  return `${source}${checks}${on} (${file}:${line})${cause ? `, unknown: ${cause}` : ''}`;
}

function total(routes: readonly Endpoint[]): string {
  if (routes.length === 0) return 'No endpoints were found.';
  const byLevel = LEVELS.flatMap((level) => {
    const { length } = routes.filter(({ access }) => access === level);
    return length > 0 ? [`${length} ${level}`] : [];
  });
  return `${plural(routes.length, 'endpoint')}: ${byLevel.join(', ')}`;
}
