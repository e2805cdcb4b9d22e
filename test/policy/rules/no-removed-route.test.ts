import { describe, expect, it } from 'vitest';
import { checkChange, findingsOf, php } from '../../support/project.js';

const RULE = 'no-removed-route';
const POLICY = { 'signal.policy.yml': 'extends: [library]\n' };

const action = (name, verb, path, marker = '') =>
  `${marker} #[S\\Route(method: '${verb}', path: '${path}')] public function ${name}() {}`;
const controller = (...actions) => ({
  'src/Loans.php': php(`#[S\\Controller] class Loans {\n${actions.join('\n')}\n}`),
});

describe(RULE, () => {
  it('reports a verb and path that no handler answers any more', () => {
    const report = checkChange(
      {
        ...POLICY,
        ...controller(
          action('gone', 'get', '/gone'),
          action('verb', 'put', '/verb'),
          action('path', 'get', '/old'),
          action('optional', 'get', '/page/{number?}'),
        ),
      },
      controller(
        action('verb', 'patch', '/verb'),
        action('path', 'get', '/new'),
        action('optional', 'get', '/page/{number}'),
      ),
    );
    expect(findingsOf(report, RULE)).toEqual([
      'new App\\Loans::gone -> GET /gone',
      'new App\\Loans::verb -> PUT /verb',
      'new App\\Loans::path -> GET /old',
      'new App\\Loans::optional -> GET /page/{number?}',
    ]);
    expect(report.findings.find(({ target }) => target === 'GET /old')).toMatchObject({
      line: 6,
      message: expect.stringContaining('now answers `GET /new`'),
    });
  });

  it('allows new handlers and placeholders, and removing what was deprecated or internal', () => {
    const report = checkChange(
      {
        ...POLICY,
        ...controller(
          action('show', 'get', '/loans/{isbn}'),
          action('page', 'get', '/page'),
          action('tagged', 'get', '/a', '/** @deprecated */'),
          action('marked', 'get', '/b', '#[S\\Deprecated]'),
          action('inner', 'get', '/c', '#[S\\Internal]'),
        ),
      },
      controller(action('view', 'GET', '/loans/{id}'), action('page', 'get', '/page/{number?}')),
    );
    expect(findingsOf(report, RULE)).toEqual([]);
  });

  it("knows that a default makes Symfony's last placeholder optional", () => {
    const routes = (...declared) => ({
      'src/Pages.php': php(`use Symfony\\Component\\Routing\\Attribute\\Route;
        class Pages { ${declared.map(([route, parameter = ''], at) => `#[Route(${route})] function f${at}(${parameter}) {}`).join('\n')} }`),
    });
    const report = checkChange(
      { ...POLICY, ...routes(["'/a/{p?}'"], ["'/b/{p}'", '$p = 1'], ["'/c'"], ["'/d'"], ["'/e'"]) },
      routes(
        ["'/a/{p}'"],
        ["'/b/{p}'", '$p'],
        ["'/c/{p?1}'"],
        ["'/d/{p}'", '$p = 1'],
        ["'/e.{_format}', defaults: ['_format' => 'html']"],
      ),
    );
    expect(findingsOf(report, RULE)).toEqual([
      'new App\\Pages::f0 -> ANY /a/{p}',
      'new App\\Pages::f1 -> ANY /b/{p}',
    ]);
    expect(report.findings.find(({ rule }) => rule === RULE).message).toContain('lost the default');
  });

  it('only warns where a new, wider route may answer', () => {
    const user = action('user', 'get', '/users/{id}');
    const report = checkChange(
      {
        ...POLICY,
        ...controller(action('csv', 'get', '/export/csv'), action('me', 'get', '/users/me'), user),
      },
      controller(action('export', 'get', '/export/{format}'), user),
    );
    const found = report.findings.filter(({ rule }) => rule === RULE);
    expect(Object.fromEntries(found.map(({ target, severity }) => [target, severity]))).toEqual({
      'GET /export/csv': 'warning',
      'GET /users/me': 'error',
    });
  });

  it('does not take an unreadable file for a removal', () => {
    const base = { ...POLICY, ...controller(action('show', 'get', '/loans')) };
    const report = checkChange(base, { 'src/Loans.php': php('class Loans {') });
    expect(findingsOf(report, RULE)).toEqual([]);
    expect(report).toMatchObject({ passed: false, versionBump: null });
  });

  it('counts towards the version bump', () => {
    const base = { ...POLICY, ...controller(action('show', 'get', '/a'), 'function list() {}') };
    const bump = (...actions) => checkChange(base, controller(...actions)).versionBump;
    expect(bump(action('show', 'get', '/b'), 'function list() {}')).toBe('major');
    expect(bump(action('show', 'get', '/a'), action('list', 'get', '/b'))).toBe('minor');
  });
});
