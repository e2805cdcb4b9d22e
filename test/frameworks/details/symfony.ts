// Details of Symfony's configuration that decide who gets a page.

import { readFileSync } from 'node:fs';
import { fixture, php, TestProject } from '../../support/project.js';

const SECURITY = 'config/packages/security.yaml';
const FRAMEWORK_BUNDLE = 'Symfony\\Bundle\\FrameworkBundle\\FrameworkBundle';
const SECURITY_BUNDLE = 'Symfony\\Bundle\\SecurityBundle\\SecurityBundle';
const MICRO_KERNEL = '\\Symfony\\Bundle\\FrameworkBundle\\Kernel\\MicroKernelTrait';
const CONFIGURATORS = '\\Symfony\\Component\\DependencyInjection\\Loader\\Configurator';
const IS_GRANTED = '\\Symfony\\Component\\Security\\Http\\Attribute\\IsGranted';
const ADMIN_RULE = '{ path: ^/page, roles: ROLE_ADMIN }';
const ADMIN_RULES = `security:\n  access_control:\n    - ${ADMIN_RULE}\n`;
const USERS = `security:
  password_hashers: { Symfony\\Component\\Security\\Core\\User\\InMemoryUser: plaintext }
  providers:
    all:
      memory:
        users:
          member: { password: fixture, roles: [ROLE_MEMBER] }
          admin: { password: fixture, roles: [ROLE_ADMIN] }
`;

const kernel = (body = '', rules = ';') =>
  php(
    `class Kernel extends \\Symfony\\Component\\HttpKernel\\Kernel { use ${MICRO_KERNEL}${rules} ${body} }`,
  );

const pages = (head, imports = '') =>
  php(
    `use Symfony\\Component\\Routing\\Annotation\\Route; ${imports}
    class Pages {
      ${head}
      public function show() { return new \\Symfony\\Component\\HttpFoundation\\Response('ok'); }
    }`,
    'App\\Controller',
  );

const securityInPhp = (code) => ({
  [SECURITY]: null,
  'config/packages/security.php': `<?php return function (Symfony\\Config\\SecurityConfig $security) {
    $main = $security->firewall('main')->pattern('^/')->stateless(true);
    $main->httpBasic();
    ${code}
  };`,
});

const voting = (settings) => `  access_decision_manager: { ${settings} }\n`;
const BOTH_VOTERS = '{ path: ^/page, roles: [IS_AUTHENTICATED_FULLY, ROLE_ADMIN] }';
const SHOW = 'App\\Controller\\Pages::show';
const SENSIO = 'use Sensio\\Bundle\\FrameworkExtraBundle\\Configuration as Extra;';

