import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../support/project.js';

/** Runs a program and returns its output. A failure carries all that it printed. */
export function run(command, args, options = {}) {
  try {
    const defaults = { encoding: 'utf8', maxBuffer: Infinity, stdio: 'pipe' };
    return execFileSync(command, args, { ...defaults, ...options });
  } catch (error) {
    const problem =
      error.code === 'ENOENT'
        ? `These tests need \`${command}\` on the PATH.`
        : `${error.message}\n${error.stdout ?? ''}`;
    throw new Error(problem, { cause: error });
  }
}

/**
 * Installs what a `composer.json` requires in build/conformance/NAME, and returns that folder.
 * It installs again only when the manifest has changed.
 */
export function composerInstall(name, manifest) {
  const folder = join(ROOT, 'build/conformance', name);
  const stamp = join(folder, 'vendor/installed-from.json');
  const text = JSON.stringify(manifest, null, 2);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === text) return folder;

  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'composer.json'), text);
  const flags = ['--no-interaction', '--no-plugins', '--no-scripts', '--ignore-platform-req=ext-*'];
  run('composer', ['update', ...flags], { cwd: folder });
  writeFileSync(stamp, text);
  return folder;
}

/** The version of a package in a folder that `composerInstall` gave. */
export function installedVersion(folder, name) {
  const list = join(folder, 'vendor/composer/installed.json');
  const { packages } = JSON.parse(readFileSync(list, 'utf8'));
  return packages.find((installed) => installed.name === name).version.replace(/^v/, '');
}
