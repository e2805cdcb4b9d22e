import { expect, it } from 'vitest';
import { checkChange, checkFiles, findingsOf, php } from '../../support/project.js';

const INVALID = {
  "#[Authorize('a')]": /does not exist.*use JustSteveKing\\Signal\\Attributes\\Authorize;/,
  "#[Signal\\Authorize('a')]": /does not exist/,
  "#[S\\Authorise('a')]": /Write `#\[Authorize\]`/,
  '#[\\JustSteveKing\\Signal\\Attribute\\Cached]': /does not exist/,
  '#[S\\Authorize]': /lacks its argument `ability`/,
  "#[S\\Authorize(abilty: 'a')]": /no argument `abilty`.*`ability`/,
  "#[S\\Authorize('a', ability: 'b')]": /twice/,
  "#[S\\Authorize(['a'])]": /must be a string/,
  '#[S\\Authorize(null)]': /must be a string/,
  '#[S\\Authorize(Can::Read)]': /Can::Read->value/,
  "#[S\\Cached('soon')]": /must be an integer/,
  "#[S\\SideEffect('a', 'tag')]": /list of strings/,
  "#[S\\Service('a')]": /cannot stand on a method/,
  '#[S\\Cached, S\\Cached]': /only once/,
  "#[S\\Route('psot', '/')]": /not an HTTP verb.*`POST`/,
};
const VALID = [
  '#[S\\Authorize(Can::Read->value), S\\Authorize(\\Lib\\Can::ANY)]',
  "#[S\\Cached('60')]",
  "#[S\\Route(path: '/', method: 'Patch')]",
  '#[Route]',
  '#[\\Other\\Authorize, \\Deprecated, Unrelated]',
];

it('finds what PHP would only find at run time, or never', () => {
  const attributes = [...Object.keys(INVALID), ...VALID];
  const methods = attributes.map(
    (attribute, index) => `${attribute} private function m${index}() {}`,
  );
  const report = checkFiles({
    'src/A.php': php(`class A {\n${methods.join('\n')}\n}`),
    'src/Support.php': php(
      "enum Can: string { case Read = 'read'; } #[\\Attribute] class Route {}",
    ),
  });
  const found = report.findings.filter(({ rule }) => rule === 'valid-attributes');
  expect(found.map(({ line }) => attributes[line - 5])).toEqual(Object.keys(INVALID));
  for (const { line, message, help } of found) {
    expect(`${message} ${help}`).toMatch(INVALID[attributes[line - 5]]);
  }
});

it('converts no scalars under strict_types', () => {
  const code = php("class A { #[S\\Cached('60')] function a() {} }").replace(
    '<?php',
    '<?php declare(strict_types=1);',
  );
  expect(findingsOf(checkFiles({ 'src/A.php': code }), 'valid-attributes')).toHaveLength(1);
});

it('sees an argument that turns wrong through a constant elsewhere', () => {
  const report = checkChange(
    {
      'src/A.php': php('class A { #[S\\Cached(Times::SHORT)] function a() {} }'),
      'src/Times.php': php('class Times { const SHORT = 60; }'),
    },
    { 'src/Times.php': php("class Times { const SHORT = 'a minute'; }") },
  );
  expect(findingsOf(report, 'valid-attributes')).toEqual([
    'new App\\A::a -> JustSteveKing\\Signal\\Attributes\\Cached',
  ]);
});
