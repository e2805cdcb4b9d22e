import { expect, test } from 'vitest';
import { SearchIndex } from '../../../src/docs/search/search-index.js';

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

const APPLICATION = new SearchIndex(
  [
    ['class', 'App\\Http\\LoginController'],
    ['class', 'App\\Http\\SignUpForm'],
    ['class', 'App\\Support\\ErrorLog'],
    ['trait', 'App\\Support\\SupportsDeleteWhereValueNotIn'],
    ['method', 'App\\Support\\Query::whereIn'],
    ['method', 'App\\Support\\Query::where'],
    ['class', 'App\\Shelves\\BarcodeScanner'],
    ['method', 'App\\Shelves\\Stock::import'],
    ['class', 'App\\Text\\HtmlToText'],
    ['class', 'App\\Text\\TextToHtml'],
    ['class', 'App\\Loans\\LoanCreationService'],
    ['class', 'App\\Loans\\LoanVoter'],
    ['class', 'App\\Loans\\RenewalException'],
    ['class', 'App\\Loans\\Renewals'],
    ['method', 'App\\Loans\\Archive::destroyLoan'],
    ['method', 'App\\Loans\\Desk::destroyLoan', { isEntryPoint: true }],
    ['method', 'App\\Loans\\Desk::act', { isEntryPoint: true, routes: '/fines/{id}/waive' }],
    ['endpoint', 'POST /fines/{id}/waive'],
    ['class', 'App\\FinesController'],
    ['class', 'App\\Hooks\\WebhookSender'],
  ].map(([kind, symbol, more]) => ({ kind, symbol, summary: '', ...more })),
);

test.each([
  ['a phrase', 'where are users logged in', 'LoginController'],
  ['a phrase that is split', 'how do we sign a reader in', 'LoginController'],
  ['a phrase that is none', 'log errors in a file', 'ErrorLog'],
  ['another word for a phrase', 'registration', 'SignUpForm'],
  ['a noun for a verb', 'scan the library', 'BarcodeScanner'],
  ['a verb for a noun', 'importer', 'Stock::import'],
  ['a noun that the stemmer keeps apart', 'how are loans created', 'LoanCreationService'],
  ['a synonym, and the entry point first', 'remove a loan', 'Desk::destroyLoan'],
  ['a question of access', 'who can see a loan', 'LoanVoter'],
  ['the words of a route', 'waiving fines', 'Desk::act'],
  ['two words for one', 'web hooks', 'WebhookSender'],
  ['the order of words', 'turn text to HTML', 'TextToHtml'],
  ['the work before its exception', 'renewing', 'Renewals'],
  ['an exception that is asked for', 'renewal errors', 'RenewalException'],
  ['a name of stop words', 'whereIn', 'Query::whereIn'],
  ['a name being typed', 'LoanCr', 'LoanCreationService'],
  ['part of a path', '/fines', 'POST /fines/{id}/waive'],
  ['a stop word alone', 'where', 'Query::where'],
])('understands %s', (_, query, symbol) => {
  expect(APPLICATION.find(query)[0]?.symbol.split('\\').at(-1)).toBe(symbol);
});

test('ranks a partial match after a full one', () => {
  const names = APPLICATION.find('barcode scanner import').map(({ symbol }) => symbol);
  expect(names).toEqual(['App\\Shelves\\BarcodeScanner', 'App\\Shelves\\Stock::import']);
});
