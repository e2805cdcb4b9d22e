import type { Severity } from '../config/severity.js';
import { inertLine } from '../docs/plain-text.js';
import type { CheckResult, Finding } from '../policy/result.js';
import { clip } from './escape.js';
import { explanation, findingsIn } from './findings.js';

export interface Annotation {
  level: Severity;
  title: string;
  message: string;
  file: string;
  line: number;
}

/** The runner shows ten of each level for a step. The rest is left for the Action's own. */
const ROOM: Record<Severity, number> = { error: 9, warning: 8, notice: 8 };
const MAX_MESSAGE_LENGTH = 4096;
const MAX_TITLE_LENGTH = 255;

/** The first new findings of each severity, as many as the runner will show. */
export function selectAnnotations(result: CheckResult): Annotation[] {
  const room = { ...ROOM };
  return findingsIn(result, 'new')
    .filter(({ severity }) => room[severity]-- > 0)
    .map(annotationOf);
}

export function annotationOf(finding: Finding): Annotation {
  return {
    level: finding.severity,
    title: clip(inertLine(finding.rule), MAX_TITLE_LENGTH),
    message: clip(inertLine(explanation(finding)), MAX_MESSAGE_LENGTH),
    file: finding.file,
    line: finding.line,
  };
}
