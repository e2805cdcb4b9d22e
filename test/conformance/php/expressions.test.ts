import { expect, test } from 'vitest';
import { BUILTIN_CONSTANTS } from '../../../src/model/builtin-constants.js';
import { evaluate } from '../../../src/model/evaluate.js';
import { classSite } from '../../../src/model/site.js';
import { printExpression } from '../../../src/php/print.js';
import { readPhp } from '../../../src/php/read.js';
import { describeValue, openCodebase, UNKNOWN } from '../../model/describe.js';
import { seededRandom } from '../../php/mutations.js';
import { expressionOf, grouping } from '../../php/support.js';
import { fixture } from '../../support/project.js';
import { askPhp85 } from './tools.js';

const CONSTANT_OPERATORS =
  '+ - * / % ** . << >> & | ^ && || and or xor ?? == != === !== < <= > >= <=>'.split(' ');
const INFIX = [...CONSTANT_OPERATORS, '<>', '|>', '=', '.=', '??=', 'instanceof A *'];
const PREFIX = ['!', '-', '+', '~', '@', '(int)', 'clone', 'print', 'throw', 'include'];

const OPERANDS =
  String.raw`0 1 2 -3 64 0.0 -0.0 1.5 -2.5 1e14 1e25 1e-7 PHP_INT_MAX PHP_INT_MIN INF NAN
  true false null '' '0' '1' '01' '1.0' '-1e1' '5x' 'a' 'B' 'é' "\t2" '9223372036854775808'
  [] [1] [1=>'a']`.split(/\s+/);

/** The last digit of a power depends on the system's maths library. */
function differsInRounding({ code, ours, theirs }) {
  const areFloats = ours.includes('e') && theirs.includes('e');
  return code.includes('**') && areFloats && Math.abs(ours / theirs - 1) < 1e-14;
}

function randomExpression(random) {
  const pick = (list) => list[random(list.length)];
  const operand = (name) => `${random(3) === 0 ? pick(PREFIX) : ''} $${name}`;
  const rest = ['b', 'c', 'd'].map((name) => `${pick(INFIX)} ${operand(name)}`);
  // PHP parses a second `?` without parentheses, but will not compile it.
  if (random(3) === 0) rest.splice(random(4), 0, `${pick(['?:', '? $t :'])} ${operand('e')}`);
  return [operand('a'), ...rest].join(' ');
}

test('operators are grouped, refused and printed as PHP does it', async () => {
  const random = seededRandom(1);
  const sources = Array.from({ length: 10_000 }, () => randomExpression(random));
  const read = sources.map((code) => readPhp(`<?php ${code};`, 'bodies').statements?.[0].value);
  const treesOf = (print) =>
    askPhp85(
      'trees.php',
      read.map((node) => (node ? print(node) : ')')),
    );

  const theirs = await askPhp85('trees.php', sources);
  const grouped = await treesOf(grouping);
  const printed = await treesOf(printExpression);

  expect(theirs.filter(Boolean).length).toBeGreaterThan(5000);
  expect(sources.filter((_, index) => grouped[index] !== theirs[index]).slice(0, 20)).toEqual([]);
  expect(sources.filter((_, index) => printed[index] !== theirs[index]).slice(0, 20)).toEqual([]);
});

test("operators and PHP's own constants have PHP's values, or are unknown", async () => {
  const casts = ['!', '-', '+', '~', '(int)', '(float)', '(string)', '(bool)', '(array)'];
  const sources = [
    ...BUILTIN_CONSTANTS.keys(),
    ...OPERANDS.flatMap((left) => [
      ...(left.startsWith('[') ? [] : [`[${left} => 1, 2]`]),
      ...casts.map((operator) => `${operator}(${left})`),
      ...CONSTANT_OPERATORS.flatMap((operator) =>
        OPERANDS.map((right) => `(${left}) ${operator} (${right})`),
      ),
    ]),
  ];
  const site = classSite(openCodebase(fixture('php/reflected'), ['members.php']).allClasses()[0]);
  const ours = sources.map((code) => describeValue(evaluate(expressionOf(code), site)));
  const theirs = await askPhp85('values.php', sources);

  const wrong = sources
    .map((code, index) => ({ code, ours: ours[index], theirs: theirs[index] }))
    .filter((result) => result.ours !== result.theirs && !differsInRounding(result));
  expect(wrong.filter((result) => result.ours !== UNKNOWN).slice(0, 20)).toEqual([]);
  expect(wrong.length).toBeLessThan(sources.length / 10);
});
