import { expect, it } from 'vitest';
import { php, TestProject } from '../../support/project.js';

/** Only the subclasses have the deprecated methods, so a use is found only if the type is narrowed. */
const BODIES = {
  declared: '$this->safe->force();',
  unnarrowed: '$this->close(); $this->drawer->force();',
  tested: 'if ($this instanceof FrontDesk) { $this->close(); }',
  propertyTested: 'if ($this->drawer instanceof Safe) { $this->drawer->force(); }',
  propertyAsserted: 'Assert::isInstanceOf($this->drawer, Safe::class); $this->drawer->force();',
};

it('narrows $this and its properties wherever the code does', () => {
  const methods = Object.entries(BODIES).map(([name, body]) => `function ${name}() { ${body} }`);
  const project = new TestProject({
    'src/Desk.php': php(
      `class Desk { public Drawer $drawer; public Safe $safe;\n${methods.join('\n')} }`,
    ),
    'src/Others.php': php(`class Drawer {}
      class Safe extends Drawer { /** @deprecated */ function force() {} }
      class FrontDesk extends Desk { /** @deprecated */ function close() {} }`),
  });
  expect(project.json('check').findings.map(({ symbol }) => symbol)).toEqual(
    Object.keys(BODIES)
      .filter((name) => name !== 'unnarrowed')
      .map((name) => `App\\Desk::${name}`),
  );
});
