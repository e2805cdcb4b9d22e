import { type Command, InvalidArgumentError } from 'commander';
import type { Access } from '../../frameworks/records.js';
import { listRoutes } from '../../queries.js';
import {
  ACCESS_LEVELS,
  renderRoutes,
  ROUTE_FORMATS,
  type RouteFormat,
  type RouteSelection,
  selectRoutes,
} from '../../report/routes.js';
import { suggestChoice } from '../../spelling.js';
import {
  addReportFlags,
  addRevisionFlags,
  EXIT,
  projectOptions,
  type ReportFlags,
} from '../command.js';
import { printReport, printWarnings, screenFor } from '../terminal.js';

interface Flags extends ReportFlags<RouteFormat>, RouteSelection {
  guards?: boolean;
}

export function define(command: Command): void {
  command
    .option('--access <levels>', `only these: ${ACCESS_LEVELS.join(', ')}`, addLevels)
    .option('--filter <text>', 'only those with this in their verb and path, name or handler')
    .option('--guards', 'list each guard and where it stands, in place of the table');
  addRevisionFlags(command);
  addReportFlags(command, ROUTE_FORMATS);
}

export function run(command: Command): number {
  const { format, output, access, filter, guards } = command.opts<Flags>();
  const report = selectRoutes(listRoutes(projectOptions(command)), { access, filter });
  printWarnings(report.warnings);
  printReport(renderRoutes(format, report, guards ? undefined : screenFor(output)), output);
  return EXIT.passed;
}

function addLevels(list: string, earlier: Access[] = []): Access[] {
  const levels = list.split(',').map((word) => {
    const level = ACCESS_LEVELS.find((known) => known === word.trim());
    if (!level) throw new InvalidArgumentError(suggestChoice(word, ACCESS_LEVELS));
    return level;
  });
  return [...earlier, ...levels];
}
