import { expect, it } from 'vitest';
import { php, TestProject } from '../../support/project.js';

const marked = (number) =>
  php(`class Old${number} {
    /** @deprecated */ const LIMIT = 1;
    /** @deprecated */ function close() {}
    function open() {}
  }`);
const user = (statements) => php(`class Desk { function run(Old1 $old) {\n${statements}\n} }`);

// With many marked files, every member in the changed files is resolved. With few, only marked names.
it.each([2, 40])('finds the same new uses among %i files with a marker', (count) => {
  const project = new TestProject();
  const numbers = Array.from({ length: count }, (_, number) => number);
  project.commit({
    ...Object.fromEntries(numbers.map((number) => [`src/Old${number}.php`, marked(number)])),
    'src/helpers.php': php(
      '/** @deprecated */ function tidy() {}\n/** @deprecated */ const MOST = 1;',
    ),
    'src/Desk.php': user('$old->close();'),
  });
  project.write({ 'src/Desk.php': user('$old->close(); $old->open(); $old::LIMIT; tidy(MOST);') });
  const { findings } = project.json('check', '--base', 'main');
  expect(findings.map(({ state, target }) => `${state} ${target}`).sort()).toEqual([
    'existing App\\Old1::close',
    'new App\\MOST',
    'new App\\Old1::LIMIT',
    'new App\\tidy',
  ]);
});
