import type { Condition } from '../../config/custom-rule-schema.js';
import type { CustomRule } from '../../config/policy.js';
import { shortSymbol } from '../../model/symbols.js';
import type { Check, Inspection, Violation } from '../rule.js';
import { attributeTest } from './attribute-condition.js';
import type { Breach, Mode } from './breach.js';
import { dependencyTest } from './dependency-condition.js';
import { select, type SelectedSubject } from './selection.js';

/** Makes a rule of a team's own, which is only ever data. */
export function customCheck(rule: CustomRule): Check {
  const needsBodies = [...rule.require, ...rule.forbid].some(({ dependency }) => dependency);
  return {
    readsOnlyChanges: needsBodies || undefined,
    inspect(inspection) {
      const tests = (['require', 'forbid'] as const).flatMap((mode) =>
        rule[mode].map((condition) => conditionTest(condition, mode, inspection)),
      );
      return select(rule.select, inspection.revision, inspection.comparison).flatMap((subject) =>
        tests.flatMap((test) => test(subject)).map((breach) => violation(rule, subject, breach)),
      );
    },
  };
}

function conditionTest(condition: Condition, mode: Mode, { revision, files }: Inspection<unknown>) {
  if (!condition.dependency) return attributeTest(condition, mode);
  const test = dependencyTest(condition.dependency, mode, revision);
  const examined = new Set(files);
  return (subject: SelectedSubject) => (examined.has(fileOf(subject)) ? test(subject) : []);
}

function fileOf({ phpClass, method }: SelectedSubject): string {
  return (method?.declaredIn ?? phpClass).file;
}

function violation(
  rule: CustomRule,
  subject: SelectedSubject,
  { fact, line, help, ...rest }: Breach,
): Violation {
  const { symbol, phpClass, method } = subject;
  const finding = `\`${shortSymbol(symbol)}${method ? '()' : ''}\` ${fact}.`;
  return {
    symbol,
    file: fileOf(subject),
    line: line ?? (method?.facts ?? phpClass).line,
    message: rule.message ?? finding,
    help: `${rule.message ? `${finding} ` : ''}${rule.help ?? help}`,
    ...rest,
  };
}