/** `rule` is the one entry of `access_control`, and `head` stands before the page's method. */
export const SYMFONY_DETAILS = [
  {
    name: 'PUBLIC_ACCESS beside an expression',
    rule: `{ path: ^/page, roles: PUBLIC_ACCESS, allow_if: "is_granted('ROLE_ADMIN')" }`,
    admits: 'admin',
  },
  {
    name: 'PUBLIC_ACCESS beside a role',
    rule: '{ path: ^/page, roles: [PUBLIC_ACCESS, ROLE_ADMIN] }',
    admits: 'admin',
  },
  {
    name: 'keys with dashes',
    rule: `{ path: ^/page, allow-if: "is_granted('ROLE_ADMIN')" }`,
    admits: 'admin',
  },
  { name: 'two voters, affirmative', rule: BOTH_VOTERS, admits: 'member' },
  {
    name: 'two voters, unanimous',
    rule: BOTH_VOTERS,
    more: voting('strategy: unanimous'),
    admits: 'admin',
  },
  {
    name: 'two voters, by priority',
    rule: BOTH_VOTERS,
    more: voting('strategy: priority'),
    admits: 'member',
  },
  {
    name: 'two voters, by consensus',
    rule: BOTH_VOTERS,
    more: voting('strategy: consensus'),
    admits: 'member',
  },
  {
    name: 'two voters, by a consensus that a tie fails',
    rule: BOTH_VOTERS,
    more: voting('strategy: consensus, allow_if_equal_granted_denied: false'),
    admits: 'admin',
  },
  {
    name: 'a role before an expression, by priority',
    rule: "{ path: ^/page, roles: ROLE_ADMIN, allow_if: 'true' }",
    more: voting('strategy: priority'),
    admits: 'admin',
  },
  {
    name: 'a login page behind a firewall that may come first',
    firewalls: `    other: { request_matcher: App\\Kiosk, http_basic: ~ }\n    main: { form_login: { login_path: /page } }\n`,
    level: 'public',
    files: {
      'src/Kiosk.php':
        php(`use Symfony\\Component\\HttpFoundation\\{Request, RequestMatcherInterface};
        class Kiosk implements RequestMatcherInterface {
          function matches(Request $request): bool { return $request->query->has('kiosk'); }
        }`),
    },
    admits: 'anonymous',
  },
  {
    name: 'a prefix by locale that is null',
    rule: ADMIN_RULE,
    files: {
      'config/routes.yaml':
        "all: { resource: '../src/*/Pages.php', type: attribute, prefix: { en: ~, de: /de } }",
    },
    admits: 'admin',
  },
  {
    name: 'rules in a second YAML file',
    files: { 'config/packages/zones.yaml': ADMIN_RULES },
    admits: 'admin',
  },
  {
    name: 'rules in a .yml file',
    files: { 'config/packages/zones.yml': ADMIN_RULES },
    admits: 'anonymous',
  },
  {
    name: 'rules in a subfolder',
    files: { 'config/packages/shared/zones.yaml': ADMIN_RULES },
    admits: 'anonymous',
  },
  {
    name: 'rules in services.php beside services.yaml',
    files: {
      'config/services.php': `<?php return fn (${CONFIGURATORS}\\ContainerConfigurator $container) =>
        $container->extension('security', ['access_control' => [['path' => '^/page', 'roles' => 'ROLE_ADMIN']]]);`,
    },
    admits: 'anonymous',
  },
  {
    name: 'rules in a PHP file for another environment',
    files: {
      'config/packages/zones.php': `<?php return #[Symfony\\Component\\DependencyInjection\\Attribute\\When('dev')]
        function (Symfony\\Config\\SecurityConfig $security) { $security->accessControl()->path('^/')->roles(['ROLE_ADMIN']); };`,
    },
    admits: 'anonymous',
  },
  {
    name: "rules that the kernel imports after the trait's own",
    files: {
      'src/Kernel.php': kernel(
        `function configureContainer(${CONFIGURATORS}\\ContainerConfigurator $container, $loader, $builder): void {
          $this->usual($container, $loader, $builder);
          foreach (['zones'] as $name) $container->import(dirname(__DIR__)."/etc/$name.yml");
        }`,
        '{ configureContainer as usual; }',
      ),
      'etc/zones.yml': ADMIN_RULES,
    },
    admits: 'admin',
  },
  ...['admin', 'anonymous'].map((admits) => ({
    name: `rules that a bundle prepends, with the bundle ${admits === 'admin' ? 'on' : 'off'}`,
    files: {
      'config/bundles.php': `<?php return [${FRAMEWORK_BUNDLE}::class => ['all' => true], ${SECURITY_BUNDLE}::class => ['all' => true],
        App\\ZoneBundle::class => ['prod' => ${admits === 'admin'}]];`,
      'src/ZoneBundle.php':
        php(`class ZoneBundle extends \\Symfony\\Component\\HttpKernel\\Bundle\\AbstractBundle {
        function prependExtension(${CONFIGURATORS}\\ContainerConfigurator $container, $builder): void {
          $builder->prependExtensionConfig('security', ['access_control' => [['path' => '^/page', 'roles' => 'ROLE_ADMIN']]]);
        }
      }`),
    },
    admits,
    isUnknown: admits === 'anonymous',
  })),
  {
    name: 'a logout path in PHP',
    files: securityInPhp(
      "$main->logout()->path('/out'); $security->accessControl()->path('^/page')->roles(['ROLE_ADMIN']);",
    ),
    admits: 'admin',
  },
  {
    name: 'rules from a loop in PHP',
    files:
      securityInPhp(`foreach (['other' => 'PUBLIC_ACCESS', 'page' => 'ROLE_ADMIN'] as $area => $role) {
      $security->accessControl()->path(sprintf('^/%s', $area))->roles([$role]);
    }`),
    admits: 'admin',
  },
  {
    name: 'a route file in .yml',
    files: { 'config/routes/more.yml': `more: { path: /more, controller: '${SHOW}' }` },
    path: '/more',
    admits: 'missing',
  },
  {
    name: 'routes in XML',
    rule: '{ path: ^/staff, roles: ROLE_ADMIN }',
    files: {
      'config/routes.yaml': 'all: { resource: xml/all.xml }',
      'config/xml/all.xml':
        '<routes xmlns="http://symfony.com/schema/routing"><import resource="page.xml" prefix="/staff"/></routes>',
      'config/xml/page.xml': `<routes xmlns="http://symfony.com/schema/routing">
        <route id="page" path="/page" methods="GET|POST"><default key="_controller">${SHOW}</default></route></routes>`,
    },
    path: '/staff/page',
    admits: 'admin',
  },
  {
    name: "a route from the project's own loader",
    rule: '{ path: ^/staff, roles: ROLE_ADMIN }',
    files: {
      'config/routes.yaml': 'all: { resource: ., type: pages }',
      'src/PageLoader.php': php(`use Symfony\\Component\\Routing\\{Route, RouteCollection};
        class PageLoader extends \\Symfony\\Component\\Config\\Loader\\Loader {
          function supports($resource, $type = null): bool { return $type === 'pages'; }
          function load($resource, $type = null): RouteCollection {
            $routes = new RouteCollection();
            foreach (['page'] as $name) $routes->add($name, new Route("/$name", ['_controller' => '${SHOW}']));
            $routes->addPrefix('/staff');
            return $routes;
          }
        }`),
    },
    path: '/staff/page',
    admits: 'admin',
  },
  {
    name: '@Route',
    release: '6.4',
    rule: ADMIN_RULE,
    head: '/** @Route("/page", methods={"GET"}) */',
    admits: 'admin',
  },
  { name: '@Route from Symfony 7 on', head: '/** @Route("/page") */', admits: 'missing' },
  {
    name: '@IsGranted',
    release: '6.4',
    head: '/** @Route("/page")\n * @Extra\\IsGranted("ROLE_ADMIN") */',
    admits: 'admin',
  },
  {
    name: '@Security',
    release: '6.4',
    head: `/** @Route("/page")\n * @Extra\\Security(expression="is_authenticated()") */`,
    admits: 'member',
  },
  {
    name: 'an attribute that no voter knows, where abstention admits',
    head: `#[Route('/page')] #[${IS_GRANTED}('SEE')]`,
    more: voting('allow_if_all_abstain: true'),
    admits: 'anonymous',
    isUnknown: true,
  },
  {
    name: 'an attribute that is newer than the release',
    release: '6.4',
    head: "#[Route('/page')] #[\\Symfony\\Component\\HttpKernel\\Attribute\\IsSignatureValid]",
    admits: 'anonymous',
    isUnknown: true,
  },
  {
    name: '#[IsGranted] without SecurityBundle',
    head: `#[Route('/page')] #[${IS_GRANTED}('ROLE_ADMIN')]`,
    files: {
      [SECURITY]: null,
      'config/packages/users.yaml': null,
      'config/bundles.php': `<?php return [${FRAMEWORK_BUNDLE}::class => ['all' => true], ${SECURITY_BUNDLE}::class => ['dev' => true]];`,
    },
    admits: 'anonymous',
    isUnknown: true,
  },
  {
    name: 'a verb that a rule does not list',
    rule: '{ path: ^/page, roles: ROLE_ADMIN, methods: [GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS] }',
    verb: 'QUERY',
    admits: 'anonymous',
    isUnknown: true,
  },
];

