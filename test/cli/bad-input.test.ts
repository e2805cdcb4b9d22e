import { describe, expect, it } from 'vitest';
import { php, TestProject } from '../support/project.js';

const CODE = { 'src/A.php': php('class A {}') };
const policy = (text) => ({ 'signal.policy.yml': text });
const aliasBomb = Array.from({ length: 12 }, (_, level) =>
  level === 0 ? 'a0: &a0 [x, x]' : `a${level}: &a${level} [${Array(9).fill(`*a${level - 1}`)}]`,
).join('\n');

describe('bad input gets exit 2 and one message', () => {
  it.each(
    [
      [{}, ['-c', 'nope.json'], /nope\.json does not exist/],
      [{}, ['--policy', 'nope.yml'], /nope\.yml does not exist/],
      [{}, ['--base', 'nope'], /`nope` names no commit/],
      [{}, ['--base', ''], /names no commit/],
      [{}, ['--head=--all'], /`--all` names no commit/],
      [{}, ['--format', 'yaml'], /Allowed choices/],
      [
        { 'signal.json': '{\n"input": "src"\n"exclude": [] }' },
        [],
        /signal\.json:3: invalid JSON: comma/,
      ],
      [{ 'signal.json': '{ "input": "src\\Http" }' }, [], /signal\.json:1: .*backslash twice/],
      [{ 'signal.json': '{\n"inputs": "src" }' }, [], /signal\.json:2: .*Did you mean `input`/],
      [{ 'signal.json': '{ "output": { "format": ["jsno"] } }' }, [], /Did you mean `json`/],
      [{ 'signal.json': '[]' }, [], /must be a map/],
      [{ 'signal.json': '{ "input": ["src", "scr"] }' }, [], /`scr` matches no PHP file/],
      [{ 'signal.json': '{ "input": "../elsewhere" }' }, [], /outside the repository/],
      [{ 'signal.json': '{ "exclude": ["src"] }' }, [], /leaves no PHP file/],
      [{ 'composer.json': '{' }, [], /composer\.json:1: invalid JSON/],
      [policy('rules:\n\tcontroller-route: off'), [], /policy\.yml:2: invalid YAML.*spaces/],
      [policy('rulez: {}'), [], /policy\.yml:1: .*Did you mean `rules`/],
      [policy('rules:\n  controler-route: off'), [], /:2: .*unknown rule.*`controller-route`/],
      [policy('rules:\n  controller-route: warn'), [], /:2: .*warning/],
      [policy('rules:\n  controller-authorize:\n    minimun: authorized'), [], /:3: .*`minimum`/],
      [
        policy('rules:\n  controller-authorize:\n    minimum: authorised'),
        [],
        /:3: .*`authorized`/,
      ],
      [policy('extends: [recomended]'), [], /Did you mean `recommended`/],
      [policy('extends: [./signal.policy.yml]'), [], /circle/],
      [policy('extends: [../../outside.yml]'), [], /neither a preset nor a file/],
      [
        policy('waivers:\n  - { rule: controller-route, symbol: A }'),
        [],
        /:2: .*reason` is required/,
      ],
      [
        policy('waivers:\n  - { rule: route, symbol: A, reason: x }'),
        [],
        /:2: .*unknown rule `route`/,
      ],
      [
        policy('waivers: [{ rule: events-match, symbol: A, reason: x, until: soon }]'),
        [],
        /must be a date/,
      ],
      [
        policy('custom:\n  mine:\n    select: { type: service }'),
        [],
        /:2: .*`require` or `forbid`/,
      ],
      [
        policy(
          'custom: { mine: { select: {}, forbid: { attribute: A, argument: 0, pattern: "(" } } }',
        ),
        [],
        /regular expression/,
      ],
      [policy(aliasBomb), [], /policy\.yml:1: .*1000 times/],
      [policy('['.repeat(100_000)), [], /policy\.yml:1: /],
      [{ 'signal.json': '['.repeat(100_000) }, [], /signal\.json:1: .*nested too deeply/],
    ].map(([files, args, message]) => ({ files, args, message })),
  )('$message', ({ files, args, message }) => {
    const project = new TestProject();
    project.commit(CODE);
    const { status, stdout, stderr } = project.write(files).run(['check', ...args]);
    expect(stderr).toMatch(message);
    expect(stderr.trim().split('\n')).toHaveLength(1);
    expect([status, stdout]).toEqual([2, '']);
  });

  it('says that a base needs a repository', () => {
    const { status, stderr } = new TestProject(CODE).run(['check', '--base', 'main']);
    expect(status).toBe(2);
    expect(stderr).toContain('not in a git repository');
  });

  it('does not pass a project without PHP', () => {
    expect(new TestProject({ 'README.md': '' }).run(['check']).status).toBe(2);
  });
});
