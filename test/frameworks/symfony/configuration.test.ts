import { expect, test } from 'vitest';
import {
  controller,
  IMPORT_CONTROLLERS,
  security,
  source,
  summariesByPath,
  symfonyProject,
} from './support.js';

const SECURITY = 'config/packages/security.yaml';
const PAGES = { 'src/Pages.php': controller('Pages', { '/admin': '', '/home': '' }) };

test('reads every controller of a project that has no route files', () => {
  expect(summariesByPath(symfonyProject(PAGES))).toEqual({ '/admin': 'open', '/home': 'open' });
});

test("follows the kernel's own imports, and stops at a cycle", () => {
  const project = symfonyProject({
    'src/Kernel.php': source(`class Kernel {
      use \\Symfony\\Bundle\\FrameworkBundle\\Kernel\\MicroKernelTrait;
      function configureRoutes($routes) {
        $folder = \\dirname(__DIR__) . '/config';
        $routes->import($folder . '/{shop}/*.yaml')->prefix('/shop');
        if ($this->environment === 'dev') { $routes->import('../config/routes.yaml'); }
      }
    }`),
    'config/routes.yaml': IMPORT_CONTROLLERS,
    'config/shop/cart.yaml':
      'cart: { path: /cart, controller: App\\Pages::action0 }\nagain: { resource: cart.yaml }',
    'src/Pages.php': source('class Pages { function action0() {} }'),
  });
  expect(summariesByPath(project)).toEqual({ '/shop/cart': 'open' });
});

test('names the routes that it cannot read in one warning, and keeps the controllers', () => {
  const project = symfonyProject({
    ...PAGES,
    'config/routes.yaml': [
      "bundle: { resource: '@ShopBundle/routes.yaml' }",
      'api: { resource: ., type: shop_pages }',
      "when@dev: { profiler: { resource: '@WebProfilerBundle/wdt.php' } }",
      'theirs: { path: /theirs, controller: Shop\\CartController }',
    ].join('\n'),
  });
  expect(project.run(['routes']).stderr).toMatch(
    /^warning: config\/routes.yaml:1: The routes that come from `@ShopBundle\/routes.yaml`, `shop_pages` are not checked.*\n$/,
  );
  expect(summariesByPath(project)).toEqual({
    '/admin': 'open',
    '/home': 'open',
    '/theirs': 'unknown ?',
  });
});

test('says that Symfony 7 does not read annotations', () => {
  const project = symfonyProject({
    'src/Old.php': source(`class Old {
      /**
       * @Route("/annotated")
       */
      function annotated() {}
      /** @IsGranted("ROLE_ADMIN") */
      #[Route('/mixed')] function mixed() {}
    }`),
  });
  expect(project.run(['routes']).stderr).toContain('@Route annotations are not read');
  expect(summariesByPath(project)).toEqual({ '/mixed': 'open' });
});

test.each([
  [
    'XML',
    'config/packages/security.xml',
    '<srv:container xmlns="http://symfony.com/schema/dic/security"/>',
  ],
  [
    'a loop',
    'config/packages/security.php',
    '<?php return function (SecurityConfig $s) { foreach (areas() as $a) { $s->accessControl()->path($a); } };',
  ],
  [
    'a place of its own',
    'config/shared/security.yaml',
    security('{ path: ^/, roles: ROLE_ADMIN }'),
  ],
  ['an environment variable', SECURITY, security("{ path: '%env(AREA)%', roles: ROLE_ADMIN }")],
  [
    'a pattern of PCRE alone',
    SECURITY,
    security("{ path: '^/(?>[[:alpha:]]+)', roles: ROLE_ADMIN }"),
  ],
  ['a matcher service', SECURITY, security('{ request_matcher: App\\Matcher, roles: ROLE_ADMIN }')],
])('security configuration with %s makes access unknown, never open', (_, file, text) => {
  expect(summariesByPath(symfonyProject({ ...PAGES, [file]: text }))).toEqual({
    '/admin': 'unknown ?',
    '/home': 'unknown ?',
  });
});

