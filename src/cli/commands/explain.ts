import { readFileSync } from 'node:fs';
import type { Command } from 'commander';
import { GateError } from '../../errors.js';
import { packageFile } from '../../package.js';
import { RULES } from '../../policy/rules/index.js';
import { Project } from '../../project/project.js';
import { logSafe } from '../../report/escape.js';
import { suggestChoice } from '../../spelling.js';
import { EXIT, projectOptions } from '../command.js';
import { printReport } from '../terminal.js';

export function define(command: Command): void {
  command.argument('<rule>', 'a rule, as `signal-gate rules` lists it');
}

export function run(command: Command): number {
  const [id = ''] = command.args;
  const builtIn: string[] = RULES.map((rule) => rule.id);
  if (builtIn.includes(id)) {
    printReport(readFileSync(packageFile(`docs/rules/${id}.md`), 'utf8'));
    return EXIT.passed;
  }
  const { custom } = new Project({ ...projectOptions(command), cache: false }).policy;
  const rule = custom.get(id);
  if (!rule) {
    throw new GateError(
      `There is no rule \`${id}\`. ${suggestChoice(id, [...builtIn, ...custom.keys()])}`,
    );
  }
  printReport(
    logSafe(`# ${id}\n\nA custom rule of this project:\n\n${JSON.stringify(rule, null, 2)}`),
  );
  return EXIT.passed;
}
