// The functions with which lists of rules are put together. Each also serves the method of that
// name on `Arr` or on a collection, which is then the first argument.

import {
  arrayOf,
  entriesOf,
  entryAt,
  isArray,
  joinedText,
  type PartialValue,
  textOf,
} from './partial-value.js';

type ArrayFunction = (given: PartialValue[]) => PartialValue | undefined;

const identity: ArrayFunction = ([array]) => (isArray(array) ? array : undefined);

const merge: ArrayFunction = (given) =>
  given.some(isArray) ? arrayOf(given.flatMap(entriesOf)) : undefined;

function pick(isWanted: boolean): ArrayFunction {
  return ([array, ...lists]) => {
    const keys = lists.flatMap(entriesOf).map(({ value }) => value);
    if (!isArray(array) || keys.some((key) => typeof key !== 'string')) return undefined;
    return arrayOf(
      array.entries.filter(({ key }) => key === undefined || keys.includes(key) === isWanted),
    );
  };
}

export const ARRAY_FUNCTIONS = new Map<string, ArrayFunction>([
  ['array_merge', merge],
  ['array_replace', merge],
  ['merge', merge],
  [
    'array_merge_recursive',
    (given) => {
      const entries = given.flatMap(entriesOf);
      const gathered = (key: string) =>
        arrayOf(entries.flatMap((entry) => (entry.key === key ? entriesOf(entry.value) : [])));
      return arrayOf(
        entries.map(({ key, value }) => ({
          key,
          value: key === undefined ? value : gathered(key),
        })),
      );
    },
  ],
  ['array_filter', identity],
  ['collect', identity],
  ['toarray', identity],
  ['all', identity],
  ['only', pick(true)],
  ['except', pick(false)],
  [
    'get',
    ([array, key]) => (isArray(array) && typeof key === 'string' ? entryAt(array, key) : undefined),
  ],
  [
    'array_keys',
    ([array]) =>
      isArray(array) && array.entries.every(({ key }) => key !== undefined)
        ? arrayOf(array.entries.map(({ key = '' }) => ({ value: key })))
        : undefined,
  ],
  [
    'implode',
    ([glue, array]) =>
      typeof glue === 'string' && isArray(array)
        ? joinedText(
            array.entries.map(({ value }) => textOf(value)),
            glue,
          )
        : undefined,
  ],
]);
