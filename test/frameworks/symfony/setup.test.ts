import { expect, test } from 'vitest';
import { checkChange, findingsOf } from '../../support/project.js';
import {
  COMPOSER,
  controller,
  security,
  source,
  summariesByPath,
  symfonyProject,
} from './support.js';

const ACTION = 'App\\Pages::action';
const PAGES = { 'src/Pages.php': source('class Pages { function action() {} }') };
const SECURITY = 'config/packages/security.yaml';
const KERNEL = {
  'src/Kernel.php': source(`class Kernel extends \\Symfony\\Component\\HttpKernel\\Kernel {
    use \\Symfony\\Bundle\\FrameworkBundle\\Kernel\\MicroKernelTrait; }`),
};
const VERSION_5 = { 'composer.json': COMPOSER['composer.json'].replace('^7.4', '^5.4') };

function tableOf(files) {
  const { routes } = symfonyProject({ ...PAGES, ...files }).json('routes');
  return routes.map(({ methods, path, name, constraints }) =>
    [methods.join('|'), path, name, ...constraints].join(' '),
  );
}

function gapsOf(files) {
  const { coverage } = symfonyProject({ ...PAGES, ...files }).json('check');
  return coverage.gaps.map(({ kind, file }) => `${kind} ${file}`);
}

test('reads routes in XML', () => {
  const table = tableOf({
    'config/routes.xml': `<routes><import resource="shop.xml" prefix="/shop" name-prefix="shop_"/>
      <when env="dev"><route id="debug" path="/debug"/></when></routes>`,
    'config/shop.xml': `<r:routes xmlns:r="urn:routing">
      <r:route id="item" path="/{id}" methods="GET, POST" controller="${ACTION}">
        <r:requirement key="id"><![CDATA[\\d+]]></r:requirement>
      </r:route>
      <r:route id="cart" controller="${ACTION}"><r:path locale="de">/korb</r:path></r:route>
    </r:routes>`,
  });
  expect(table).toEqual([
    'ANY /shop/korb shop_cart.de locale de',
    'GET|POST /shop/{id} shop_item placeholder 1 matches \\d+',
  ]);
});

test.for([
  ['an element that is not closed', '<routes><route></routes>'],
  ['an entity of its own', '<!DOCTYPE routes [<!ENTITY a "b">]><routes>&a;</routes>'],
  ['nothing in it', ''],
])('a change that leaves an XML route file with %s fails', ([, text]) => {
  const report = checkChange(
    { ...COMPOSER, ...PAGES, 'config/routes.xml': '<routes/>' },
    { 'config/routes.xml': text },
  );
  expect(findingsOf(report, 'unreadable-source')).toEqual(['new config/routes.xml']);
});

test('reads annotations as Doctrine does', () => {
  const table = tableOf({
    ...VERSION_5,
    'src/Old.php': source(`use Sensio\\Bundle\\FrameworkExtraBundle\\Configuration as Extra;
    /** @Route("/old", name="old_") */
    class Old {
      const PATH = '/constant';
      /**
       * Ask someone@Route.test about it.
       * @Route(
       *     "/{id}", name = "item",
       *     methods={"GET", "PUT",}, requirements={"id"="\\d+"},
       *     options={"expose": true, level=1}
       * )
       * @Route(path=Old::PATH, name="constant")
       * @Docs(example=@Route("/nested"))
       */
      function item() {}
      /** @Route({"en": "/say""", "fr": "/dire"}, name="say") */
      function say() {}
      /** @Extra\\Route("/sensio", name="sensio") @Extra\\Method({"POST"}) */
      function sensio() {}
    }`),
  });
  expect(table).toEqual([
    'ANY /old/constant old_constant',
    'ANY /old/dire old_say.fr locale fr',
    'ANY /old/say" old_say.en locale en',
    'POST /old/sensio old_sensio',
    'GET|PUT /old/{id} old_item placeholder 1 matches \\d+',
  ]);
});

test('reads no annotations where the routing component is locked at 7', () => {
  const packages = [
    { name: 'symfony/framework-bundle', version: 'v6.4.1' },
    { name: 'symfony/routing', version: 'v7.4.0' },
  ];
  const files = {
    'composer.lock': JSON.stringify({ packages }),
    'src/Old.php': source('class Old {\n/** @Route("/old") */\nfunction old() {} }'),
  };
  expect(tableOf(files)).toEqual([]);
  expect(gapsOf(files)).toEqual(['route-file src/Old.php']);
});

test("reads FOSRestBundle's attribute for each verb", () => {
  const table = tableOf({
    'src/Api.php': `<?php use FOS\\RestBundle\\Controller\\Annotations as Rest;
      #[Rest\\Route('/api')] class Api { #[Rest\\Get('/a', name: 'a')] #[Rest\\Delete(path: '/b', name: 'b')] function both() {} }`,
  });
  expect(table).toEqual(['GET /api/a a', 'DELETE /api/b b']);
});

