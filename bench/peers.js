// Other tools that answer a like question. Each takes part if it is installed in the project, or if
// an environment variable names its executable.
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function executable(name, project) {
  const path = process.env[name.toUpperCase()] ?? join(project, 'vendor/bin', name);
  return existsSync(path) ? path : undefined;
}

function phpstan(project, inputs, scratch) {
  const program = executable('phpstan', project);
  const rules =
    process.env.PHPSTAN_DEPRECATION_RULES ??
    join(project, 'vendor/phpstan/phpstan-deprecation-rules');
  if (!program || !existsSync(rules)) return undefined;
  const [config, tmpDir] = [join(scratch, 'phpstan.neon'), join(scratch, 'phpstan')];
  const parameters = { customRulesetUsed: true, tmpDir, paths: inputs };
  writeFileSync(config, JSON.stringify({ includes: [join(rules, 'rules.neon')], parameters }));
  const autoload = process.env.PHPSTAN_AUTOLOAD
    ? ['--autoload-file', process.env.PHPSTAN_AUTOLOAD]
    : [];
  return {
    command: [
      'php',
      program,
      'analyse',
      '-c',
      config,
      '--memory-limit=-1',
      '--error-format=json',
      ...autoload,
    ],
    prepare: () => rmSync(tmpDir, { recursive: true, force: true }),
    finished: /"file_errors":\d+/,
  };
}

function deptrac(project, inputs, scratch) {
  const program = executable('deptrac', project);
  if (!program) return undefined;
  const config = join(scratch, 'deptrac.yaml');
  const layer = (name) => ({ name, collectors: [{ type: 'classLike', value: `.*${name}.*` }] });
  const layers = ['Controller', 'Repository'].map(layer);
  writeFileSync(config, JSON.stringify({ deptrac: { paths: inputs, layers } }));
  return {
    command: [
      'php',
      '-d',
      'memory_limit=-1',
      program,
      'analyse',
      '-c',
      config,
      '--no-cache',
      '--no-progress',
    ],
    finished: /Violations/,
  };
}

/** Jobs by name. They exit with 1 when they find something, and are too slow for many rounds. */
export function peerJobs(project, inputs, scratch) {
  const paths = inputs.map((input) => join(project, input));
  const peers = {
    PHPStan: phpstan(project, paths, scratch),
    Deptrac: deptrac(project, paths, scratch),
  };
  return Object.fromEntries(
    Object.entries(peers)
      .filter(([, job]) => job)
      .map(([name, job]) => [name, { ...job, cwd: project, statuses: [0, 1], maxRounds: 1 }]),
  );
}
