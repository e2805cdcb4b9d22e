import { describe, expect, it } from 'vitest';
import { application } from '../../frameworks/laravel/project.js';
import {
  COMPOSER,
  controller,
  IMPORT_CONTROLLERS,
  security,
  source,
} from '../../frameworks/symfony/support.js';
import { checkChange, checkFiles, findingsOf } from '../../support/project.js';

const messagesOf = ({ findings }, rule) =>
  findings.filter((finding) => finding.rule === rule).map(({ message }) => message);

/** A Symfony project with a method for each list of arguments to `#[Route]`. */
function symfony(routes, files = {}) {
  const methods = routes.map((route, index) => `#[Route(${route})] function a${index}() {}`);
  return {
    ...COMPOSER,
    'config/routes.yaml': IMPORT_CONTROLLERS,
    'src/Pages.php': source(`class Pages {\n${methods.join('\n')}\n}`),
    ...files,
  };
}

describe('shadowed-route', () => {
  const hidden = (files) =>
    messagesOf(checkFiles(files), 'shadowed-route').map((message) => message.split('`')[1]);

  it("follows Symfony's order, requirements, defaults and conditions", () => {
    const routes = [
      ...["'/a/{slug}'", "'/a/new'", "'/a/{id<\\d+>}'", "'/a/new/more'"],
      ...["'/b/{id<\\d+>}'", "'/b/new'", "'/b/7'", "'/b/{slug}'"],
      ...["'/c/{slug}'", "'/c/new', priority: 1"],
      ...["'/d/{page?1}'", "'/d'"],
      ...["'/e/{rest<.+>}'", "'/e/{id}/edit'"],
      ...["'/f/{id}', methods: ['POST']", "'/f/new', methods: ['GET']", "'/f/any'"],
      ...["'/g/{id}', host: 'a.test'", "'/g/new'"],
      ...["'/h/{id}', condition: 'request.isSecure()'", "'/h/new'"],
      ...["'/i/{name}.json'", "'/i/all.json'", "'/i/all.old.json'", "'/i/{file}'"],
      ...["'/j/{word<[\\w.-]+>}'", "'/j/{anything}'"],
      ...["'/k/{id}'", "'/k/{id}/{tab?all}'"],
    ];
    expect(hidden(symfony(routes))).toEqual(
      ['/a/new', '/a/{id}', '/b/7', '/d', '/e/{id}/edit', '/i/all.json'].map(
        (path) => `ANY ${path}`,
      ),
    );
  });

  it("follows Laravel's resources, patterns and fallback", () => {
    const routes = `Route::fallback(fn () => 0);
      Route::resource('loans', 'App\\Loans');
      Route::get('loans/overdue', fn () => 1);
      Route::post('loans/renew', fn () => 2);
      Route::get('books/{book}', fn () => 3)->whereNumber('book');
      Route::get('books/new', fn () => 4);
      Route::get('tags/{tag?}', fn () => 5);
      Route::get('tags', fn () => 6);
      Route::get('pins/{pin}', fn () => 7)->where('pin', pattern());
      Route::get('pins/new', fn () => 8);
      Route::get('{any}', fn () => 9)->where('any', '.*');
      Route::get('late/{id}', fn () => 10);`;
    expect(hidden(application(routes))).toEqual([
      'GET /loans/overdue',
      'GET /tags',
      'GET /late/{id}',
    ]);
  });

  it('warns only of a new one, and names the guard that answers', () => {
    const routes = (...paths) =>
      application(
        `Route::get('loans/{loan}', fn () => 0)->can('read');
        ${paths.map((path) => `Route::get('${path}', fn () => 1)->can('chase');`).join('\n')}`,
      );
    const report = checkChange(routes('loans/old'), routes('loans/old', 'loans/late'));
    expect(report.passed).toBe(true);
    expect(report.findings).toMatchObject([
      {
        state: 'new',
        severity: 'warning',
        message:
          '`GET /loans/late` is never reached: `GET /loans/{loan}` comes first and answers instead. That route requires `read`.',
      },
      { state: 'existing', symbol: 'GET /loans/old' },
    ]);
  });
});

