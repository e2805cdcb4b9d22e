import { execFile, execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, temporaryFolder } from '../../support/project.js';

const HOME = join(ROOT, 'build/conformance/php');

const LIBRARIES = {
  'doctrine/orm': '^3',
  'laravel/framework': '^12',
  'nikic/php-parser': '^5',
  'phpunit/phpunit': '^11',
  'symfony/form': '^7',
  'symfony/framework-bundle': '^7',
  'symfony/security-bundle': '^7',
  'symfony/serializer': '^7',
  'symfony/twig-bundle': '^7',
  'symfony/validator': '^7',
};

function run(command, args, options = {}) {
  try {
    return execFileSync(command, args, { encoding: 'utf8', maxBuffer: Infinity, ...options });
  } catch (error) {
    if (error.code !== 'ENOENT') throw error;
    throw new Error(`These tests need \`${command}\` on the PATH.`, { cause: error });
  }
}

/** The `vendor` folder of Laravel, Symfony, Doctrine, PHPUnit and all that they require. */
export function installLibraries() {
  const cwd = join(HOME, 'libraries');
  if (!existsSync(join(cwd, 'vendor/autoload.php'))) {
    mkdirSync(cwd, { recursive: true });
    writeFileSync(join(cwd, 'composer.json'), JSON.stringify({ require: LIBRARIES }));
    const flags = [
      '--no-interaction',
      '--no-plugins',
      '--no-scripts',
      '--ignore-platform-req=ext-*',
    ];
    run('composer', ['update', ...flags], { cwd, stdio: 'pipe' });
  }
  return join(cwd, 'vendor');
}

function installPhp85() {
  const cwd = join(HOME, 'php85');
  const command = join(cwd, 'node_modules/.bin/php-wasm-cli');
  if (!existsSync(command)) {
    mkdirSync(cwd, { recursive: true });
    writeFileSync(join(cwd, 'package.json'), '{}');
    run('npm', ['install', '@php-wasm/cli@3'], { cwd, stdio: 'pipe' });
  }
  return command;
}

/** Runs a script of this folder in PHP 8.5, and gives it the path of a JSON file. */
function runPhp85(script, input) {
  const file = join(temporaryFolder(), 'input.json');
  writeFileSync(file, JSON.stringify(input));
  const settings = ['-d', 'memory_limit=1G', '-d', 'zend.assertions=1', '-d', 'short_open_tag=0'];
  const args = [...settings, join(import.meta.dirname, script), file];
  const env = { ...process.env, PHP: '8.5' };
  return new Promise((resolve) => {
    execFile(installPhp85(), args, { env, maxBuffer: Infinity }, (error, stdout) =>
      resolve({ error, stdout }),
    );
  });
}

export async function askPhp85(script, input) {
  const { error, stdout } = await runPhp85(script, input);
  if (error) throw new Error(`PHP failed: ${stdout.slice(-500)}`, { cause: error });
  return JSON.parse(stdout);
}

/** What reflection says of each class, or null for one that PHP cannot load. */
export async function reflect(root, require, classes) {
  const described = [];
  while (described.length < classes.length) {
    const output = join(temporaryFolder(), 'classes.jsonl');
    writeFileSync(output, '');
    await runPhp85('reflect.php', {
      root,
      require,
      output,
      classes: classes.slice(described.length),
    });
    const lines = readFileSync(output, 'utf8').split('\n').slice(0, -1);
    if (lines.length + described.length === 0) throw new Error('PHP described no class.');
    described.push(...lines.map((line) => JSON.parse(line)));
    if (described.length < classes.length) described.push(null);
  }
  return described;
}

export function phpFilesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith('.php'))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}
