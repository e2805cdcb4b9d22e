import { expect, test } from 'vitest';
import { checkChange, checkFiles, findingsOf } from '../../support/project.js';
import {
  COMPOSER,
  controller,
  IMPORT_CONTROLLERS,
  security,
  source,
  symfonyProject,
} from './support.js';

const SECURITY = 'config/packages/security.yaml';
const WEAKENED = 'no-weakened-authorization';

test('a change to security.yaml, to a route file or to a parent class alone can weaken', () => {
  const base = source(
    "abstract class Base { function check() { $this->denyAccessUnlessGranted('C'); } }",
  );
  const report = checkChange(
    {
      ...COMPOSER,
      [SECURITY]: security('{ path: ^/admin, roles: ROLE_A }', '{ path: ^/staff, roles: ROLE_B }'),
      'config/routes.yaml': `${IMPORT_CONTROLLERS}staff: { path: /staff, controller: App\\Staff }`,
      'src/Admin.php': controller('Admin', { '/admin': '' }),
      'src/Staff.php': source('class Staff { function __invoke() {} }'),
      'src/Base.php': base,
      'src/Child.php': source(
        "class Child extends Base { #[Route('/c')] function show() { $this->check(); } }",
      ),
    },
    {
      [SECURITY]: security('{ path: ^/admin/, roles: ROLE_A }', '{ path: ^/staff, roles: ROLE_B }'),
      'config/routes.yaml': `${IMPORT_CONTROLLERS}staff: { path: /team, controller: App\\Staff }`,
      'src/Base.php': base.replace('denyAccessUnlessGranted', 'isGranted'),
    },
  );
  expect(findingsOf(report, WEAKENED).sort()).toEqual([
    'new App\\Admin::action0 -> ROLE_A',
    'new App\\Child::show -> C',
    'new App\\Staff::__invoke -> ROLE_B',
  ]);
});

test('a guard may move, be respelt or grow stronger, but not weaker', () => {
  const granted = (argument) => `#[IsGranted(${argument})]`;
  const either = granted(`new Expression('is_granted("ROLE_B") or is_granted("ROLE_A")')`);
  const hierarchy = '  role_hierarchy: { ROLE_TOP: [ROLE_MIDDLE], ROLE_MIDDLE: ROLE_A }\n';
  const edits = {
    '/widened': [granted("'ROLE_A'"), either],
    '/lowered': [granted("'ROLE_TOP'"), granted("'ROLE_A'")],
    '/some-verbs': [granted("'ROLE_A'"), granted("'ROLE_A', methods: 'POST'")],
    '/raised': [granted("'ROLE_A'"), granted("'ROLE_TOP'")],
    '/narrowed': [either, granted("'ROLE_A'")],
    '/respelt': [granted("'ROLE_A'"), granted(`new Expression("is_granted( 'ROLE_A' )")`)],
    '/moved': [granted("'ROLE_A'"), ''],
    '/split': [granted("'ROLE_A'"), granted("'ROLE_A'") + granted("'ROLE_B', methods: 'PUT'")],
  };
  const pages = (side) =>
    controller(
      'Pages',
      Object.fromEntries(Object.entries(edits).map(([path, it]) => [path, it[side]])),
    );
  const report = checkChange(
    {
      ...COMPOSER,
      [SECURITY]: security('{ path: ^/none }') + hierarchy,
      'src/Pages.php': pages(0),
    },
    {
      [SECURITY]: security('{ path: ^/moved, roles: ROLE_A }') + hierarchy,
      'src/Pages.php': pages(1),
    },
  );
  expect(findingsOf(report, WEAKENED).sort()).toEqual([
    'new App\\Pages::action0 -> ROLE_A',
    'new App\\Pages::action1 -> ROLE_TOP',
    'new App\\Pages::action2 -> ROLE_A',
  ]);
  expect(findingsOf(report, 'no-removed-route')).toEqual([]);
});

test('handing a role to every user weakens what it guards', () => {
  const rules = security('{ path: ^/admin, roles: ROLE_ADMIN }');
  const report = checkChange(
    {
      ...COMPOSER,
      [SECURITY]: rules,
      'src/Admin.php': controller('Admin', { '/admin': '' }),
      'src/User.php': source(
        "class User implements UserInterface { function getRoles() { return ['ROLE_USER']; } }",
      ),
    },
    { [SECURITY]: `${rules}  role_hierarchy: { ROLE_USER: ROLE_ADMIN }\n` },
  );
  expect(findingsOf(report, WEAKENED)).toEqual(['new App\\Admin::action0 -> ROLE_ADMIN']);
});

test('an open endpoint fails with the line to add, and an unknown one warns', () => {
  const { findings } = checkFiles({
    ...COMPOSER,
    'src/Pages.php': controller('Pages', {
      '/open': '',
      '/unknown': "#[IsGranted(new Expression('request.isSecure()'))]",
      '/public': "#[IsGranted('PUBLIC_ACCESS')]",
    }),
  });
  expect(findings.filter(({ rule }) => rule === 'controller-authorize')).toMatchObject([
    {
      symbol: 'App\\Pages::action0',
      severity: 'error',
      help: expect.stringContaining('#[IsGranted('),
    },
    {
      symbol: 'App\\Pages::action1',
      severity: 'warning',
      message: expect.stringContaining('request.isSecure()'),
    },
  ]);
});

