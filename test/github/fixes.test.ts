// Each suggestion is applied as GitHub would apply it, and the gate is run on the result.
import { describe, expect, test } from 'vitest';
import { HostedRepository } from '../support/github.js';
import { checkChange, php } from '../support/project.js';

/** Gives the files as the only suggestion leaves them, or nothing if there is none. */
async function suggested(files, edits) {
  const hosted = await HostedRepository.withPullRequest(edits, { files });
  const run = await hosted.run({ inputs: { suggestions: 'true', status: 'false' } });
  const { reviews } = hosted.api;
  expect(run.log).not.toMatch(/No fixes are suggested|Could not post/);
  expect(Number(run.outputs.errors) + Number(run.outputs.warnings), run.log).toBeGreaterThan(0);
  expect(hosted.api.comments[0].body).not.toContain('Suggested fixes');
  expect(reviews.comments.length).toBeLessThan(2);
  return reviews.comments[0] && reviews.applied(reviews.comments[0]);
}

async function expectFix(files, edits, expected) {
  expect(await suggested(files, edits)).toEqual(expected);
  if (!expected) return;
  const { findings } = checkChange(files, { ...edits, ...expected });
  expect(findings.filter(({ state }) => state === 'new')).toEqual([]);
}

const IS_GRANTED = 'Symfony\\Component\\Security\\Http\\Attribute\\IsGranted';
const IMPORT = `use ${IS_GRANTED};\n`;
const SYMFONY = {
  'composer.json': JSON.stringify({
    require: { 'symfony/framework-bundle': '^7.3', 'symfony/security-bundle': '^7.3' },
  }),
  'config/routes.yaml': 'controllers: { resource: ../src/Controller/, type: attribute }\n',
  'src/Kernel.php': '<?php\nnamespace App;\nclass Kernel {}\n',
};

