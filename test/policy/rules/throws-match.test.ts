import { expect, it } from 'vitest';
import { checkChange, checkFiles, findingsOf, php } from '../../support/project.js';

const RULE = 'throws-match';
const PROJECT = {
  'signal.policy.yml': 'rules:\n  throws-match: error\n',
  'src/Errors.php': php(`
    class Overdue extends \\DomainException { public static function of(): self {} }
    class VeryOverdue extends Overdue {}
    class Lost extends \\RuntimeException {}
    class Foreign extends \\Package\\Failure {}`),
};

/** The exception that is documented, the method's body, and the targets of its findings. */
const CASES = [
  ['Overdue::class', 'throw new Overdue();', []],
  ["'Overdue'", 'throw new Overdue();', []],
  ['\\LogicException::class', 'throw new VeryOverdue();', []],
  ['VeryOverdue::class', 'throw Overdue::of();', []],
  ['\\RuntimeException::class', 'throw new Foreign();', []],
  ['Overdue::class', '$this->other();', []],
  ['Overdue::class', 'throw $unknown;', []],
  ['\\DivisionByZeroError::class', 'return 1 / $a;', []],
  ['Missing::NAME', 'throw new Lost();', []],
  [null, 'try { throw new Lost(); } catch (\\Exception) {}', []],
  [null, 'return fn () => throw new Lost();', []],
  [null, 'try { work(); } catch (\\Throwable $e) { throw $e; }', []],
  [null, 'if ($a) throw new Lost(); return $b ?? throw new Lost();', ['Lost']],
  [null, '$e = Overdue::of(); throw $e;', ['Overdue']],
  [null, 'try { throw new Lost(); } catch (Overdue) {}', ['Lost']],
  [null, 'try { throw new Lost(); } catch (\\Throwable $e) { throw $e; }', ['Lost']],
  [null, 'try { throw new Lost(); } catch (Lost) { throw new Overdue(); }', ['Overdue']],
  ['Overdue::class', 'return 1;', ['Overdue']],
  ['Overdue::class', 'try { throw new Overdue(); } catch (Overdue) {}', ['Overdue']],
  ['VeryOverdue::class', 'throw new Overdue();', ['Overdue', 'VeryOverdue']],
];

it("compares #[Throws] with the method's own uncaught throws", () => {
  const methods = CASES.map(([documented, body], index) => {
    const attribute = documented ? `S\\Throws(${documented})` : "S\\SideEffect('Writes')";
    return `#[${attribute}] public function case${index}() { ${body} }`;
  });
  const report = checkFiles({
    ...PROJECT,
    'src/Desk.php': php(`abstract class Desk { ${methods.join('\n')}
      public function undocumented() { throw new Lost(); }
      #[S\\Throws(Lost::class)] abstract public function promised();
    }
    class Left extends Desk {} class Right extends Desk {}`),
  });
  const expected = CASES.flatMap(([, , targets], index) =>
    targets.map((target) => `new App\\Desk::case${index} -> App\\${target}`),
  );
  expect(findingsOf(report, RULE).sort()).toEqual(expected.sort());
});

it('fails only for the throw that a change adds, and says what to write', () => {
  const desk = (more) =>
    php(`class Desk { #[S\\Cached] public function lend() { ${more} throw new Lost(); } }`);
  const report = checkChange(
    { ...PROJECT, 'src/Desk.php': desk('') },
    { 'src/Desk.php': desk('if ($late) throw new Overdue();') },
  );
  expect(findingsOf(report, RULE)).toEqual([
    'new App\\Desk::lend -> App\\Overdue',
    'existing App\\Desk::lend -> App\\Lost',
  ]);
  expect(report.findings[0].help).toBe(
    'Add `#[S\\Throws(\\App\\Overdue::class)]` above the method.',
  );
});
