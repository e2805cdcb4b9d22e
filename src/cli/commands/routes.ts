import type { Command } from 'commander';
import { listRoutes } from '../../queries.js';
import { renderRoutes, ROUTE_FORMATS, type RouteFormat } from '../../report/routes.js';
import {
  addReportFlags,
  addRevisionFlags,
  EXIT,
  projectOptions,
  type ReportFlags,
} from '../command.js';
import { printReport, printWarnings } from '../terminal.js';

export function define(command: Command): void {
  addRevisionFlags(command);
  addReportFlags(command, ROUTE_FORMATS);
}

export function run(command: Command): number {
  const { format, output } = command.opts<ReportFlags<RouteFormat>>();
  const report = listRoutes(projectOptions(command));
  printWarnings(report.warnings);
  printReport(renderRoutes(format, report), output);
  return EXIT.passed;
}
