import { expect, it } from 'vitest';
import { renderRoutes } from '../../src/report/routes.js';
import { renderedElements } from './support.js';

const place = { file: 'routes/api.php', line: 9 };
const guard = (rest) => ({ ability: null, subjects: [], ...place, ...rest });
const route = (methods, path, access, guards) => ({
  framework: 'laravel',
  methods,
  path,
  name: null,
  constraints: [],
  handler: 'App\\Loans::run',
  access,
  guards,
  objects: [],
  deprecated: false,
  ...place,
});

const ROUTES = [
  route(['GET', 'HEAD'], '/', 'open', []),
  route(['DELETE'], '/loans/{loan}', 'authorized', [
    guard({ access: 'authenticated', source: 'middleware auth' }),
    guard({ access: 'authorized', source: 'authorize()', ability: 'delete', subjects: ['loan'] }),
  ]),
  route(['POST'], '/hook', 'unknown', [
    guard({ access: 'unknown', source: 'middleware', cause: 'its name is computed' }),
  ]),
];

const render = (format, routes = ROUTES) =>
  renderRoutes(format, { version: 1, routes, warnings: [] });

it('lists each endpoint with its access level and where each guard comes from', () => {
  expect(render('text')).toBe(`GET|HEAD /            open           App\\Loans::run
DELETE /loans/{loan}  authorized     App\\Loans::run
    middleware auth (routes/api.php:9)
    authorize(): delete on $loan (routes/api.php:9)
POST   /hook          unknown        App\\Loans::run
    middleware (routes/api.php:9), unknown: its name is computed

3 endpoints: 1 open, 1 unknown, 1 authorized
`);
});

it('gives a row for each endpoint in Markdown, and the records in JSON', () => {
  const body = renderedElements(render('markdown')).find(({ name }) => name === 'tbody');
  expect(body.children).toHaveLength(3);
  expect(JSON.parse(render('json'))).toEqual({ version: 1, routes: ROUTES, warnings: [] });
});

it.each(['text', 'markdown'])('says in %s that there are none', (format) => {
  expect(render(format, [])).toBe('No endpoints were found.\n');
});
