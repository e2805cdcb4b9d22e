// Random projects with random faults, and random ways of writing one and the same project.

import fc from 'fast-check';

const SIGNAL = 'JustSteveKing\\Signal\\Attributes';

const method = fc.record({
  route: fc.option(fc.integer({ min: 0, max: 30 })),
  abilities: fc.subarray(['read', 'write']),
  visibility: fc.constantFrom('public', 'public', 'private'),
  uses: fc.array(fc.constantFrom('new', 'constant', 'method'), { maxLength: 2 }),
});

export const classes = fc.array(
  fc.record({
    isController: fc.boolean(),
    extendsPrevious: fc.boolean(),
    methods: fc.array(method, { maxLength: 3 }),
  }),
  { minLength: 1, maxLength: 4 },
);

/** What must make no difference. */
export const style = fc.record({
  gap: fc.constantFrom(' ', '\n', '\r\n\t', ' /* note */ ', ' // note\n'),
  alias: fc.constantFrom('S', 'Docs', null),
  isReversed: fc.boolean(),
  namesArguments: fc.boolean(),
  folder: fc.constantFrom('src', 'src/Http', 'src/A/B'),
  isOneFile: fc.boolean(),
});

export const PLAIN = { gap: '\n', alias: 'S', folder: 'src' };

/** The files of a project, written in a style. */
export function render(project, { gap, alias, isReversed, namesArguments, folder, isOneFile }) {
  const ordered = (items) => (isReversed ? items.toReversed() : items);
  const old = alias ? `${alias}Old` : '\\Legacy\\Old';
  const attribute = (name, values) => {
    const entries = Object.entries(values);
    const given = namesArguments
      ? ordered(entries).map(([key, value]) => `${key}: "${value}"`)
      : entries.map(([, value]) => `'${value}'`);
    return `#[${alias ?? `\\${SIGNAL}`}\\${name}(${given.join(`,${gap}`)})]`;
  };
  const statements = {
    new: `new ${old}();`,
    constant: `${old}::LIMIT;`,
    method: '\\Legacy\\Clock::tick();',
  };

  const renderMethod = ({ route, abilities, visibility, uses }, name) => {
    const attributes = [
      ...(route === null ? [] : [attribute('Route', { method: 'get', path: `/${route}` })]),
      ...abilities.map((ability) => attribute('Authorize', { ability })),
    ];
    const body = ordered(uses.map((use) => statements[use]));
    return [...ordered(attributes), visibility, 'function', `${name}()`, '{', ...body, '}'].join(
      gap,
    );
  };
  const renderClass = ({ isController, extendsPrevious, methods }, index) =>
    [
      isController ? attribute('Controller', { description: 'Lends' }) : '',
      `class C${index}`,
      extendsPrevious && index > 0 ? `extends C${index - 1}` : '',
      '{',
      ...ordered(methods.map((each, position) => renderMethod(each, `m${index}_${position}`))),
      '}',
    ].join(gap);

  const imports = alias ? `use ${SIGNAL} as ${alias};${gap}use Legacy\\Old as ${old};` : '';
  const header = `<?php namespace App;${gap}${imports}${gap}`;
  const code = project.map(renderClass);
  const files = isOneFile
    ? [[`${folder}/All.php`, header + ordered(code).join(gap)]]
    : code.map((text, index) => [`${folder}/C${index}.php`, header + text]);
  return {
    'src/Legacy.php': `<?php namespace Legacy;
      #[\\${SIGNAL}\\Deprecated('Gone soon')] class Old { const LIMIT = 1; }
      class Clock { /** @deprecated */ static function tick() {} }`,
    ...Object.fromEntries(files),
  };
}
