import { argumentFor } from '../model/attributes.js';
import { evaluate } from '../model/evaluate.js';
import type { Site } from '../model/site.js';
import { isKind, isScalar, itemsOf, type Value } from '../model/value.js';
import type { AttributeFacts } from '../php/facts.js';
import { shortName } from '../php/names.js';
import { suggestChoice } from '../spelling.js';
import type { AttributeDefinition, AttributeFault, AttributeParameter } from './adapter.js';

export type Problem = Pick<AttributeFault, 'kind' | 'message' | 'help'>;

const COMMON_VERBS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];
const RARE_VERBS = 'ANY TRACE CONNECT QUERY PURGE LINK UNLINK SEARCH REPORT';
const WEBDAV_VERBS = 'PROPFIND PROPPATCH MKCOL MKCALENDAR COPY MOVE LOCK UNLOCK';
const VERBS = new Set([...COMMON_VERBS, ...RARE_VERBS.split(' '), ...WEBDAV_VERBS.split(' ')]);

const STRICT_TYPES = /^(?:<\?php)?\s*declare\s*\(\s*strict_types\s*=\s*1/im;

const TYPES = {
  string: { name: 'a string', example: "'…'" },
  int: { name: 'an integer', example: '10' },
  strings: { name: 'a list of strings', example: "['…']" },
};

/** What PHP would object to when it constructs the attribute. It ignores surplus positional ones. */
export function argumentProblems(
  attribute: AttributeFacts,
  { name, parameters }: AttributeDefinition,
  site: Site,
): Problem[] {
  const problems: Problem[] = [];
  const given = attribute.arguments;
  given.forEach((argument) => {
    if (argument.name === undefined) return;
    const position = parameters.findIndex((parameter) => parameter.name === argument.name);
    if (position < 0) {
      problems.push({
        kind: `unknown argument ${argument.name}`,
        message: `${labelOf(name)} has no argument \`${argument.name}\`.`,
        help: suggestChoice(
          argument.name,
          parameters.map((parameter) => parameter.name),
        ),
      });
    } else if (argumentFor(given, argument.name, position) !== argument) {
      problems.push({
        kind: `repeated argument ${argument.name}`,
        message: `${labelOf(name)} is given \`${argument.name}\` twice.`,
        help: 'Remove one of the two.',
      });
    }
  });
  // A misspelt name explains a missing argument.
  const isExplained = problems.length > 0;
  parameters.forEach((parameter, position) => {
    const argument = argumentFor(given, parameter.name, position);
    if (argument && (parameter.type ?? parameter.verbs)) {
      problems.push(...valueProblems(evaluate(argument.value, site), parameter, name, site));
    } else if (!argument && parameter.required && !isExplained) {
      problems.push({
        kind: `missing argument ${parameter.name}`,
        message: `${labelOf(name)} lacks its argument \`${parameter.name}\`.`,
        help: `Add \`${parameter.name}: ${TYPES[parameter.type ?? 'string'].example}\`.`,
      });
    }
  });
  return problems;
}

function labelOf(attribute: string): string {
  return `\`#[${shortName(attribute)}]\``;
}

function valueProblems(
  value: Value,
  parameter: AttributeParameter,
  attribute: string,
  site: Site,
): Problem[] {
  const { name, type, verbs } = parameter;
  if (type && !fits(value, type, site)) {
    const help = isKind(value, 'enum')
      ? `Write \`${shortName(value.class)}::${value.name}->${value.value === null ? 'name' : 'value'}\`.`
      : `Write it as \`${name}: ${TYPES[type].example}\`.`;
    const message = `The argument \`${name}\` of ${labelOf(attribute)} must be ${TYPES[type].name}.`;
    return [{ kind: `mistyped argument ${name}`, message, help }];
  }
  if (!verbs) return [];
  return itemsOf(value)
    .filter((verb) => typeof verb === 'string')
    .filter((verb) => !VERBS.has(verb.toUpperCase()))
    .map((verb) => ({
      kind: 'unknown verb',
      message: `${labelOf(attribute)} names \`${verb}\`, which is not an HTTP verb.`,
      help: suggestChoice(verb, COMMON_VERBS),
    }));
}

/** Without `strict_types`, PHP converts between strings, numbers and booleans where it can. */
function fits(value: Value, type: keyof typeof TYPES, site: Site): boolean {
  if (isKind(value, 'unknown')) return true;
  if (type === 'strings') {
    return (
      isKind(value, 'array') &&
      itemsOf(value).every((item) => isScalar(item) || isKind(item, 'unknown'))
    );
  }
  if (typeof value === (type === 'int' ? 'bigint' : 'string')) return true;
  if (value === null || !isScalar(value)) return false;
  if (site.codebase.content(site.file).contains(STRICT_TYPES)) return false;
  return typeof value !== 'string' || (value.trim() !== '' && Number.isFinite(Number(value)));
}
