import { describe, expect, it } from 'vitest';
import { renderRoutes } from '../../src/report/routes.js';
import { php, TestProject } from '../support/project.js';

const LONG_PATH = `/branches/{branch}/${'shelves/'.repeat(7)}{shelf}`;
const LIBRARY = {
  'src/Loans.php': php(`#[S\\Controller('Loans')] class LoanAdministrationController {
    #[S\\Route('GET', '/loans')] public function index() {}
    #[S\\Route('POST', '/loans'), S\\Authorize('loans.open')] public function store() {}
    #[S\\Route('DELETE', '${LONG_PATH}'), S\\Authorize('${'a'.repeat(90)}')]
    public function removeEveryShelfOfTheBranch() {}
  }`),
};
const PLAIN = { FORCE_COLOR: '0', COLUMNS: '' };

describe('routes', () => {
  const run = (args, env) =>
    new TestProject(LIBRARY).run(['routes', ...args], { env: { ...PLAIN, ...env } });

  it('is a table', () => {
    expect(run(['--filter', '/loans']).stdout.split('\n').slice(0, 5)).toEqual([
      'METHOD  PATH    ACCESS      REQUIRES    HANDLER',
      'GET     /loans  open                    LoanAdministrationController::index',
      'POST    /loans  authorized  loans.open  LoanAdministrationController::store',
      '',
      '2 of 3 endpoints: 1 open, 1 authorized',
    ]);
  });

  it.each([
    ['', 100],
    ['140', 140],
    ['60', 60],
  ])('fits COLUMNS=%s and cuts no path', (COLUMNS, width) => {
    const { stdout } = run([], { COLUMNS });
    expect(stdout.split('\n').filter(({ length }) => length > width)).toEqual([]);
    expect(stdout.replaceAll('\n', '')).toContain(LONG_PATH);
  });

  it('has colours only where they are shown', () => {
    expect(run([], { FORCE_COLOR: '1' }).stdout).toContain('\u001b[31mopen\u001b[39m');
    expect(run([], { FORCE_COLOR: undefined }).stdout).not.toContain('\u001b');
  });

  it.each([
    [['--access', 'open'], ['GET']],
    [
      ['--access', 'open,public', '--access', 'authorized'],
      ['DELETE', 'GET', 'POST'],
    ],
    [['--filter', 'post /LOANS'], ['POST']],
    [['--filter', '::remove', '--access', 'authorized'], ['DELETE']],
    [['--filter', 'nothing'], []],
  ])('selects with %j', (args, verbs) => {
    const { routes } = new TestProject(LIBRARY).json('routes', ...args);
    expect(routes.map(({ methods, kind }) => `${kind} ${methods}`)).toEqual(
      verbs.map((it) => `route ${it}`),
    );
  });

  it('refuses a level that does not exist', () => {
    const { status, stderr } = run(['--access', 'authorised']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('Did you mean `authorized`?')]);
  });

  it('lists where each guard stands with --guards', () => {
    expect(run(['--guards']).stdout).toMatch(/::store\n {4}.*loans\.open \(src\/Loans\.php:6\)/);
  });

  it('shows kinds and missing methods, and no control character from the project', () => {
    const route = { methods: ['GET', 'HEAD'], handler: 'A::b', access: 'open', guards: [] };
    const routes = [
      { ...route, path: '/a\u001b[31m', kind: 'page' },
      { ...route, path: '/b', isImplemented: false },
    ];
    expect(renderRoutes('text', { routes }, { columns: 80, paint: (_, text) => text })).toBe(
      `METHOD  PATH     KIND  ACCESS           HANDLER
GET     /a\ufffd[31m  page  open             A::b
GET     /b             not implemented  A::b

2 endpoints: 1 open, 1 not implemented
`,
    );
  });
});

describe('a waiver that matches nothing', () => {
  const SYMBOL = 'App\\LoanAdministrationController::index';
  const reportOn = (waiver) => {
    const waivers = [{ rule: 'controller-authorize', reason: 'Public', ...waiver }];
    const project = new TestProject({
      ...LIBRARY,
      'signal.policy.yml': JSON.stringify({ waivers }),
    });
    return project.run(['check']).stdout;
  };

  it.each([
    'LoanAdministrationController::index',
    'App\\Http\\LoanAdministrationController::index',
    'App\\LoanAdministrationController::indx',
    'App\\LoanAdministrationController@index',
    'GET /loans',
  ])('is corrected from %s to the symbol that the report prints', (symbol) => {
    const report = reportOn({ symbol });
    expect(report).toContain(`  symbol: ${SYMBOL}\n`);
    expect(report).toContain(`Did you mean the symbol \`${SYMBOL}\`?`);
    expect(report).not.toContain('remove it');
  });

  it('is corrected to the rule of the finding', () => {
    expect(reportOn({ symbol: SYMBOL, rule: 'controller-route' })).toContain(
      'Did you mean the rule `controller-authorize`?',
    );
  });

  it.each(['App\\LoanAdministrationController::store', 'App\\Gone::index'])(
    'is to be removed if it is for %s',
    (symbol) => expect(reportOn({ symbol })).toContain('so remove it'),
  );
});

describe('a policy under another name', () => {
  it.each([
    'signal-policy.yml',
    '.signal.policy.yml',
    'signal_policy.yaml',
    'signal.polcy.yml',
    '.github/signal.policy.yml',
  ])('is named: %s', (file) => {
    const project = new TestProject({ ...LIBRARY, [file]: 'rules: {}' });
    const warning = `\`${file}\` is not read, so the \`recommended\` policy applies. Rename it to \`signal.policy.yml\`.`;
    expect(project.json('check').warnings).toEqual([warning]);
    project.commit();
    expect(project.json('check', '--head', 'main').warnings).toEqual([warning]);
  });

  it.each([
    { 'signal.json': '{}', 'policy.yml': '', '.github/workflows/signal-gate.yml': '' },
    { 'signal.policy.yml': 'extends: [./signal-policy.yml]', 'signal-policy.yml': 'rules: {}' },
  ])('is not suspected among %j', (files) => {
    expect(new TestProject({ ...LIBRARY, ...files }).json('check').warnings).toEqual([]);
  });
});

it('says why errors pass with --fail-on never', () => {
  const { status, stdout } = new TestProject(LIBRARY).run(['check', '--fail-on', 'never']);
  expect(stdout).toMatch(/\nPassed only because fail-on is never: 1 new error\n$/);
  expect(status).toBe(0);
});
