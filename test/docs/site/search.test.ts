import { expect, test } from 'vitest';
import { SearchIndex } from '../../../src/docs/search-index.js';

const ENTRIES = [
  ['property', 'BookShop\\Till::$loanDesk'],
  ['method', 'BookShop\\LoanDesk::renewLoan', 'Extends the due date'],
  ['method', 'BookShop\\LoanDesk::deleteBook'],
  ['class', 'BookShop\\LoanDeskFactory'],
  ['class', 'BookShop\\LoanDesk', 'Decides who may borrow'],
  ['class', 'BookShop\\DeleteMember'],
  ['class', 'BookShop\\Mail\\HTTPClient'],
  ['class', 'BookShop\\CaféMenü'],
  ['constant', 'BookShop\\Till::MAX_FINE'],
  ['endpoint', 'POST /loans/{isbn}/renewals'],
].map(([kind, symbol, summary = '']) => ({ kind, symbol, summary }));

const index = new SearchIndex(ENTRIES);
const prebuilt = new SearchIndex(ENTRIES, JSON.parse(JSON.stringify(index.serialize())));

test.each([
  ['LoanDesk', 'BookShop\\LoanDesk'],
  ['loandesk', 'BookShop\\LoanDesk'],
  ['loan de', 'BookShop\\LoanDesk'],
  ['\\BookShop\\LoanDesk', 'BookShop\\LoanDesk'],
  ['LoanDesk::renewLoan()', 'BookShop\\LoanDesk::renewLoan'],
  ['factory', 'BookShop\\LoanDeskFactory'],
  ['facotry', 'BookShop\\LoanDeskFactory'],
  ['client', 'BookShop\\Mail\\HTTPClient'],
  ['menü', 'BookShop\\CaféMenü'],
  ['maxFine', 'BookShop\\Till::MAX_FINE'],
  ['delete book', 'BookShop\\LoanDesk::deleteBook'],
  ['due date', 'BookShop\\LoanDesk::renewLoan'],
  ['which one may borrow', 'BookShop\\LoanDesk'],
  ['post /loans', 'POST /loans/{isbn}/renewals'],
])('%s finds %s first', (query, symbol) => {
  expect(index.find(query)[0]?.symbol).toBe(symbol);
  expect(prebuilt.find(query)).toEqual(index.find(query));
});

test.each(['', ' \\ ', 'zebra', '__proto__', 'constructor'])('%j finds nothing', (query) => {
  expect(prebuilt.find(query)).toEqual([]);
});
