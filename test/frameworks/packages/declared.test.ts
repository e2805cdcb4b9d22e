import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SHIPPED_FRAMEWORKS } from '../../../src/config/frameworks.js';
import { loadPolicy } from '../../../src/config/load-policy.js';
import { checkFiles, findingsOf, php, ROOT, TestProject } from '../../support/project.js';
import { accessIn, afterReplacing, requiring } from './support.js';

const POLICY = 'signal.policy.yml';
const FILE = 'src/Loans.php';
const load = (text) => loadPolicy(POLICY, () => Buffer.from(text));

test('each shipped framework is a valid policy', () => {
  const folder = join(ROOT, 'policies/frameworks');
  expect(readdirSync(folder).sort()).toEqual(SHIPPED_FRAMEWORKS.map((name) => `${name}.yml`));
  for (const name of SHIPPED_FRAMEWORKS) {
    const { frameworks } = load(readFileSync(join(folder, `${name}.yml`))).guards;
    expect(frameworks.flatMap(Object.keys)).toEqual([name]);
  }
});

test("the manual's example gives the routes that it shows, and guards them", () => {
  const page = readFileSync(join(ROOT, 'docs/frameworks.md'), 'utf8');
  const [code, policy] = ['php', 'yaml'].map(
    (it) => page.split(`\`\`\`${it}\n`)[1].split('```')[0],
  );
  const files = { [FILE]: code, [POLICY]: policy };
  expect(policy.trimEnd().split('\n').length).toBeLessThanOrEqual(20);
  expect(accessIn(files)).toEqual({
    'GET /loans': 'authenticated',
    'GET /loans/terms': 'public',
    'DELETE /loans/{id}': 'authorized librarian',
  });
  expect(afterReplacing(files, FILE, "#[Role('librarian')]")).toEqual([
    'error no-weakened-authorization App\\LoanController::cancel',
  ]);
});

test.for([
  ['routes: [{ attribute: A, parameters: [path], path: $pth }]', 'uses `$pth`'],
  ['routes: [{ attribute: A }]', '`frameworks.own.routes.0.path` is required'],
  ['guards: [{ access: public }]', 'needs `attribute`'],
  ['default: { access: admin }', 'cannot be `"admin"`'],
  ['route: []', '`routes`'],
])('a policy with %s is refused', ([entry, cause]) => {
  expect(() => load(`frameworks:\n  own: { ${entry} }`)).toThrow(cause);
});

test('a framework with no adapter is named, until the policy describes it', () => {
  const project = new TestProject({ ...requiring('slim/slim'), [FILE]: php('class Loans {}') });
  expect(project.json('check').warnings.join()).toContain('slim/slim');
  project.write({ [POLICY]: 'frameworks: { slim: { packages: slim/slim } }' });
  expect(project.json('check').warnings.join()).not.toContain('slim/slim');
});

test('Nextcloud: attributes, annotations and appinfo/routes.php', () => {
  const files = {
    'appinfo/info.xml': '<info><id>lending</id></info>',
    'appinfo/routes.php': `<?php return [
      'routes' => [['name' => 'loan_api#late_fines', 'url' => '/fines', 'verb' => 'POST']],
      'ocs-resources' => ['loan_api' => ['url' => '/loans']],
    ];`,
    'lib/Controller/LoanApiController.php': php(
      `use OCP\\AppFramework\\Http\\Attribute\\{FrontpageRoute, NoAdminRequired, PublicPage};
      class LoanApiController {
        /** @NoAdminRequired */
        function lateFines() {}
        #[NoAdminRequired, PublicPage, FrontpageRoute('GET', '/')] function home() {}
        function index() {}
      }`,
      'OCA\\Lending\\Controller',
    ),
  };
  expect(accessIn(files)).toMatchObject({
    'GET /apps/lending': 'public',
    'POST /apps/lending/fines': 'authenticated',
    'GET /ocs/v2.php/apps/lending/loans': 'authorized administrator',
    'DELETE /ocs/v2.php/apps/lending/loans/{id}': 'unknown',
  });
});

const tempest = {
  [FILE]: php(`use Tempest\\Router\\{Get, Post, Prefix, RouteDecorator, WithMiddleware};
    #[Prefix('/desk'), WithMiddleware(Staff::class)] class Loans {
      #[Get('/a')] function a() {}
      #[Post('/b', without: [Staff::class])] function b() {}
    }
    class Pages {
      #[Get('/c', middleware: [Timer::class])] function c() {}
      #[Get('/d'), Backstage] function d() {}
    }
    class Timer { function __invoke($request, $next) { return $next($request); } }
    class Backstage implements RouteDecorator {}`),
};

test('Tempest: prefixes, middleware and decorators', () => {
  const guards = 'guards: { middleware: { Staff: authenticated } }';
  expect(accessIn({ ...tempest, [POLICY]: guards })).toEqual({
    'GET /desk/a': 'authenticated',
    'POST /desk/b': 'open',
    'GET /c': 'open',
    'GET /d': 'unknown',
  });
});

