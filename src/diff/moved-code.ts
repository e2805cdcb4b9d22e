// Finds the declarations that a change moved or renamed, by how alike their code is.

import { posix } from 'node:path';
import { groupBy, memoize } from '../collections.js';
import { isSameRoute } from '../frameworks/endpoints.js';
import type { Endpoint } from '../frameworks/records.js';
import type { Revision } from '../frameworks/revision.js';
import { memberSymbol, splitSymbol } from '../model/symbols.js';
import { foldCase, shortName } from '../php/names.js';
import { fingerprint, likeness, pairUp, sizeOf } from './likeness.js';

/** A revision, with those of its files that the other one does not have as they are. */
export type Side = Revision & { files: string[] };

/** A class, method, function or file. */
export interface Piece {
  symbol: string;
  /** The last part of the symbol, in lower case. */
  name: string;
  file: string;
  /** Loads its code, which is only needed if there is something to compare it with. */
  code: () => unknown;
  endpoints: () => Endpoint[];
}

/** The likeness that a pair needs if it keeps its name, and if it does not. */
const SAME_NAME_LIKENESS = 0.4;
const NEW_NAME_LIKENESS = 0.7;
/** Code this short looks like much other code. */
const DISTINCTIVE_SIZE = 6;

const fingerprintOf = memoize((piece: Piece) => fingerprint(piece.code(), piece.name));

const endpointIndex = memoize(({ catalogue }: Side) => {
  const byHandler = groupBy(catalogue.endpoints, ({ handler }) => handler);
  const byClass = groupBy(catalogue.endpoints, ({ handler }) => splitSymbol(handler)[0]);
  return new Map([...byHandler, ...byClass]);
});

function piece(side: Side, symbol: string, file: string, code: () => unknown): Piece {
  const [holder, member] = splitSymbol(symbol);
  const name = foldCase(member ?? shortName(holder));
  return { symbol, name, file, code, endpoints: () => endpointIndex(side).get(symbol) ?? [] };
}

export function classPieces(side: Side): Piece[] {
  return side.files.flatMap((file) =>
    side.codebase
      .classesIn(file)
      .map(({ name }, index) =>
        piece(side, name, file, () => side.codebase.bodies(file).classes[index]),
      ),
  );
}

export function callablePieces(side: Side): Piece[] {
  return side.files.flatMap((file) => {
    const bodies = () => side.codebase.bodies(file);
    const { classes, functions } = side.codebase.declarations(file);
    const methods = classes.flatMap((holder, classIndex) =>
      holder.methods.map(({ name }, index) => {
        const code = () => bodies().classes[classIndex]?.methods[index];
        return piece(side, memberSymbol(holder.name, name), file, code);
      }),
    );
    const free = functions.map(({ name }, index) =>
      piece(side, name, file, () => bodies().functions[index]),
    );
    return [...methods, ...free];
  });
}

export function filePieces({ files, codebase }: Side): Piece[] {
  return files.map((file) => ({
    symbol: file,
    name: posix.basename(file),
    file,
    code: () => {
      const { scopes, directives, ...code } = codebase.bodies(file);
      return codebase.bodies(file).error ? codebase.content(file).text.split(/\s+/) : code;
    },
    endpoints: () => [],
  }));
}

/**
 * Pairs the pieces that only the base has with those that only the head has. `carried` gives the
 * symbol that a piece of the base has in the head if it stayed in its class.
 */
export function pairPieces(
  before: Piece[],
  after: Piece[],
  carried: (symbol: string) => string = (symbol) => symbol,
): Map<Piece, Piece> {
  const inBase = new Set(before.map(({ symbol }) => foldCase(carried(symbol))));
  const inHead = new Set(after.map(({ symbol }) => foldCase(symbol)));
  const holderOf = (symbol: string) => (symbol.includes('::') ? splitSymbol(symbol)[0] : '');
  return pairUp(
    before.filter(({ symbol }) => !inHead.has(foldCase(carried(symbol)))),
    after.filter(({ symbol }) => !inBase.has(foldCase(symbol))),
    (gone, added) => score(gone, added, holderOf(carried(gone.symbol)) === holderOf(added.symbol)),
    ({ name }) => name,
  );
}

function score(gone: Piece, added: Piece, hasSameHolder: boolean): number {
  const keepsName = gone.name === added.name;
  const keepsRoute = gone
    .endpoints()
    .some((old) => added.endpoints().some((now) => isSameRoute(old, now)));
  // Handlers are often alike. One with a new name and a new route is new, and must be judged so.
  if (added.endpoints().length > 0 && !keepsRoute && !(keepsName && hasSameHolder)) return 0;

  const alike = likeness(fingerprintOf(gone), fingerprintOf(added));
  const isDistinctive = sizeOf(fingerprintOf(gone)) >= DISTINCTIVE_SIZE;
  const isMove = keepsName
    ? alike >= SAME_NAME_LIKENESS
    : alike >= NEW_NAME_LIKENESS && (hasSameHolder || isDistinctive);
  if (!isMove && !keepsRoute) return 0;
  return alike + Number(keepsName) + Number(keepsRoute) + Number(hasSameHolder) / 2;
}
