import { checkChange, TestProject } from '../../support/project.js';
import { application } from '../laravel/project.js';

export function requiring(...packages) {
  const require = Object.fromEntries(packages.map((name) => [name, '*']));
  return { 'composer.json': JSON.stringify({ require }) };
}

/** A Laravel application with a package. `classes` are in the namespace `App`. */
export function laravelWith(name, routes, classes = '', files = {}) {
  return application(routes, classes, { ...requiring('laravel/framework', name), ...files });
}

export function providers(...names) {
  return { 'bootstrap/providers.php': `<?php return [${names.map((it) => `${it}::class`)}];` };
}

export function routesIn(files) {
  return new TestProject(files).json('routes').routes;
}

/** `authorized renew`, by `GET /loans` or for an action by the end of its path. */
export function accessIn(files) {
  const entries = routesIn(files).map(({ kind, methods, path, access, guards }) => {
    const abilities = guards.flatMap((it) => (it.access === 'authorized' ? it.ability : []));
    const key = kind === 'action' ? path.replace(/^.*#/, '') : `${methods.join('|')} ${path}`;
    return [key, [access, ...abilities].join(' ')];
  });
  return Object.fromEntries(entries);
}

/** The new findings, as `severity rule symbol`, once a text in one file is replaced. */
export function afterReplacing(files, file, text, replacement = '') {
  if (!files[file].includes(text)) throw new Error(`${file} does not have ${text}`);
  return checkChange(files, { [file]: files[file].replace(text, () => replacement) })
    .findings.filter(({ state }) => state === 'new')
    .map(({ severity, rule, symbol }) => `${severity} ${rule} ${symbol}`);
}