function symfony({ imports = '', attribute, body = [], verb = 'GET', id = '$id' } = {}) {
  const code = `<?php
namespace App\\Controller;

use Symfony\\Bundle\\FrameworkBundle\\Controller\\AbstractController;
use Symfony\\Component\\Routing\\Attribute\\Route;
${imports}
class LoanController extends AbstractController
{
    #[Route('/loans/{id}', methods: ['${verb}'])]
${attribute ? `    #[${attribute}]\n` : ''}    public function show(int ${id})
    {
${body.map((line) => `        ${line}\n`).join('')}        return $this->json([]);
    }
}
`;
  return { 'src/Controller/LoanController.php': code };
}

const LARAVEL = {
  'composer.json': JSON.stringify({ require: { 'laravel/framework': '^12.0' } }),
  'app/Loans.php': '<?php\nnamespace App;\nclass Loans { public function index() {} }\n',
};
const routes = (...lines) => ({
  'routes/web.php': `<?php\nuse Illuminate\\Support\\Facades\\Route;\n\n${lines.join('\n')}\n`,
});
const get = (path, rest = '') => `Route::get('${path}', [App\\Loans::class, 'index'])${rest};`;

describe('a removed guard is put back', () => {
  const ADMIN = { imports: IMPORT, attribute: "IsGranted('ROLE_ADMIN')" };
  const DENY = "$this->denyAccessUnlessGranted('ROLE_ADMIN');";
  const REFUSAL = [
    "if (!$this->isGranted('ROLE_ADMIN', $id)) {",
    '    throw $this->createAccessDeniedException();',
    '}',
  ];

  test.each([
    ['as an attribute', ADMIN, { imports: IMPORT }, ADMIN],
    [
      'by its full name, if its import went too',
      ADMIN,
      {},
      { attribute: `\\${IS_GRANTED}('ROLE_ADMIN')` },
    ],
    [
      'in place of a weaker one',
      ADMIN,
      { ...ADMIN, attribute: "IsGranted('IS_AUTHENTICATED')" },
      ADMIN,
    ],
    [
      'without undoing the edit beside it',
      { body: [DENY, 'audit(1);'] },
      { body: ['audit(2);'] },
      { body: [DENY, 'audit(2);'] },
    ],
    [
      'in place of its own broken form',
      { body: REFUSAL },
      { body: REFUSAL.map((line) => line.replace('throw ', '')) },
      { body: REFUSAL },
    ],
    ['as a whole `if`', { body: [...REFUSAL, 'audit(1);'] }, {}, { body: REFUSAL }],
  ])('%s', (_, before, after, mended) =>
    expectFix({ ...SYMFONY, ...symfony(before) }, symfony(after), symfony(mended)),
  );

  test('unless it uses a variable that is gone', () =>
    expectFix({ ...SYMFONY, ...symfony({ body: REFUSAL }) }, symfony({ id: '$key' }), undefined));

  test('in a file with tabs and Windows line ends', async () => {
    const [[file, before]] = Object.entries(symfony({ body: [DENY] }));
    const restyle = (code) => code.replaceAll('    ', '\t').replaceAll('\n', '\r\n');
    const edits = { [file]: restyle(symfony()[file]) };
    const mended = await suggested({ ...SYMFONY, [file]: restyle(before) }, edits);
    expect(mended[file].split(/\r?\n/)).toEqual(restyle(before).split('\r\n'));
  });

  test('in access_control', () => {
    const security = (...rules) => ({
      'config/packages/security.yaml': `security:\n  firewalls:\n    main: { http_basic: ~ }\n  access_control:\n${rules.map((path) => `    - { path: ^/${path}, roles: ROLE_ADMIN }\n`).join('')}`,
    });
    const guarded = security('admin', 'loans');
    return expectFix({ ...SYMFONY, ...symfony(), ...guarded }, security('admin'), guarded);
  });

  const AUTH = "->middleware('auth')";
  const group = (...lines) => ["Route::middleware('auth')->group(function () {", ...lines, '});'];
  test.each([
    ['as middleware', [get('/loans', AUTH)], [get('/loans')], [get('/loans', AUTH)]],
    [
      'on a route that was also given a name',
      [get('/loans', AUTH)],
      [get('/loans', "->name('loans')")],
      [get('/loans', `->name('loans')${AUTH}`)],
    ],
    [
      'on a route that left its group',
      group(`    ${get('/loans')}`),
      [...group(), get('/loans')],
      [...group(), get('/loans', AUTH)],
    ],
  ])('%s', (_, before, after, mended) =>
    expectFix({ ...LARAVEL, ...routes(...before) }, routes(...after), routes(...mended)),
  );
});

describe('a missing import is added', () => {
  const attribute = "IsGranted('ROLE_ADMIN')";

  test('after the others, and the page is not offered as public', () =>
    expectFix(SYMFONY, symfony({ attribute }), symfony({ attribute, imports: IMPORT })));

  test('in alphabetical order', () => {
    const twig = 'use Twig\\Environment;\n';
    const mended = symfony({ attribute, imports: IMPORT + twig });
    return expectFix(SYMFONY, symfony({ attribute, imports: twig }), mended);
  });

  test.each([
    ['below the namespace', '<?php\nnamespace App;\n'],
    ['below `declare`', '<?php\ndeclare(strict_types=1);\n'],
    ['below the opening tag', '<?php\n'],
  ])('%s', (_, opening) => {
    const file = (imports) => ({
      'src/Mailer.php': `${opening}${imports}\n#[Service('Sends mail')]\nclass Mailer {}\n`,
    });
    const mended = file('\nuse JustSteveKing\\Signal\\Attributes\\Service;\n');
    return expectFix({ 'src/Book.php': php('class Book {}') }, file(''), mended);
  });

  test('though the route that it brings to life has no guard', async () => {
    const [[file, code]] = Object.entries(symfony());
    const edits = { [file]: code.replace(/use .*Route;\n/, '') };
    expect(await suggested(SYMFONY, edits)).toEqual(symfony());
  });
});

