import { describe, expect, it } from 'vitest';
import { checkChange, checkFiles, findingsOf, php } from '../../support/project.js';
import { action, controller } from '../../support/signal.js';

const desk = (...methods) => ({ 'src/Desk.php': controller('Desk', ...methods) });

describe('no-weakened-authorization', () => {
  it('reports each ability that a remaining endpoint loses', () => {
    const report = checkChange(
      desk(
        action('lost', '/lost', 'a', 'b'),
        action('swapped', '/swapped', 'admin'),
        action('renamed', '/renamed', 'a', 'b'),
        action('rerouted', '/rerouted', 'a', 'b'),
        action('reordered', '/reordered/{id}', 'a', 'b'),
        action('tightened', '/tightened', 'a'),
        action('removed', '/removed', 'a'),
      ),
      desk(
        action('lost', '/lost', 'a'),
        action('swapped', '/swapped', 'member'),
        action('other', '/renamed', 'b'),
        action('rerouted', '/v2/rerouted', 'a'),
        action('reordered', '/reordered/{isbn}', 'b', 'a'),
        action('tightened', '/tightened', 'a', 'b'),
      ),
    );
    expect(findingsOf(report, 'no-weakened-authorization')).toEqual([
      'new App\\Desk::lost -> b',
      'new App\\Desk::swapped -> admin',
      'new App\\Desk::other -> a',
      'new App\\Desk::rerouted -> b',
    ]);
  });

  it('follows an ability into the constant of another file', () => {
    const report = checkChange(
      {
        ...desk("#[S\\Route('get', '/a'), S\\Authorize(Can::READ)] function a() {}"),
        'src/Can.php': php("interface Can { const READ = 'admin'; }"),
      },
      { 'src/Can.php': php("interface Can { const READ = 'guest'; }") },
    );
    expect(findingsOf(report, 'no-weakened-authorization')).toEqual(['new App\\Desk::a -> admin']);
  });
});

describe('duplicate-route', () => {
  it('blames the newcomer, whatever its name and its placeholders', () => {
    const old = action('show', '/loans/{isbn}', 'read');
    const report = checkChange(desk(old), desk(action('another', '/loans/{id}', 'read'), old));
    expect(findingsOf(report, 'duplicate-route')).toEqual([
      'new App\\Desk::another -> GET /loans/{}',
    ]);
  });

  it('leaves other verbs, unknown paths and one inherited method alone', () => {
    const unknown = "#[S\\Route('get', self::PATH)] function a() {}";
    const report = checkFiles({
      'src/A.php': php(`
        class A extends \\Lib\\One { ${unknown} ${action('b', '/b')} #[S\\Route('post', '/b')] function c() {} }
        class B extends \\Lib\\Two { ${unknown} }
        abstract class Base { ${action('status', '/status')} }
        class C extends Base {} class D extends Base {}`),
    });
    expect(findingsOf(report, 'duplicate-route')).toEqual([]);
  });
});
