import { cpSync, readdirSync } from 'node:fs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { writeCorpus } from '../bench/corpus.js';
import { checkWithDocuments } from '../src/gate.js';
import { Codebase } from '../src/model/codebase.js';
import { directSources } from '../src/php/facts.js';
import { fixture, GIT_ENVIRONMENT, php, TestProject } from './support/project.js';

// With `exhaustive` set, no text search narrows down what is parsed, every parse includes the
// bodies, and the revisions share nothing that was derived from a class.
const mode = vi.hoisted(() => ({ exhaustive: false }));

vi.mock('../src/php/read.js', async (original) => {
  const reader = await original();
  const readPhp = (text, depth) => reader.readPhp(text, mode.exhaustive ? 'bodies' : depth);
  return { ...reader, readPhp };
});

vi.mock('../src/model/outline.js', async (original) => {
  const outline = await original();
  const declared = (kind, quick) => (content) =>
    mode.exhaustive
      ? content.factsAt('bodies')[kind].map(({ name }) => name.split('\\').at(-1).toLowerCase())
      : quick(content);
  return {
    ...outline,
    possibleClasses: declared('classes', outline.possibleClasses),
    possibleFunctions: declared('functions', outline.possibleFunctions),
    possibleConstants: (content) =>
      mode.exhaustive
        ? content.factsAt('bodies').constants.map(({ name }) => name.split('\\').at(-1))
        : outline.possibleConstants(content),
    possibleSources: (content) =>
      mode.exhaustive
        ? [
            ...new Set(
              content
                .factsAt('bodies')
                .classes.flatMap(directSources)
                .map(({ name }) => name.split('\\').at(-1).toLowerCase()),
            ),
          ]
        : outline.possibleSources(content),
    wordFinder: (words) => (mode.exhaustive ? () => true : outline.wordFinder(words)),
  };
});

vi.mock('../src/model/derive.js', async (original) => {
  const { deriveFromEach } = await original();
  return {
    deriveFromEach: (codebase, files, derivation) =>
      mode.exhaustive
        ? files.map((file) => derivation.compute(codebase, file))
        : deriveFromEach(codebase, files, derivation),
  };
});

vi.mock('../src/model/content.js', async (original) => {
  const content = await original();
  class PhpContent extends content.PhpContent {
    mayMatter(sign) {
      return mode.exhaustive || super.mayMatter(sign);
    }
  }
  return { ...content, PhpContent };
});

afterEach(() => {
  mode.exhaustive = false;
  vi.restoreAllMocks();
});

/** Edits whose effects lie in files that they do not touch. */
function signalChange() {
  const project = TestProject.fromFixture('signal');
  project.commit({
    'signal.policy.yml': 'extends: [strict, library]',
    'src/Heirs.php':
      '<?php namespace Library; use Library\\Http\\BaseController as B; CLASS /* c */ Heir extends B {}',
    'src/Grandchild.php': '<?php namespace Library; class Grandchild extends heir {}',
    'src/Own.php': php(
      '#[S\\Service(self::A)] class Own { const A = \\Library\\Http\\Abilities::VIEW; }',
    ),
  });
  return project.write({
    'src/Http/Abilities.php': project.read('src/Http/Abilities.php').replace('view', 'peek'),
    'src/Http/BaseController.php': project
      .read('src/Http/BaseController.php')
      .replace(/, Signal.Authorize\(.*\)/, ''),
    'src/User.php': php('function user(\\Library\\Http\\LoanController $c) { $c->renew(); }'),
  });
}

function frameworkChange(name) {
  const project = new TestProject();
  project.commit({ 'src/Empty.php': '<?php' });
  cpSync(fixture(name), project.folder, { recursive: true });
  return project;
}

describe('reading only what matters gives the report of reading everything', () => {
  it.each([
    ['Signal', signalChange],
    ['Symfony', () => frameworkChange('symfony/current')],
    ['Laravel', () => frameworkChange('laravel/modern')],
  ])('in a %s project', (_, create) => {
    const options = {
      cwd: create().folder,
      base: 'main',
      cache: false,
      gitEnvironment: GIT_ENVIRONMENT,
    };
    vi.stubEnv('SOURCE_DATE_EPOCH', '0');
    const quick = checkWithDocuments(options);
    mode.exhaustive = true;
    expect(quick).toEqual(checkWithDocuments(options));
    expect(quick.result.counts.errors).toBeGreaterThan(0);
    expect(quick.result.counts.changes).toBeGreaterThan(2);
  });
});

it('finds the same uses, throws and broken bodies where there is no room to keep bodies', () => {
  const project = frameworkChange('usage/deprecated');
  project.write({
    'signal.policy.yml': 'extends: [strict]',
    'src/Broken.php': php('function broken() { return +; }'),
    'src/Thrower.php': php(
      "#[S\\Service] class Thrower { #[S\\Throws('Gone')] function run() { throw new \\LogicException(); } }",
    ),
  });
  const options = { cwd: project.folder, cache: false, gitEnvironment: GIT_ENVIRONMENT };
  const kept = checkWithDocuments(options).result;
  vi.spyOn(Codebase.prototype, 'hasRoomForBodies').mockReturnValue(false);
  expect(checkWithDocuments(options).result).toEqual(kept);
  expect(kept.findings.map(({ rule }) => rule)).toEqual(
    expect.arrayContaining(['no-deprecated-use', 'throws-match', 'unreadable-source']),
  );
});

it('gives the same bytes whatever SIGNAL_GATE_THREADS, the cache and the locale', () => {
  const project = signalChange();
  writeCorpus(project.folder, 400);
  const report = (env, ...args) =>
    project.run(['check', '--format', 'json', ...args], { env }).stdout;
  const plain = report({ SIGNAL_GATE_THREADS: '1' }, '--no-cache');
  expect(JSON.parse(plain).counts.errors).toBeGreaterThan(400);
  expect(report({ SIGNAL_GATE_THREADS: '3', LC_ALL: 'tr_TR.UTF-8', TZ: 'Asia/Tokyo' })).toBe(plain);
  expect(readdirSync(project.cacheFolder).filter((name) => !name.includes('code'))).toHaveLength(1);
  expect(report({})).toBe(plain);
});
