// The routes as a table that fits a terminal. A path is never cut, since people search for it.

import { unique } from '../collections.js';
import { inertLine } from '../docs/plain-text.js';
import { isInlineHandler } from '../frameworks/endpoints.js';
import type { Endpoint } from '../frameworks/records.js';
import { shortSymbol } from '../model/symbols.js';
import { clip } from './escape.js';
import { accessLabel, abilityOn } from './wording/guards.js';

export type Colour = 'red' | 'yellow' | 'blue' | 'cyan' | 'green' | 'dim' | 'bold';

export interface Screen {
  columns: number;
  paint: (colour: Colour, text: string) => string;
}

const HEADER = {
  method: 'METHOD',
  path: 'PATH',
  kind: 'KIND',
  access: 'ACCESS',
  requires: 'REQUIRES',
  handler: 'HANDLER',
};

type Column = keyof typeof HEADER;
type Row = Record<Column, string>;
type Widths = Map<Column, number>;

const COLOURS: Record<string, Colour> = {
  open: 'red',
  unknown: 'yellow',
  public: 'blue',
  authenticated: 'cyan',
  authorized: 'green',
};
const GAP = '  ';
/** The least that is worth showing of these columns. */
const MIN_WIDTHS: Partial<Record<Column, number>> = {
  method: 'PUT|PATCH'.length,
  requires: 14,
  handler: 18,
};
/** Where there is no room beside the paths, columns go in this order. */
const DISPENSABLE: Column[] = ['handler', 'requires', 'kind'];
/** The path's column is wide enough for this share of them. A longer one gets a line of its own. */
const USUAL_SHARE = 0.85;

export function routeTable(routes: readonly Endpoint[], { columns, paint }: Screen): string[] {
  const rows = routes.map(rowOf);
  const widths = fitColumns(rows, columns);
  const paintCell = (column: Column, cell: string) =>
    column === 'access' ? paint(COLOURS[cell.trim()] ?? 'dim', cell) : cell;
  return [
    paint('bold', lineOf(HEADER, widths)),
    ...rows.flatMap((row) => {
      const overflows = (['method', 'path'] as const).some(
        (column) => row[column].length > (widths.get(column) ?? 0),
      );
      if (!overflows) return [lineOf(row, widths, paintCell)];
      return [
        ...wrap(`${row.method.padEnd(widths.get('method') ?? 0)}${GAP}${row.path}`, columns),
        lineOf({ ...row, method: '', path: '' }, widths, paintCell),
      ];
    }),
  ];
}

function rowOf(route: Endpoint): Row {
  const { methods, path, kind = 'route', handler } = route;
  const verbs = methods.filter((verb) => verb !== 'HEAD' || !methods.includes('GET'));
  // A component's actions all share one URL, so only what follows it tells them apart.
  const isAction = kind === 'action';
  return {
    method: inertLine(verbs.join('|')),
    path: inertLine(isAction ? actionName(route) : path),
    kind: kind === 'route' ? '' : kind,
    access: accessLabel(route),
    requires: inertLine(requirementOf(route)),
    handler: isAction || isInlineHandler(handler) ? '' : inertLine(shortSymbol(handler)),
  };
}

/** A component that goes by its whole namespace, as Filament's do, would push out other columns. */
function actionName({ path, handler }: Endpoint): string {
  const name = shortSymbol(path.replace(/^.*?#/, ''));
  return name.startsWith('app.') ? shortSymbol(handler) : name;
}

function requirementOf(route: Endpoint): string {
  const access = accessLabel(route);
  if (access !== 'authorized' && access !== 'unknown') return '';
  const deciding = route.guards.filter((guard) => guard.access === access);
  return unique(deciding.map((guard) => abilityOn(guard) ?? guard.source)).join(', ');
}

function fitColumns(rows: readonly Row[], columns: number): Widths {
  const widthFor = (column: Column, share: number) => {
    const lengths = rows.map((row) => row[column].length).filter(Boolean);
    const covered = lengths.sort((a, b) => a - b)[Math.ceil(lengths.length * share) - 1] ?? 0;
    return covered && Math.max(covered, HEADER[column].length);
  };
  const all = (Object.keys(HEADER) as Column[]).filter((column) => widthFor(column, 1) > 0);
  const startingWidth = (column: Column) =>
    column === 'path'
      ? widthFor(column, USUAL_SHARE)
      : Math.min(widthFor(column, 1), MIN_WIDTHS[column] ?? Infinity);
  const widths: Widths = new Map(all.map((column) => [column, startingWidth(column)]));
  const spare = () =>
    columns - [...widths.values()].reduce((sum, width) => sum + width + GAP.length, -GAP.length);

  for (const column of DISPENSABLE) if (spare() < 0) widths.delete(column);
  if (spare() < 0)
    widths.set('path', Math.max(HEADER.path.length, startingWidth('path') + spare()));
  // The columns take turns at the room that is left.
  const fullWidths = new Map(all.map((column) => [column, widthFor(column, 1)]));
  for (let turns = spare(); turns > 0; turns--) {
    for (const [column, width] of widths) {
      if (spare() > 0 && width < (fullWidths.get(column) ?? 0)) widths.set(column, width + 1);
    }
  }
  return widths;
}

function lineOf(row: Row, widths: Widths, paint = (_: Column, cell: string) => cell): string {
  const cells = [...widths].map(([column, width]) => {
    const cell = column === 'handler' ? clipHandler(row.handler, width) : clip(row[column], width);
    return paint(column, cell) + ' '.repeat(width - cell.length);
  });
  return cells.join(GAP).trimEnd();
}

/** The method tells more than the end of the class's name, which is mostly `Controller`. */
function clipHandler(handler: string, width: number): string {
  if (handler.length <= width) return handler;
  const [, holder = handler, method = ''] = /^(.*)(::.*)$/.exec(handler) ?? [];
  const stem = holder.replace(/(?<=.)Controller$/, '…');
  const room = Math.max(width - method.length, Math.floor(width / 2));
  return clip(clip(stem, room) + method, width);
}

function wrap(line: string, columns: number): string[] {
  return line.match(new RegExp(`.{1,${columns}}`, 'gu'))?.map(inertLine) ?? [];
}
