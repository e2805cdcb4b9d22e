import { readdirSync, readFileSync } from 'node:fs';
import { fixture } from '../support/project.js';

export const SAMPLES = readdirSync(fixture('php'))
  .filter((name) => name.endsWith('.php'))
  .sort()
  .map((name) => ({ name, text: readFileSync(fixture('php', name), 'utf8') }));

const PIECE = /\s+|\$?\w+|->|=>|::|\.\.\.|[^]/g;

const STRAYS = String.raw`{ } ( ) [ ] ; , ' " \ $ & ? : = . | # #[ /* */ ?> <?php <<< ... :: -> =>
  static function class new list use const readonly final null $x 1 <<<<<<< é`.split(/\s+/);

/** Gives whole numbers below a bound, in an order that the seed fixes. */
export function seededRandom(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

const EDITS = [
  (pieces, at) => pieces.toSpliced(at, 1),
  (pieces, at, random) => pieces.toSpliced(at, 2 + random(6)),
  (pieces, at) => pieces.toSpliced(at, 0, pieces[at], ' '),
  (pieces, at) => pieces.slice(0, at),
  (pieces, at, random) => pieces.with(at, pieces[random(pieces.length)]),
  (pieces, at, random) => pieces.with(at, STRAYS[random(STRAYS.length)]),
  (pieces, at, random) => pieces.toSpliced(at, 0, STRAYS[random(STRAYS.length)], ' '),
];

/** The samples, each time with one slip of the kind that a hand or a merge makes. */
export function mutants(seed, count) {
  const random = seededRandom(seed);
  const split = SAMPLES.map(({ text }) => text.match(PIECE));
  return Array.from({ length: count }, (_, index) => {
    const pieces = split[index % split.length];
    return EDITS[random(EDITS.length)](pieces, random(pieces.length), random).join('');
  });
}

/** PHP's verdicts on these are recorded in test/fixtures/php/verdicts.txt. */
export function recordedMutants() {
  return mutants(1, 3000);
}

/** A bare `<?` is code or text by a setting of PHP, so such a file has no one verdict. */
export function hasShortOpenTag(text) {
  return /<\?\s/.test(text);
}
