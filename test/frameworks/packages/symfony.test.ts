import { expect, test } from 'vitest';
import { IMPORT_CONTROLLERS, security, source } from '../symfony/support.js';
import { accessIn, afterReplacing, requiring } from './support.js';

const FILE = 'src/Classes.php';

function app(packages, routes, code, files = {}) {
  return {
    ...requiring('symfony/framework-bundle', ...packages),
    'config/routes.yaml': routes,
    [FILE]: source(code),
    ...files,
  };
}

const api = (code, files, ...more) =>
  app(
    ['api-platform/symfony', ...more],
    'api: { resource: ., type: api_platform }',
    `use ApiPlatform\\Metadata as Api; ${code}`,
    files,
  );

test("an operation takes its security from API Platform's defaults", () => {
  const file = 'config/packages/api_platform.yaml';
  const files = api('#[Api\\Get] class Loan {}', {
    [file]: `api_platform:\n  defaults:\n    stateless: true\n    security: is_granted('ROLE_DESK')\n`,
  });
  expect(afterReplacing(files, file, "security: is_granted('ROLE_DESK')")).toContain(
    'error no-weakened-authorization App\\Loan::Get',
  );
});

test('an operation has the guards of its controller and its processor', () => {
  const files = api(`
    #[Api\\Post('/a', controller: Renew::class), Api\\Post('/b', processor: Waive::class)]
    #[Api\\Get('/c', processor: Waive::class), Api\\Get('/d', security: Missing::RULE)]
    class Loan {}
    class Renew { #[IsGranted('RENEW')] function __invoke() {} }
    class Waive {
      function __construct(private \\Symfony\\Bundle\\SecurityBundle\\Security $security) {}
      function process() {
        if (!$this->security->isGranted('WAIVE')) throw new \\Symfony\\Component\\Security\\Core\\Exception\\AccessDeniedException();
      }
    }`);
  expect(accessIn(files)).toEqual({
    'POST /a': 'authorized RENEW',
    'POST /b': 'authorized WAIVE',
    'GET /c': 'open',
    'GET /d': 'unknown',
  });
});

test("GraphQL's default operations do not take the security of the REST ones", () => {
  const code = `#[Api\\ApiResource(operations: [new Api\\Get(security: "is_granted('SEE')")])] class Loan {}`;
  expect(accessIn(api(code, {}, 'api-platform/graphql'))).toMatchObject({
    'GET /loans/{id}.{_format}': 'authorized SEE',
    'POST /graphql#Loan.item_query': 'open',
    'POST /graphql#Loan.delete': 'open',
  });
});

test('a voter behind an expression may not be loosened', () => {
  const files = api(`
    #[Api\\Delete(security: "is_granted('CANCEL', object)")] class Loan {}
    class LoanVoter extends \\Symfony\\Component\\Security\\Core\\Authorization\\Voter\\Voter {
      function supports($attribute, $subject) { return $attribute === 'CANCEL' && $subject instanceof Loan; }
      function voteOnAttribute($attribute, $subject, \\Symfony\\Component\\Security\\Core\\Authentication\\Token\\TokenInterface $token) {
        return $subject->member === $token->getUser();
      }
    }`);
  expect(
    afterReplacing(files, FILE, '$subject->member === $token->getUser()', 'true'),
  ).toContainEqual(expect.stringMatching(/^error no-weakened-authorization/));
});

test('a resource file that is not well-formed is unreadable', () => {
  const file = 'config/api_platform/loan.xml';
  const files = api('class Loan {}', { [file]: '<resources></resources>' });
  expect(afterReplacing(files, file, '</resources>', '<resource>')).toEqual([
    `error unreadable-source ${file}`,
  ]);
});

const admin = (routes, code, files) =>
  app(
    ['easycorp/easyadmin-bundle'],
    routes,
    `use EasyCorp\\Bundle\\EasyAdminBundle\\Attribute\\{AdminDashboard, AdminRoute};
    use EasyCorp\\Bundle\\EasyAdminBundle\\Config\\Action;
    use EasyCorp\\Bundle\\EasyAdminBundle\\Controller\\{AbstractCrudController, AbstractDashboardController};
    ${code}`,
    files,
  );

test('EasyAdmin routes each action, and checks the permissions of its own ones', () => {
  const files = admin(
    'admin: { resource: ., type: easyadmin.routes }',
    `#[AdminDashboard('/desk', 'desk', deniedControllers: [FineCrudController::class]), IsGranted('ROLE_HOME')]
    class Desk extends AbstractDashboardController {
      function configureActions() { return parent::configureActions()->setPermission(Action::DELETE, 'ROLE_BOSS'); }
    }
    class FineCrudController extends AbstractCrudController {}
    class OpenLoanCrudController extends AbstractCrudController {
      function configureActions($actions) {
        return $actions->disable(Action::NEW)->setPermissions([Action::EDIT => 'EDIT', Action::DETAIL => 'SEE', 'renew' => 'RENEW']);
      }
      function detail() { return 1; }
      #[AdminRoute('/{entityId}/renew')] function renew() {}
    }
    #[AdminRoute('/stats', 'stats')] class Stats { #[IsGranted('STATS')] function __invoke() {} }`,
  );
  expect(accessIn(files)).toEqual({
    'ANY /desk': 'authorized ROLE_HOME',
    'GET /desk/open-loan': 'open',
    'GET /desk/open-loan/autocomplete': 'open',
    'GET /desk/open-loan/render-filters': 'open',
    'GET /desk/open-loan/{entityId}': 'open',
    'GET|POST /desk/open-loan/{entityId}/renew': 'open',
    'GET|POST|PATCH /desk/open-loan/{entityId}/edit': 'authorized EDIT',
    'POST /desk/open-loan/batch-delete': 'authorized ROLE_BOSS',
    'POST /desk/open-loan/{entityId}/delete': 'authorized ROLE_BOSS',
    'ANY /desk/stats': 'authorized STATS',
  });
});

test("without its loader, EasyAdmin's actions are behind the dashboard's route", () => {
  const files = admin(
    IMPORT_CONTROLLERS,
    `class Desk extends AbstractDashboardController { #[Route('/desk')] function index() {} }
    #[IsGranted('LOANS')] class LoanCrudController extends AbstractCrudController {}`,
    { 'config/packages/security.yaml': security('{ path: ^/desk$, roles: ROLE_DESK }') },
  );
  expect(accessIn(files)['ANY /desk?crudControllerFqcn=LoanCrudController&crudAction=edit']).toBe(
    'authorized ROLE_DESK LOANS',
  );
});

const live = app(
  ['symfony/ux-live-component'],
  "live: { resource: '@LiveComponentBundle/config/routes.php', prefix: /_components }",
  `use Symfony\\UX\\LiveComponent\\Attribute\\{AsLiveComponent, LiveAction};
  #[AsLiveComponent('Loans')] class Loans {
    #[LiveAction, IsGranted('CANCEL')] function cancel() {}
    function total() {}
  }`,
);

test('a live action is an entry point, and may not lose its guard', () => {
  expect(accessIn(live)).toEqual({ '/_components/Loans/cancel': 'authorized CANCEL' });
  expect(afterReplacing(live, FILE, ", IsGranted('CANCEL')")).toEqual([
    'error no-weakened-authorization App\\Loans::cancel',
  ]);
  expect(afterReplacing(live, FILE, 'function total', '#[LiveAction] function total')).toEqual([]);
});
