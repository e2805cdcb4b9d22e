import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { builtinClass, builtinClassNames } from '../../../src/model/builtin-classes.js';
import { checkChange } from '../../support/project.js';

const FAMILY = `interface Item {} interface Priced {} class Book implements Item {}
  final class Novel extends Book implements Priced { function __toString() { return ''; } }
  enum Shelf: int { case Top = 1; }`;

const TYPES = [
  ...['', 'mixed', 'int', '?int', 'int|string', 'bool', 'false', 'true', 'null', 'array'],
  ...['iterable', 'array|Traversable', 'Iterator', 'callable', 'object', 'Stringable'],
  ...['Item', 'Book', '?Book', 'Novel', 'Item&Priced', '(Item&Priced)|null', 'Shelf', 'UnitEnum'],
];
const SIGNATURES = {
  'a parameter type': TYPES.map((type) => `function f(${type} $x) { exit; }`),
  'a return type': [...TYPES, 'void', 'never'].map(
    (type) => `function f()${type && `: ${type}`} { exit; }`,
  ),
  'a property type': TYPES.filter((type) => type !== 'callable').map(
    (type) => `public ${type} $p;`,
  ),
  'the parameter list': [
    '',
    '$x',
    '$x = 1',
    '$x, $y',
    '$x, $y = 1',
    '&$x',
    '...$x',
    '$x, ...$y',
  ].map((parameters) => `function f(${parameters}) {}`),
};

/** Needs `php`, 8.2 or later, with the extensions pcntl and PDO. */
async function askPhp(script, input) {
  const running = promisify(execFile)('php', [join(import.meta.dirname, script)]);
  running.child.stdin.end(JSON.stringify(input));
  return JSON.parse((await running).stdout);
}

const pairsOf = (list) => list.flatMap((before) => list.map((after) => [before, after]));

/** For each pair, whether the rule has nothing to say about it. */
function passes(pairs, modifier) {
  const side = (at) => {
    const classes = pairs.map((pair, index) => `${modifier} class C${index} { ${pair[at]} }`);
    return { 'src/classes.php': `<?php ${classes.join('\n')}` };
  };
  const fixed = { 'signal.policy.yml': 'extends: [library]', 'src/family.php': `<?php ${FAMILY}` };
  const { findings } = checkChange({ ...fixed, ...side(0) }, side(1));
  // Loading a class does not try its callers' named arguments.
  const judged = findings.filter(({ message }) => !message.includes(' renamed '));
  const broken = new Set(judged.map(({ symbol }) => symbol.split('::')[0]));
  return pairs.map((_, index) => !broken.has(`C${index}`));
}

describe.each(Object.entries(SIGNATURES))('every change of %s', (kind, signatures) => {
  it('gets the verdict of PHP', async () => {
    const pairs = pairsOf(signatures);
    const loaded = await askPhp(
      'loads.php',
      pairs.map(
        ([parent, child]) => `${FAMILY} class P { ${parent} } class C extends P { ${child} }`,
      ),
    );
    const verdicts = new Map(pairs.map((pair, index) => [pair.join('\n'), loaded[index]]));
    const overrides = (child, parent) => verdicts.get(`${parent}\n${child}`);
    const disagreements = (ours, expected) =>
      pairs
        .filter((pair, index) => ours[index] !== expected(...pair))
        .map((pair) => pair.join(' → '));

    // What may override the old declaration serves its callers. PHP refuses two changes more:
    // a result where there was none, and leaving out `mixed`.
    const servesCallers = (before, after) =>
      overrides(after, before) ||
      before.includes('): void') ||
      (before.includes('): mixed') && !after.includes('):'));
    const servesSubclasses = (before, after) => overrides(before, after);

    const servesBoth = (...pair) => servesCallers(...pair) && servesSubclasses(...pair);
    expect(disagreements(passes(pairs, ''), servesBoth)).toEqual([]);
    if (kind === 'a property type') return;
    expect(disagreements(passes(pairs, 'final'), servesCallers)).toEqual([]);
  });
});

/** The first three came with PHP 8.4; the last is a deprecated helper of the engine. */
const UNCOMPARED = ['createFromTimestamp', 'getMicrosecond', 'setMicrosecond', '_bad_state_ex'];
const comparable = (members) => members.filter((name) => !UNCOMPARED.includes(name)).sort();

it("knows PHP's own classes as PHP does", async () => {
  const names = builtinClassNames();
  for (const real of await askPhp('builtins.php', names)) {
    const { members, supertypes, ...rest } = builtinClass(real.name);
    expect.soft(rest).toEqual({ name: real.name, isInterface: real.isInterface });
    expect.soft(supertypes.toSorted(), real.name).toEqual(real.supertypes.toSorted());
    if (members) expect.soft(comparable(members), real.name).toEqual(comparable(real.members));
  }
});