test('follows loops, functions and conditions in a PHP route file', () => {
  const table = tableOf({
    'config/routes.php': `<?php
      function page($routes, $name) { $routes->add($name, "/$name")->controller('${ACTION}'); }
      return function ($routes) {
        foreach (['a', 'b'] as $name) page($routes, $name);
        if ($routes->env() === 'dev') page($routes, 'debug');
        if (getenv('BETA')) page($routes, 'beta');
      };`,
  });
  expect(table).toEqual(['ANY /a a', 'ANY /b b', "ANY /beta beta condition if getenv('BETA')"]);
});

test("finds the files, parameters and services of the project's own bundles", () => {
  const project = symfonyProject({
    ...PAGES,
    'bundles/shop/src/ShopBundle.php': '<?php class ShopBundle {}',
    'bundles/shop/config/routes.yaml':
      "desk: { path: '/%shop.desk%', controller: shop.pages::action }",
    'bundles/shop/config/app.yaml':
      "parameters: { shop.desk: '%env(resolve:DESK)%', env(DESK): desk }",
    'bundles/shop/config/services.xml':
      '<container><services><service id="shop.pages" class="App\\Pages"/></services></container>',
    'config/routes.yaml': "shop: { resource: '@ShopBundle/config/routes.yaml' }",
    'config/packages/shop.yaml': "imports: [{ resource: '@ShopBundle/config/app.yaml' }]",
    [SECURITY]: security("{ path: '^/%shop.desk%', roles: ROLE_CLERK }"),
  });
  expect(project.json('routes').routes).toMatchObject([
    { path: '/desk', handler: ACTION, access: 'authorized' },
  ]);
});

test('reads the configuration and the routes that an older kernel names', () => {
  const project = symfonyProject({
    'app/AppKernel.php': `<?php class AppKernel extends Symfony\\Component\\HttpKernel\\Kernel {
      function registerContainerConfiguration($loader) { $loader->load(__DIR__."/etc/{$this->environment}.yml"); } }`,
    'app/etc/prod.yml': `${security('{ path: ^/admin, roles: ROLE_ADMIN }')}framework:\n  router: { resource: '%kernel.project_dir%/app/etc/routing.yml' }`,
    'app/etc/routing.yml': 'all: { resource: ../../outside/, type: attribute }',
    'outside/Outside.php': controller('Outside', { '/admin': '', '/home': '' }),
    ...PAGES,
  });
  expect(summariesByPath(project)).toEqual({ '/admin': 'authorized ROLE_ADMIN', '/home': 'open' });
});

test("takes a stray bracket and a value that is a comma, as Symfony's YAML does", () => {
  const routes = `a: { path: /a, controller: '${ACTION}' } ]\nb:\n  path: /b\n  defaults:\n    separator: ,\n`;
  expect(tableOf({ 'config/routes.yaml': routes })).toEqual(['ANY /a a', 'ANY /b b']);
});

test.for([
  [
    'a route file that the kernel does not load',
    { ...KERNEL, 'config/routes/old.yml': 'a: { path: /a }' },
    'route-file config/routes/old.yml',
  ],
  [
    'an import of no file',
    { 'config/routes.yaml': 'a: { resource: gone.yaml }' },
    'route-file config/routes.yaml',
  ],
  [
    'a configurator that is handed away',
    { 'config/routes.php': '<?php return fn ($routes) => Vendor\\Shop::add($routes);' },
    'setup-call config/routes.php',
  ],
  [
    'routes from unknown data',
    {
      'config/routes.php':
        '<?php return function ($r) { foreach (rows() as $row) $r->add($row[0], $row[1])->controller($row[2]); };',
    },
    'setup-call config/routes.php',
  ],
  [
    'rules that the kernel does not load',
    { ...KERNEL, 'config/packages/security.yml': security('{ path: ^/, roles: A }') },
    'security-config config/packages/security.yml',
  ],
  [
    'rules under a condition',
    {
      'config/packages/security.php':
        "<?php return function (SecurityConfig $s) { if (getenv('A')) $s->accessControl()->roles(['A']); };",
    },
    'security-config config/packages/security.php',
  ],
])('names %s', ([, files, gap]) => {
  expect(gapsOf(files)).toEqual([gap]);
});

test('names nothing in an ordinary application', () => {
  const files = {
    ...KERNEL,
    [SECURITY]:
      'security:\n  firewalls:\n    main: { lazy: true }\n  access_control:\n    # - { path: ^/admin }\n',
    'config/packages/test/security.yaml': security('{ path: ^/, roles: A }'),
    'config/routes.yaml': `a: { path: /a, controller: '${ACTION}' }`,
    'config/routes/framework.yaml':
      "when@dev:\n  errors: { resource: '@FrameworkBundle/Resources/config/routing/errors.xml' }",
    'config/routes/security.yaml':
      'logout: { resource: security.route_loader.logout, type: service }',
  };
  expect(gapsOf(files)).toEqual([]);
});