test('routes on one path are duplicates unless something tells them apart', () => {
  const report = checkFiles({
    ...COMPOSER,
    'src/Pages.php': source(`class Pages {
      #[Route('/a/{id<\\d+>}')] function first() {}
      #[Route('/a/{key}', requirements: ['key' => '\\d+'])] function twin() {}
      #[Route('/a/{slug}')] function bySlug() {}
      #[Route('/a/{slug}', host: 'b.test')] function byHost() {}
      #[Route('/a/{slug}', condition: 'request.isXmlHttpRequest()')] function byCondition() {}
      #[Route('/a/{slug}', env: 'dev')] function inDevelopment() {}
    }`),
  });
  expect(findingsOf(report, 'duplicate-route')).toEqual(['new App\\Pages::twin -> ANY /a/{}']);
});

test('an object is an entity that the URL chooses', () => {
  const report = checkFiles({
    ...COMPOSER,
    'src/Note.php': source('#[\\Doctrine\\ORM\\Mapping\\Entity]\nclass Note { private $slug; }'),
    'src/Mailer.php': source('class Mailer {}'),
    'src/Notes.php': source(`#[IsGranted('ROLE_STAFF')] class Notes {
      #[Route('/a/{id}')] function byId(Note $note, Mailer $mailer) {}
      #[Route('/b/{slug}')] function byField(Note $note) {}
      #[Route('/c/{key}')] function mapped(#[MapEntity(id: 'key')] Note $note) {}
      #[Route('/d/{id}'), IsGranted('VIEW', ['note'])] function guarded(Note $note) {}
      #[Route('/e/{id}')] function payload(#[MapRequestPayload] Note $note) {}
      #[Route('/f/{id}')] function user(#[CurrentUser] Note $note) {}
      #[Route('/g/{page}')] function unrelated(Note $note) {}
    }`),
  });
  expect(findingsOf(report, 'object-authorization').sort()).toEqual(
    ['byField', 'byId', 'mapped'].map((method) => `new App\\Notes::${method} -> App\\Note`),
  );
});

test('reports a guard that a subclass does not inherit, that is on a helper, or whose package is gone', () => {
  const report = checkFiles({
    ...COMPOSER,
    'composer.lock': JSON.stringify({ packages: [{ name: 'symfony/routing', version: 'v7.4.0' }] }),
    'src/Pages.php': source(`
      #[IsGranted('A')] class Pages { #[Route('/pages')] function index() {} }
      #[Route('/heir')] class Heir extends Pages {}
      #[Route('/careful'), IsGranted('A')] class Careful extends Pages {}
      class Helped { #[IsGranted('A')] private function helper() {} }
      class Old {
        #[Route('/old'), \\Sensio\\Bundle\\FrameworkExtraBundle\\Configuration\\IsGranted('A')]
        function index() {}
      }`),
  });
  const symbols = (rule) =>
    findingsOf(report, rule)
      .map((it) => it.split(' ')[1])
      .sort();
  expect(symbols('valid-attributes')).toEqual([
    'App\\Heir',
    'App\\Helped::helper',
    'App\\Old::index',
  ]);
  expect(symbols('controller-authorize')).toEqual(['App\\Heir::index', 'App\\Old::index']);
});

test("compares Signal's attributes with what Symfony enforces", () => {
  const signal = '\\JustSteveKing\\Signal\\Attributes';
  const report = checkFiles({
    ...COMPOSER,
    'src/Pages.php': controller('Pages', {
      '/true': `#[${signal}\\Route('GET', '/true'), ${signal}\\Authorize('A'), IsGranted('A')]`,
      '/unguarded': `#[${signal}\\Route('GET', '/unguarded'), ${signal}\\Authorize('A')]`,
      '/elsewhere': `#[${signal}\\Route('GET', '/here'), ${signal}\\Authorize('A'), IsGranted('A')]`,
    }),
  });
  const symbols = findingsOf(report, 'declared-matches-enforced').map((it) => it.split(' ')[1]);
  expect(symbols.sort()).toEqual(['App\\Pages::action1', 'App\\Pages::action2']);
});

test('a public method without a route is a warning, unless the container calls it', () => {
  const report = checkFiles({
    ...COMPOSER,
    'src/Pages.php': source(`class Pages {
      #[Route('/')] function index() {}
      function forgotten() {}
      #[\\Symfony\\Contracts\\Service\\Attribute\\Required] function setMailer($mailer) {}
      /** @required */ function setClock($clock) {}
    }`),
  });
  expect(report.findings.filter(({ rule }) => rule === 'controller-route')).toMatchObject([
    { symbol: 'App\\Pages::forgotten', severity: 'warning' },
  ]);
});

test('init suggests what looks like a guard on an unguarded handler', () => {
  const project = symfonyProject({
    'src/RequiresPlan.php': source('class RequiresPlan {}'),
    'src/Pages.php': source(`class Pages {
      #[Route('/a'), RequiresPlan] function a() {}
      #[Route('/b')] function b() { $this->acl->checkPermission('b'); $this->render('b'); }
    }`),
  });
  project.commit();
  const written = project.run(['init']).stdout + project.read('signal.policy.yml');
  expect(written).toContain('App\\RequiresPlan');
  expect(written).toContain('checkPermission');
});