describe('duplicate-route-name', () => {
  const reused = (files) => findingsOf(checkFiles(files), 'duplicate-route-name');

  it('finds a route that Symfony drops, but not one that is overridden', () => {
    const files = symfony([
      ...["'/stock', 'stock'", "'/waste', 'stock'"],
      ...["'/form', 'form', methods: ['GET']", "'/form', 'form', methods: ['POST']"],
      ...["'/any', 'any'", "'/any', 'any', methods: ['POST']"],
      ...["'/same/{a}', 'same'", "'/same/{b}', 'same'"],
    ]);
    expect(reused(files)).toEqual(['new stock', 'new form', 'new any']);
  });

  it('finds a name that leads to two URLs in Laravel', () => {
    const routes = `Route::get('a', fn () => 1)->name('stock');
      Route::get('b', fn () => 2)->name('stock');
      Route::get('login', fn () => 3)->name('login');
      Route::post('login', fn () => 4)->name('login');
      Route::name('admin.')->group(function () { Route::get('c', fn () => 5); Route::get('d', fn () => 6); });
      if (rand()) { Route::get('e', fn () => 7)->name('home'); } else { Route::get('f', fn () => 8)->name('home'); }`;
    expect(reused(application(routes))).toEqual(['new stock']);
  });
});

describe('unused-access-rule', () => {
  const paths = ['/admin/users', '/account', '/{_locale}/parts', '/api/books'];
  const unused = (rules, routes = IMPORT_CONTROLLERS) => {
    const report = checkFiles({
      ...COMPOSER,
      'config/routes.yaml': routes,
      'config/packages/security.yaml': security(...rules.map((rule) => `{ ${rule} }`)),
      'src/Pages.php': controller('Pages', Object.fromEntries(paths.map((path) => [path, '']))),
    });
    return messagesOf(report, 'unused-access-rule').map((message) =>
      message.replace('The `access_control` rule ', ''),
    );
  };

  it('finds a rule behind a wider one that asks for something else', () => {
    expect(
      unused([
        'path: ^/api, roles: PUBLIC_ACCESS, methods: [GET]',
        'path: ^/api/books, roles: ROLE_EDITOR',
        'path: ^/account, roles: PUBLIC_ACCESS, ips: 127.0.0.1',
        'path: ^/account, roles: ROLE_USER',
        'path: ^/account$, roles: ROLE_USER',
        'path: ^/admin, roles: ROLE_CLERK',
        'path: ^/admin/users, roles: ROLE_ADMIN',
        'path: ^/a, roles: ROLE_OTHER',
      ]),
    ).toEqual([
      '`^/admin/users` never applies: `^/admin` on line 10 comes first and takes all of its requests.',
    ]);
  });

  const absent = [
    "path: '^/{_locale}/', roles: ROLE_USER",
    'path: ^admin, roles: ROLE_ADMIN',
    'path: ^/acount, roles: ROLE_USER',
    'path: ^/parts, roles: ROLE_USER',
    'path: ^/css, roles: PUBLIC_ACCESS',
    "path: '^/\\w{2}/parts', roles: ROLE_USER",
    'path: ^/oauth/token$, roles: ROLE_USER',
  ];
  const certain = [
    expect.stringMatching(/^`\^\/{_locale}\/` never matches.*`{_locale}` is plain text/),
    expect.stringMatching(/^`\^admin` never matches.*starts with a slash/),
    '`^/acount` matches no route, not even `/account`, so it guards nothing.',
    '`^/parts` matches no route, not even `/{_locale}/parts`, so it guards nothing.',
  ];

  it('finds a rule that matches no route', () => {
    expect(unused(absent)).toEqual([
      ...certain,
      '`^/oauth/token$` matches no route, so it guards nothing.',
    ]);
  });

  it('explains an open page by the rule that was meant for it', () => {
    const { findings } = checkFiles({
      ...symfony(["'/{_locale}/parts'", "'/about'"]),
      'config/packages/security.yaml': security("{ path: '^/{_locale}/', roles: ROLE_USER }"),
    });
    const helps = findings
      .filter(({ rule }) => rule === 'controller-authorize')
      .map(({ help }) => help.includes('`^/{_locale}/` in `config/packages/security.yaml` never'));
    expect(helps).toEqual([true, false]);
  });

  it("leaves a rule alone that may be for a bundle's routes", () => {
    const routes = `${IMPORT_CONTROLLERS}oauth: { resource: '@OAuthBundle/routes.yaml' }`;
    expect(unused(absent, routes)).toEqual(certain);
  });
});
