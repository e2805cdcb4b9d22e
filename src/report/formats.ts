import type { CheckResult } from '../policy/result.js';
import { renderCheckstyle } from './checkstyle.js';
import { renderGithub } from './github.js';
import { renderGitlab } from './gitlab.js';
import { renderJson } from './json.js';
import { renderJunit } from './junit.js';
import { renderMarkdown } from './markdown.js';
import { renderSarif } from './sarif.js';
import { renderText } from './text.js';

const RENDERERS = {
  text: renderText,
  markdown: (result) => renderMarkdown(result, { isComment: true }),
  summary: renderMarkdown,
  json: renderJson,
  sarif: renderSarif,
  junit: renderJunit,
  checkstyle: renderCheckstyle,
  gitlab: renderGitlab,
  github: renderGithub,
} satisfies Record<string, (result: CheckResult) => string>;

export type ReportFormat = keyof typeof RENDERERS;

export const REPORT_FORMATS = Object.keys(RENDERERS) as readonly ReportFormat[];

export function renderReport(format: ReportFormat, result: CheckResult): string {
  return RENDERERS[format](result);
}