test.each([SECURITY, 'config/routes.yaml'])('a change that breaks %s fails', (file) => {
  const project = symfonyProject({
    ...PAGES,
    [SECURITY]: security('{ path: ^/, roles: ROLE_ADMIN }'),
    'config/routes.yaml': IMPORT_CONTROLLERS,
  });
  project.commit();
  project.write({ [file]: `${project.read(file)}broken: [\n` });
  const { status, stdout, stderr } = project.run(['check', '--base', 'main']);
  expect(status).not.toBe(0);
  expect(stdout + stderr).toMatch(new RegExp(`${file}[^]*invalid YAML`));
});

test("takes the YAML that Symfony's parser takes, in any encoding, and keeps its lines", () => {
  const text = security(
    '{ path: ^/[a-d]+m[^/]+$, roles: [\nROLE_B,\n ROLE_A] }',
    '{ path: ^/home }',
  );
  const project = symfonyProject({
    ...PAGES,
    [SECURITY]: `\uFEFF${text.replaceAll('\n', '\r\n')}`,
  });
  const guards = project.json('routes').routes.flatMap((route) => route.guards);
  expect(guards).toMatchObject([
    { ability: 'ROLE_A or ROLE_B', file: SECURITY, line: 5 },
    { access: 'public', line: 8 },
  ]);
});

test('a rule that only asks for HTTPS declares nothing public', () => {
  const rules = security('{ path: ^/admin, requires_channel: https }', '{ path: ^/, roles: R }');
  expect(summariesByPath(symfonyProject({ ...PAGES, [SECURITY]: rules }))).toEqual({
    '/admin': 'open',
    '/home': 'authorized R',
  });
});

test('the pages at which a firewall signs in are public', () => {
  const project = symfonyProject({
    ...PAGES,
    [SECURITY]: 'security:\n  firewalls:\n    main:\n      form_login: { login_path: /home }\n',
  });
  expect(summariesByPath(project)).toEqual({ '/admin': 'open', '/home': 'public' });
});

test('ends on a requirement that backtracks without end', () => {
  const requirement = '(?:[a-z0-9]+-?[a-z0-9]*)*/x';
  const project = symfonyProject({
    'src/Pages.php': controller('Pages', { [`/p/{name<${requirement}>}`]: '' }),
    [SECURITY]: security(`{ path: ^/p/${'a'.repeat(60)}, roles: A }`, '{ path: ^/p, roles: B }'),
  });
  expect(summariesByPath(project)).toEqual({ '/p/{name}': 'authorized B' });
});

test('warns where the route files import no controller at all', () => {
  const { stdout, stderr } = symfonyProject({ ...PAGES, 'config/routes.yaml': '' }).run(['routes']);
  expect(stdout).toContain('No endpoints');
  expect(stderr).toContain('No route file imports the #[Route] attributes in src/Pages.php');
});

test('reads guard annotations under any import, and spells an owner check one way', () => {
  const owner = (code) => `#[IsGranted(new Expression('${code}'))]`;
  const project = symfonyProject({
    'src/Pages.php': source(`
      use Sensio\\Bundle\\FrameworkExtraBundle\\Configuration as Extra;
      use Sensio\\Bundle\\FrameworkExtraBundle\\Configuration\\IsGranted as Needs;
      class Pages {
        /** @Extra\\Security("user") */ #[Route('/prefixed')] function a() {}
        /** @Needs("A") */ #[Route('/aliased')] function b() {}
        /** @Security(name="Bearer") */ #[Route('/documented')] function c() {}
        #[Route('/left')] ${owner('user === subject.owner')} function d() {}
        #[Route('/right')] ${owner('subject.owner === user')} function e() {}
      }`),
  });
  expect(summariesByPath(project)).toEqual({
    '/prefixed': 'authenticated user',
    '/aliased': 'authorized A',
    '/documented': 'open',
    '/left': 'authorized user === subject.owner',
    '/right': 'authorized user === subject.owner',
  });
});