/** The fixture whose packages a release is installed from. */
export const installationOf = (release = '7.4') => (release === '6.4' ? 'legacy' : 'current');

export function symfonyDetail(detail) {
  const { release, rule, more = '', head = "#[Route('/page')]", files = {} } = detail;
  const { firewalls = '    main: { stateless: true, http_basic: ~ }\n' } = detail;
  const name = installationOf(release);
  const manifest = readFileSync(fixture('symfony', name, 'composer.json'), 'utf8');
  const all = {
    'composer.json': manifest.replaceAll(/\^([67]\.4)/g, '$1.*'),
    'config/bundles.php': readFileSync(fixture('symfony', name, 'config/bundles.php')),
    'config/packages/framework.yaml':
      'framework: { secret: fixture, session: { storage_factory_id: session.storage.factory.mock_file } }',
    'config/packages/users.yaml': USERS,
    [SECURITY]: `security:\n${more}  firewalls:\n${firewalls}${rule ? `  access_control:\n    - ${rule}\n` : ''}`,
    'config/services.yaml': `services:
  _instanceof: { Symfony\\Component\\Config\\Loader\\Loader: { tags: [routing.loader] } }
  App\\: { resource: ../src/, exclude: ../src/Kernel.php, public: true }`,
    'config/routes.yaml': 'all: { resource: ../src/Controller/, type: attribute }',
    'config/packages/sensio.yaml':
      name === 'legacy' ? 'sensio_framework_extra: { router: { annotations: false } }' : null,
    'src/Kernel.php': kernel(),
    'src/Controller/Pages.php': pages(head, name === 'legacy' ? SENSIO : ''),
    ...files,
  };
  return new TestProject(
    Object.fromEntries(Object.entries(all).filter(([, text]) => text !== null)),
  );
}