test('a policy adds to a shipped framework, or switches it off', () => {
  const withPolicy = (entry) =>
    accessIn({ ...tempest, [POLICY]: `frameworks: { tempest: ${entry} }` });
  expect(withPolicy('{ default: { access: authenticated } }')['GET /c']).toBe('authenticated');
  expect(withPolicy('off')).toEqual({});
});

test('Hyperf: derived prefixes, config/routes.php and global middleware', () => {
  const files = {
    [POLICY]: 'guards: { middleware: { SignIn: authenticated, Boss: authorized } }',
    'config/autoload/middlewares.php':
      "<?php return ['inner' => [App\\Controller\\SignIn::class]];",
    'config/routes.php': `<?php use Hyperf\\HttpServer\\Router\\Router;
      Router::addGroup('/v1', function () {
        Router::addRoute(['GET', 'POST'], '/fines', 'App\\Controller\\Fines@pay');
      }, ['middleware' => [App\\Controller\\SignIn::class]]);
      Router::addServer('inner', fn () => Router::get('/ping', fn () => 1));`,
    'app/Controller/Loans.php': php(
      `use Hyperf\\HttpServer\\Annotation\\{AutoController, Controller, GetMapping, Middlewares};
      #[Controller] class OpenLoanController {
        #[GetMapping] function listAll() {}
        #[GetMapping('/top'), Middlewares([Boss::class => 10])] function top() {}
      }
      #[AutoController('shelf')] class Shelves { function countAll() {} }
      class Fines { function pay() {} }
      class SignIn {}`,
      'App\\Controller',
    ),
  };
  expect(accessIn(files)).toEqual({
    'GET /open_loan/list_all': 'open',
    'GET /top': 'authorized middleware Boss',
    'GET|POST /shelf/countAll': 'open',
    'GET|POST /v1/fines': 'authenticated',
    'GET /ping': 'authenticated',
  });
});

test('an attribute that a middleware enforces guards nothing without it', () => {
  const files = {
    [POLICY]: 'guards: { attributes: { Right: authorized } }',
    'src/Rights.php': php(`use Acme\\Right;
      class Rights implements \\Psr\\Http\\Server\\MiddlewareInterface {
        function process($request, $next) { $this->check(Right::class); return $next->handle($request); }
      }`),
    [FILE]: php(`use Hyperf\\HttpServer\\Annotation\\{Controller, GetMapping, Middleware};
      #[Controller, Middleware(Rights::class)] class Loans {
        #[GetMapping('/loans'), \\Acme\\Right('see')] function index() {}
      }`),
  };
  expect(afterReplacing(files, FILE, ', Middleware(Rights::class)')).toContain(
    'error no-weakened-authorization App\\Loans::index',
  );
});

test('a method that a parent requires of a controller needs no route', () => {
  const files = {
    ...requiring('shopware/core'),
    [FILE]: php(`abstract class AbstractLoans { abstract function getDecorated(); }
      class Loans extends AbstractLoans {
        #[\\Symfony\\Component\\Routing\\Attribute\\Route('/a')] function load() {}
        function getDecorated() {}
        function helper() {}
      }`),
  };
  expect(findingsOf(checkFiles(files), 'controller-route')).toEqual(['new App\\Loans::helper']);
});

test('Shopware: route defaults, also by the constants of a core that is not installed', () => {
  const files = {
    ...requiring('shopware/core'),
    [FILE]: php(`use Shopware\\Core\\{Framework\\Routing\\ApiRouteScope, PlatformRequest};
      use Symfony\\Component\\Routing\\Attribute\\Route;
      #[Route(defaults: [PlatformRequest::ATTRIBUTE_ROUTE_SCOPE => [ApiRouteScope::ID]])] class Loans {
        #[Route('/a')] function a() {}
        #[Route('/b', defaults: [PlatformRequest::ATTRIBUTE_ACL => ['read', 'write']])] function b() {}
        #[Route('/c', defaults: ['auth_required' => false])] function c() {}
        #[Route('/d', defaults: ['_routeScope' => ['storefront']])] function d() {}
        #[Route('/e', defaults: ['_routeScope' => ['storefront'], '_loginRequired' => true])] function e() {}
      }`),
  };
  expect(accessIn(files)).toEqual({
    'ANY /a': 'authenticated',
    'ANY /b': 'authorized read write',
    'ANY /c': 'public',
    'ANY /d': 'open',
    'ANY /e': 'authenticated',
  });
});

test.for([
  ['$next->handle($request)', 'open'],
  ['$this->responses->make(429)', 'unknown'],
])('middleware that returns %s early leaves its route %s', ([answer, access]) => {
  const files = {
    [FILE]: php(`use Hyperf\\HttpServer\\Annotation\\{Controller, GetMapping, Middleware};
      class Journal {
        function process($request, $next) {
          if ($this->isBusy()) return ${answer};
          return $next->handle($request);
        }
      }
      #[Controller, Middleware(Journal::class)] class Loans {
        #[GetMapping('/loans')] function index() {}
      }`),
  };
  expect(accessIn(files)).toEqual({ 'GET /loans': access });
});
