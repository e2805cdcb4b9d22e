import { describe, expect, test } from 'vitest';
import { printType } from '../../src/php/print.js';
import { readPhp } from '../../src/php/read.js';
import { SAMPLES } from './mutations.js';
import { expressionOf, read } from './support.js';

const sample = (name, depth) => readPhp(SAMPLES.find((found) => found.name === name).text, depth);
const namesOf = (list) => list.map(({ name }) => name);

describe('declarations', () => {
  const facts = sample('declarations.php', 'declarations');
  const [loan, , named, , role] = facts.classes;

  test('imports, constants and functions have full names', () => {
    expect(facts.scopes[0].imports.map(({ kind, alias, name }) => [kind, alias, name])).toEqual([
      ['class', 'Attribute', 'Attribute'],
      ['class', 'Sized', 'Countable'],
      ['class', 'Clock', 'Library\\Support\\Clock'],
      ['class', 'Cash', 'Library\\Support\\Money'],
      ['function', 'now', 'Library\\Support\\now'],
      ['constant', 'ZONE', 'Library\\Support\\ZONE'],
      ['function', 'strlen', 'strlen'],
    ]);
    expect(namesOf(facts.constants)).toEqual(
      ['LIMIT', 'FEE', 'TAGGED'].map((name) => `Library\\Loans\\${name}`),
    );
    expect(namesOf(facts.functions)).toEqual(['Library\\Loans\\renew']);
  });

  test('a class has its lines, docblock, flags and attributes', () => {
    expect(loan).toMatchObject({
      name: 'Library\\Loans\\Loan',
      startLine: 17,
      line: 18,
      endLine: 46,
      doc: { text: '/** A loan. */', line: 16 },
      final: true,
      readonly: true,
      parent: { name: 'Library\\Loans\\Record' },
      interfaces: [{ name: 'Countable' }, { name: 'Stringable' }],
    });
    expect(loan.attributes[0].arguments).toMatchObject([
      { source: "'/loans'", value: { value: '/loans' } },
      { name: 'methods', source: `['GET', "POST"]` },
    ]);
  });

  test('properties include promoted ones, with types and hooks', () => {
    expect(
      loan.properties.map(
        ({ visibility, type, name }) => `${visibility} ${printType(type)} ${name}`,
      ),
    ).toEqual([
      'public ?int legacy',
      'public ?int other',
      'protected (Countable&Library\\Support\\Clock)|null shared',
      'public string title',
      'private Library\\Support\\Money fee',
      'public array tags',
    ]);
    expect(loan.properties.slice(3)).toMatchObject([
      { setVisibility: 'private', hooks: [{ name: 'get' }, { name: 'set' }] },
      { promoted: true, final: true, attributes: [{ name: 'Library\\Loans\\Secret' }] },
      { promoted: true, readonly: true, setVisibility: 'protected' },
    ]);
  });

  test('signatures, interfaces and enums', () => {
    expect(loan.methods[0].parameters[2]).toMatchObject({ byReference: true, variadic: true });
    expect(loan.methods[1]).toMatchObject({ name: 'new', static: true, returnsReference: true });
    expect(named.methods).toMatchObject([{ abstract: true, returnType: { kind: 'builtin' } }]);
    expect(role).toMatchObject({
      backingType: 'string',
      constants: [{ enumCase: true }, { name: 'Default' }],
    });
  });

  test('no body is kept, and the facts survive JSON', () => {
    expect(JSON.stringify(facts)).not.toMatch(/"(body|statements|directives)"/);
    for (const { text } of SAMPLES) {
      const full = readPhp(text, 'bodies');
      expect(JSON.parse(JSON.stringify(full))).toStrictEqual(full);
    }
  });
});

test('each namespace has its own imports, which count from where they stand', () => {
  const { classes } = read(`
    namespace A { class One extends X {} use B\\Y as x; class Two extends X\\Z implements X {} }
    namespace { class Three extends X implements NAMESPACE\\W {} }`);
  expect(
    classes.map(({ scope, parent, interfaces }) => [scope, parent.name, ...namesOf(interfaces)]),
  ).toEqual([
    [0, 'A\\X'],
    [0, 'B\\Y\\Z', 'B\\Y'],
    [1, 'X', 'W'],
  ]);
});

test('a conditional declaration counts, and one in a function is a statement', () => {
  const { classes, functions } = sample('statements.php', 'bodies');
  expect(namesOf(classes)).toEqual(['Fallback']);
  expect(functions[0].body.filter(({ declaration }) => declaration)).toMatchObject([
    { kind: 'classDeclaration', declaration: { name: 'Local', attributes: [{ name: 'Inner' }] } },
    { kind: 'functionDeclaration', declaration: { name: 'inner' } },
  ]);
});

test('an error inside a body shows only when bodies are read', () => {
  const text = '<?php function a() {\n  $b = ;\n}';
  expect(readPhp(text, 'declarations').error).toBeUndefined();
  expect(readPhp(text, 'bodies').error).toMatchObject({ line: 2 });
});

test.each([
  [
    'namespace A; f(B)',
    { name: 'A\\f', fallback: 'f', arguments: [{ value: { name: 'A\\B', fallback: 'B' } }] },
  ],
  ['use function B\\g as f; F(...)', { kind: 'call', name: 'B\\g', reference: true }],
  ['$a\n  ?->b()', { kind: 'methodCall', name: 'b', nullsafe: true, line: 2 }],
  ['($a->b)()', { kind: 'invoke', callee: { kind: 'property' } }],
  ['A::$b', { kind: 'staticProperty', name: 'b' }],
  ['A::$b()', { kind: 'staticCall', name: { kind: 'variable', name: 'b' } }],
  ['STATIC::CLASS', { kind: 'classConstant', class: { name: 'static' }, name: 'class' }],
  ['(A)::B', { class: { kind: 'constant' } }],
  ['function () use ($a, &$b) {}', { kind: 'closure', uses: ['a', 'b'], references: ['b'] }],
  ['"a $b[c]"', { parts: [{ value: 'a ' }, { kind: 'index', key: { value: 'c' } }] }],
  ['<<<A\n  b\n   {$c} d\n  A', { parts: [{ value: 'b\n ' }, { name: 'c' }, { value: ' d' }] }],
])('%j', (code, expected) => {
  expect(expressionOf(code)).toMatchObject(expected);
});

test('a statement keeps its docblock, and a loop the parts of its header', () => {
  expect(
    read('/** @var A $a */ $a = 1; for ($b, $c; $d; $e); do; while ($f);').statements,
  ).toMatchObject([
    { doc: { text: '/** @var A $a */' } },
    {
      header: [{ name: 'b' }, { name: 'c' }, { name: 'd' }, { name: 'e' }],
      setupCount: 2,
      stepCount: 1,
    },
    { header: [{ name: 'f' }], bodyFirst: true },
  ]);
});

test('a directive speaks of its own line after code, and else of the next code', () => {
  const { directives } = read(`// signal-gate-ignore one: first

    a(); # signal-gate-ignore two: beside
    /**
     * signal-gate-ignore three: above */
    // Another comment.
    b('// signal-gate-ignore four: only text');`);
  expect(directives).toEqual([
    { text: 'signal-gate-ignore one: first', line: 1, codeLine: 3 },
    { text: 'signal-gate-ignore two: beside', line: 3, codeLine: 3 },
    { text: 'signal-gate-ignore three: above', line: 5, codeLine: 7 },
  ]);
});