describe('a deprecation’s replacement is used', () => {
  const library = php(`
class Shelf {
    /** @deprecated Use LIMIT instead. */
    const MAX = 5;
    const LIMIT = 5;
    public function add(int $isbn, int $copies = 1) {}
    public function swap(string $to, string $from) {}
    /** @deprecated since 2.0, use {@see self::add()} instead. */
    public function put(int $number) {}
    #[\\JetBrains\\PhpStorm\\Deprecated(replacement: '%class%->add(%parameter1%, %parameter0% * 12)')]
    public function addDozens(int $dozens, int $isbn) {}
    /** @deprecated Use Stock\\Store::open() instead. */
    public static function make() {}
    /** @deprecated Use gone() instead. */
    public function lost() {}
    /** @deprecated Use add() instead. */
    public function addBook(Book $book) {}
    /** @deprecated Use swap() instead. */
    public function move(string $from, string $to) {}
    /** @deprecated Do not use add(). */
    public function never(int $isbn) {}
    /** @deprecated Use put() instead. */
    public function older(int $number) {}
}
#[S\\Deprecated(reason: 'Replaced by Stock\\Store')]
class Depot {}
/** @deprecated Use \`total()\`. */
function sum() {}
function total() {}`);
  const files = {
    'src/Shelf.php': library,
    'src/Stock/Store.php': php('class Store { public static function open() {} }', 'App\\Stock'),
  };
  const desk = (code) => ({ 'src/desk.php': php(`function work(Shelf $shelf) {\n    ${code}\n}`) });

  test.each([
    ['$shelf->put(1); // put', '$shelf->add(1); // put'],
    ['echo Shelf::MAX;', 'echo Shelf::LIMIT;'],
    ['Shelf::make();', '\\App\\Stock\\Store::open();'],
    ['new Depot();', 'new \\App\\Stock\\Store();'],
    ['sum();', '\\App\\total();'],
    ['$shelf->addDozens(1 + 1,\n        max(7, 8));', '$shelf->add(max(7, 8), (1 + 1) * 12);'],
  ])('in %s', (code, mended) => expectFix(files, desk(code), desk(mended)));

  test('only if it exists, takes the same arguments and is not deprecated itself', () => {
    const calls = [
      'lost()',
      'addBook($b)',
      "move('a', 'b')",
      'never(1)',
      'older(1)',
      'put(number: 1)',
    ];
    return expectFix(files, desk(calls.map((call) => `$shelf->${call};`).join('\n')), undefined);
  });
});

describe('a new page is declared public', () => {
  const WAIVER = '// signal-gate-ignore controller-authorize: This page is meant for everyone.';

  test.each([
    [IMPORT, 'IsGranted'],
    ['', `\\${IS_GRANTED}`],
  ])('in Symfony, with the imports %j', (imports, name) =>
    expectFix(
      SYMFONY,
      symfony({ imports }),
      symfony({ imports, attribute: `${name}('PUBLIC_ACCESS')` }),
    ),
  );

  test('in Laravel, with the group `public` where the application has one', () => {
    const bootstrap = `<?php
return Illuminate\\Foundation\\Application::configure(basePath: dirname(__DIR__))
    ->withRouting(web: __DIR__.'/../routes/web.php')
    ->withMiddleware(function ($middleware) {
        $middleware->group('public', []);
    })->create();
`;
    const page = (rest) =>
      routes("Route::get('/pricing', function () {", "    return 'Free';", `})${rest};`);
    const files = { ...LARAVEL, ...routes(), 'bootstrap/app.php': bootstrap };
    return expectFix(files, page(''), page("->middleware('public')"));
  });

  test('by a waiver where it has none', () =>
    expectFix({ ...LARAVEL, ...routes() }, routes(get('/loans')), routes(WAIVER, get('/loans'))));

  test('but not where the policy forbids waivers', () => {
    const files = { ...LARAVEL, ...routes(), 'signal.policy.yml': 'allow-new-waivers: false' };
    return expectFix(files, routes(get('/loans')), undefined);
  });

  test('but not a route that only writes', () =>
    expectFix(SYMFONY, symfony({ verb: 'DELETE' }), undefined));
});
