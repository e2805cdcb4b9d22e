import { expect, it } from 'vitest';
import { application, phpFile } from '../frameworks/laravel/project.js';
import { checkChange, checkFiles, findingsOf, php } from '../support/project.js';
import { controller } from '../support/signal.js';

const WEAKENED = 'no-weakened-authorization';
const DEPRECATED = 'no-deprecated-use';
const ignore = (rule) => `signal-gate-ignore ${rule}: Meant`;

it('covers the whole statement below a comment, but no block and no neighbour', () => {
  const report = checkFiles({
    'src/Desk.php': php(`/** @deprecated */ class Old {}
function lend() {
    // ${ignore(DEPRECATED)}
    send(
        new Old(),
    )->to(new Old());
    // ${ignore(DEPRECATED)}
    if (Old::ready()) {
        new Old();
    }
    return [
        // ${ignore(DEPRECATED)}
        new Old(),
        new Old(),
    ];
}`),
  });
  const lines = (wanted) =>
    report.findings.filter(({ state }) => state === wanted).map(({ line }) => line);
  expect(lines('waived')).toEqual([8, 9, 11, 16]);
  expect(lines('new')).toEqual([12, 17]);
});

it('takes several rules in one comment', () => {
  const comment = `// ${ignore('controller-route, controller-authorize')}`;
  const report = checkFiles({ 'src/Desk.php': controller('Desk', `${comment}\nfunction a() {}`) });
  expect(report.findings.map(({ state }) => state)).toEqual(['waived', 'waived']);
});

it('works in a route file, above a chain or a closure, and above the handler', () => {
  const files = (guard, comment = '') =>
    application(
      `${comment}
Route::middleware('${guard}')
    ->get('/chained', App\\Ping::class);
${comment}
Route::get('/closure', fn () => 1)->middleware('${guard}');
Route::get('/handler', App\\Show::class)->middleware('${guard}');
Route::get('/left', fn () => 2)->middleware('${guard}');`,
      `class Show {\n${comment}\nfunction __invoke() {}\n}`,
    );
  const report = checkChange(files('can:lend'), files('auth', `// ${ignore(WEAKENED)}`));
  expect(findingsOf(report, WEAKENED)).toEqual([
    'new GET /left -> lend',
    'waived App\\Ping::__invoke -> lend',
    'waived GET /closure -> lend',
    'waived App\\Show::__invoke -> lend',
  ]);
});

it('works above a route in YAML, and above a route on a class', () => {
  const files = (role, comment) => ({
    'composer.json': JSON.stringify({ require: { 'symfony/framework-bundle': '^7.0' } }),
    'config/packages/security.yaml': `security:
  firewalls: { main: { form_login: ~ } }
  access_control: [{ path: ^/, roles: ${role} }]`,
    'config/routes.yaml': `all: { resource: ../src/, type: attribute }
# ${comment}
meant:
  path: /meant
  controller: App\\Desk::meant
left: { path: /left, controller: 'App\\Desk::left' }`,
    'src/Desk.php': php(`class Desk { function meant() {} function left() {} }
// ${comment}
#[\\Symfony\\Component\\Routing\\Attribute\\Route('/show')]
class Show {
  function __invoke() {}
}`),
  });
  const report = checkChange(files('ROLE_STAFF', ''), files('ROLE_USER', ignore(WEAKENED)));
  expect(findingsOf(report, WEAKENED)).toEqual([
    'new App\\Desk::left -> ROLE_STAFF',
    'waived App\\Desk::meant -> ROLE_STAFF',
    'waived App\\Show::__invoke -> ROLE_STAFF',
  ]);
  expect(report.findings[0].help).toContain(`\`# signal-gate-ignore ${WEAKENED}: why\``);
});

it('calls a comment new once it excuses another route, and reports one that excuses none', () => {
  const comment = `// ${ignore('controller-authorize')}\n`;
  const route = (path) => `Route::get('${path}', fn () => 1);\n`;
  const report = checkChange(application(comment + route('/ping')), {
    'routes/web.php': phpFile(
      `${comment}${route('/purge')}// ${ignore(WEAKENED)}\n${route('/ping')}`,
    ),
  });
  expect(report.waivers).toMatchObject([
    { rule: 'controller-authorize', isNew: true, status: 'applied' },
    { rule: WEAKENED, isNew: true, status: 'unused' },
  ]);
});
