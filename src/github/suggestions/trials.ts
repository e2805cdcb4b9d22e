import { check } from '../../check.js';
import { groupBy } from '../../collections.js';
import type { CheckOptions } from '../../options.js';
import { readPhp } from '../../php/read.js';
import type { Fixer } from '../../policy/fixes/fixer.js';
import type { CheckResult, Finding } from '../../policy/result.js';
import type { ScratchCommits } from '../../source/scratch-commits.js';

export function newFindings({ findings }: CheckResult): Finding[] {
  return findings.filter(({ state }) => state === 'new');
}

/** Runs the gate again, with one file of the head edited. */
export class Trials {
  private readonly before: Map<string, Finding[]>;

  constructor(
    result: CheckResult,
    private readonly options: CheckOptions & { head: string },
    private readonly scratch: ScratchCommits,
  ) {
    this.before = groupBy(newFindings(result), identity);
  }

  /** The findings that the edit mends: none, unless it mends `wanted` and brings no new one. */
  async mendedBy(file: string, text: string, wanted: Finding, fixer: Fixer): Promise<Finding[]> {
    if (/\.php$/i.test(file) && readPhp(text, 'bodies').error) return [];
    const head = this.scratch.withFile(this.options.head, file, text);
    const result = await check({ ...this.options, head, gitEnvironment: this.scratch.environment });
    const after = groupBy(newFindings(result), identity);
    const growth = (key: string) =>
      (after.get(key)?.length ?? 0) - (this.before.get(key)?.length ?? 0);
    const doesHarm = !fixer.reveals && [...after.keys()].some((key) => growth(key) > 0);
    if (doesHarm || growth(identity(wanted)) >= 0) return [];
    const gone = [...this.before].flatMap(([key, findings]) => (after.has(key) ? [] : findings));
    return [wanted, ...gone];
  }
}

/** Without the line, which an edit moves. */
function identity({ rule, symbol, target }: Finding): string {
  return JSON.stringify([rule, symbol, target]);
}
