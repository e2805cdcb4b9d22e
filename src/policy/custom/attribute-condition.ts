import type { Condition } from '../../config/custom-rule-schema.js';
import { listOf } from '../../config/schema.js';
import { evaluate } from '../../model/evaluate.js';
import { classSite, memberSite } from '../../model/site.js';
import { nameMatcher } from '../../model/symbols.js';
import { itemsOf, toPlain, toText } from '../../model/value.js';
import type { AttributeFacts } from '../../php/facts.js';
import { shortName } from '../../php/names.js';
import { findArgument, fullAttributeNames } from './attribute-names.js';
import type { Breach, Mode } from './breach.js';
import { declarationOf, type SelectedSubject } from './selection.js';

type Test = (subject: SelectedSubject) => Breach[];

/** Of several attributes, `require` wants one and `forbid` none. */
export function attributeTest(condition: Condition, mode: Mode): Test {
  const written = listOf(condition.attribute);
  const tests = written.map((name) => singleTest(name, condition, mode));
  if (mode === 'forbid' || written.length === 1) {
    return (subject) => tests.flatMap((test) => test(subject));
  }
  const labels = written.map(labelOf).join(', ');
  const target = written.map((name) => fullAttributeNames(name).at(-1)).join('|');
  const matchers = written.map((name) => nameMatcher(fullAttributeNames(name)));
  return (subject) => {
    const attributes = declarationOf(subject)?.attributes ?? [];
    const results = tests
      .filter((_, index) => attributes.some(({ name }) => matchers[index]?.(name)))
      .map((test) => test(subject));
    if (results.length === 0) {
      return [{ target, fact: `has none of ${labels}`, help: 'Add one of them above it.' }];
    }
    return results.some((breaches) => breaches.length === 0) ? [] : results.flat();
  };
}

function labelOf(written: string): string {
  return `\`#[${shortName(written)}]\``;
}

/** With a pattern, `require` wants every value of every such attribute to match, and `forbid` none. */
function singleTest(written: string, { argument, pattern }: Condition, mode: Mode): Test {
  const names = fullAttributeNames(written);
  const isNamed = nameMatcher(names);
  const expression = new RegExp(pattern ?? '');
  const label = labelOf(written);
  const target = names.at(-1) ?? written;
  const wanted = `\`${argument}\`${pattern === undefined ? '' : ` that matches \`${pattern}\``}`;

  const judge = (used: AttributeFacts, subject: SelectedSubject): Omit<Breach, 'target'>[] => {
    if (argument === undefined) {
      return mode === 'forbid' ? [{ fact: `has ${label}`, help: `Remove ${label}.` }] : [];
    }
    const values = valuesOf(used, argument, subject);
    const matching = values.filter((value) => value !== undefined && expression.test(value));
    const unknown =
      pattern === undefined ? 0 : values.filter((value) => value === undefined).length;
    const given = pattern === undefined ? values.length : matching.length;
    if (mode === 'forbid' && given > 0) {
      return [{ fact: `has ${label} with an argument ${wanted}`, help: 'Change or remove it.' }];
    }
    if (mode === 'require' && (values.length === 0 || given + unknown < values.length)) {
      return [
        {
          fact: `has ${label} without an argument ${wanted}`,
          help: `Give it an argument ${wanted}.`,
        },
      ];
    }
    const fact = `has ${label} with an argument \`${argument}\` that cannot be evaluated`;
    return unknown > 0 ? [{ fact, help: 'Write its value out.', ceiling: 'warning' }] : [];
  };

  return (subject) => {
    const present = declarationOf(subject)?.attributes.filter(({ name }) => isNamed(name)) ?? [];
    if (mode === 'require' && present.length === 0) {
      return [{ target, fact: `has no ${label}`, help: `Add ${label} above it.` }];
    }
    return present.flatMap((used) =>
      judge(used, subject).map((breach) => ({ ...breach, target, line: used.line })),
    );
  };
}

/** The argument's value, or the items of a list, as text. `undefined` stands for an unknown one. */
function valuesOf(
  used: AttributeFacts,
  wanted: string | number,
  { phpClass, method }: SelectedSubject,
) {
  const given = findArgument(used, wanted, phpClass.codebase);
  const site = method ? memberSite(method) : classSite(phpClass);
  return itemsOf(given && evaluate(given.value, site)).map((value) => {
    const plain = toPlain(value);
    if (typeof plain === 'boolean') return String(plain);
    return typeof plain === 'string' ? plain : toText(value);
  });
}
