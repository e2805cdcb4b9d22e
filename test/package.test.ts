import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { BUNDLE, GIT_ENVIRONMENT, ROOT, TestProject } from './support/project.js';
import { action, controller } from './support/signal.js';

const CONSUMER = `import { check, type CheckResult } from 'signal-gate';
const result: CheckResult = await check({ cache: false });
// @ts-expect-error The types are real ones.
result.nothing;
console.log(result.findings.map((finding) => finding.rule).join());
`;

function run(project, command, ...args) {
  const env = { ...process.env, ...GIT_ENVIRONMENT, SIGNAL_GATE_CACHE_DIR: project.cacheFolder };
  return execFileSync(command, args, { cwd: project.folder, env, encoding: 'utf8', stdio: 'pipe' });
}

/** The repository as it is released, with the bundle under test as its dist/. */
function release() {
  const copy = new TestProject();
  for (const name of ['package.json', 'package-lock.json', 'LICENSE', 'policies', 'docs']) {
    cpSync(join(ROOT, name), copy.path(name), { recursive: true });
  }
  cpSync(BUNDLE, copy.path('dist'), { recursive: true });
  return copy;
}

const SOURCES = {
  'a tarball': (copy) => {
    run(copy, 'npm', 'pack');
    return copy.path(readdirSync(copy.folder).find((name) => name.endsWith('.tgz')));
  },
  'a git URL': (copy) => {
    copy.commit();
    return `git+${pathToFileURL(copy.folder)}`;
  },
};

it.each(Object.keys(SOURCES))(
  'runs and imports with its types when installed from %s',
  (source) => {
    const user = new TestProject({
      'package.json': '{ "private": true }',
      'gate.mts': CONSUMER,
      'src/Desk.php': controller('Desk', action('open', '/open')),
    });
    run(user, 'npm', 'install', '--offline', SOURCES[source](release()));

    const cli = (...args) => run(user, user.path('node_modules/.bin/signal-gate'), ...args);
    expect(cli('--version')).toMatch(/^\d+\.\d+\.\d+\n$/);
    expect(cli('routes')).toContain('/open');
    expect(cli('explain', 'duplicate-route')).toContain('# duplicate-route');
    cli('generate', '--format', 'html,blueprint');
    expect(user.read('docs/index.html')).toContain('<html');

    // These need the libraries that are loaded on demand: minimatch and json-diff.
    user.commit({
      '.gitignore': 'node_modules',
      'signal.policy.yml':
        'rules:\n  duplicate-route: &some { exclude: src/Old/** }\n  controller-route: *some',
    });
    user.write({ 'src/Desk.php': controller('Desk', action('open', '/moved')) });
    expect(cli('check', '--base', 'main', '--format', 'markdown')).toContain('/moved');

    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    run(
      user,
      process.execPath,
      tsc,
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      'gate.mts',
    );
    expect(run(user, process.execPath, 'gate.mjs')).toBe('controller-authorize\n');
  },
);
