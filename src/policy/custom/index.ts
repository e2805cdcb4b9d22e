import { without } from '../../collections.js';
import type { Condition } from '../../config/custom-rule-schema.js';
import type { CustomRule } from '../../config/policy.js';
import { routeLabel } from '../../frameworks/endpoints.js';
import { shortSymbol } from '../../model/symbols.js';
import type { Check, Inspection, Violation } from '../rule.js';
import { attributeTest } from './attribute-condition.js';
import type { Breach, Mode } from './breach.js';
import { allowListTest, dependencyTest } from './dependency-condition.js';
import { endpointBreach } from './endpoint-condition.js';
import { examineSelected, type SelectedSubject, selectEndpoints } from './selection.js';

interface Demand {
  condition: Condition;
  mode: Mode;
}

/** Makes a rule of a team's own, which is only ever data. */
export function customCheck(rule: CustomRule): Check {
  const demands = (['require', 'forbid'] as const).flatMap((mode) =>
    rule[mode].map((condition) => ({ condition, mode })),
  );
  const ofEndpoints = demands.filter(({ condition }) => condition.access ?? condition.ability);
  const ofCode = without(demands, ofEndpoints);
  return {
    readsOnlyChanges: ofCode.some(({ condition }) => !condition.attribute) || undefined,
    inspect: (inspection) => [
      ...(ofCode.length > 0 ? codeViolations(rule, ofCode, inspection) : []),
      ...(ofEndpoints.length > 0 ? endpointViolations(rule, ofEndpoints, inspection) : []),
    ],
  };
}

function codeViolations(rule: CustomRule, demands: Demand[], inspection: Inspection<unknown>) {
  const tests = demands.map((demand) => codeTest(rule, demand, inspection));
  const { revision, comparison, files } = inspection;
  const onlyIn = demands.some(({ condition }) => condition.attribute) ? undefined : new Set(files);
  return examineSelected(rule.select, { revision, comparison, onlyIn }, (subject) => {
    const { symbol, phpClass, method } = subject;
    const place = { symbol, file: fileOf(subject), line: (method?.facts ?? phpClass).line };
    const name = `${shortSymbol(symbol)}${method ? '()' : ''}`;
    return tests.flatMap((test) => test(subject)).map((one) => violation(rule, name, place, one));
  });
}

function endpointViolations(
  rule: CustomRule,
  demands: Demand[],
  { revision }: Inspection<unknown>,
) {
  return selectEndpoints(rule.select, revision).flatMap((endpoint) => {
    const { handler: symbol, file, line } = endpoint;
    return demands
      .flatMap(({ condition, mode }) => endpointBreach(endpoint, condition, mode) ?? [])
      .map((breach) => violation(rule, routeLabel(endpoint), { symbol, file, line }, breach));
  });
}

function codeTest(rule: CustomRule, { condition, mode }: Demand, inspection: Inspection<unknown>) {
  if (condition.attribute) return attributeTest(condition, mode);
  const { revision, files } = inspection;
  const test = condition.dependency
    ? dependencyTest(condition, mode, revision)
    : allowListTest(condition, rule.select, revision);
  const examined = new Set(files);
  return (subject: SelectedSubject) => (examined.has(fileOf(subject)) ? test(subject) : []);
}

function fileOf({ phpClass, method }: SelectedSubject): string {
  return (method?.declaredIn ?? phpClass).file;
}

function violation(
  rule: CustomRule,
  name: string,
  place: Pick<Violation, 'symbol' | 'file' | 'line'>,
  { fact, line, help, ...rest }: Breach,
): Violation {
  const finding = `\`${name}\` ${fact}.`;
  return {
    ...place,
    line: line ?? place.line,
    message: rule.message ?? finding,
    help: `${rule.message ? `${finding} ` : ''}${rule.help ?? help}`,
    ...rest,
  };
}
