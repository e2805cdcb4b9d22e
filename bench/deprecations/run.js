// Compares no-deprecated-use with PHPStan on four libraries, by file and line.
// Usage: node bench/deprecations/run.js CHECKOUT, where CHECKOUT is phpstan-deprecation-rules at
// commit 8342041. It needs PHP and Composer, and keeps PHPStan's answers in build/.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';

const LIBRARIES = {
  'doctrine/dbal': '3.10.7',
  'doctrine/orm': '2.20.14',
  'twig/twig': '3.30.0',
  'composer/composer': '2.11.2',
};
const FOLDER = resolve('build/deprecations');
const CLI = resolve(process.env.SIGNAL_GATE_CLI ?? 'build/bundle/cli/index.js');

function install(folder, manifest) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'composer.json'), JSON.stringify(manifest));
  const flags = ['--quiet', '--no-plugins', '--no-scripts', '--ignore-platform-req=ext-*'];
  execFileSync('composer', ['update', ...flags], { cwd: folder, stdio: 'inherit' });
}

function editPhpFiles(folder, edit) {
  for (const name of readdirSync(folder, { recursive: true })) {
    const file = join(folder, name);
    if (file.endsWith('.php')) writeFileSync(file, edit(readFileSync(file, 'utf8')));
  }
}

/** Both tools exit with 1 whenever they report something. */
function reportOf(command, args, cwd) {
  const { stdout, stderr } = spawnSync(command, args, { cwd, maxBuffer: Infinity });
  if (!String(stdout).startsWith('{')) throw new Error(`${command} failed: ${stdout}${stderr}`);
  return JSON.parse(stdout);
}

function installPhpstan(checkout) {
  const folder = join(FOLDER, 'phpstan');
  if (existsSync(join(folder, 'vendor'))) return folder;
  if (!checkout) throw new Error('Name a checkout of phpstan-deprecation-rules.');
  cpSync(join(checkout, 'src'), join(folder, 'src'), { recursive: true });
  cpSync(join(checkout, 'rules.neon'), join(folder, 'rules.neon'));
  // PHPStan 2 no longer has this helper.
  editPhpFiles(join(folder, 'src'), (code) =>
    code.replace(/ParametersAcceptorSelector::selectSingle\((.*)\);/g, '$1[0];'),
  );
  const settings = 'includes: [rules.neon]\nparameters: { customRulesetUsed: true }\n';
  writeFileSync(join(folder, 'phpstan.neon'), settings);
  install(folder, { require: { 'phpstan/phpstan': '2.3.7' }, autoload: { classmap: ['src'] } });
  return folder;
}

/** Makes a package a project of its own, with its `@phpstan-ignore` comments disabled. */
function installLibrary(name, folder) {
  install(`${folder}-download`, { require: { [name]: LIBRARIES[name] } });
  cpSync(join(`${folder}-download`, 'vendor', name), folder, { recursive: true });
  const { require, autoload } = JSON.parse(readFileSync(join(folder, 'composer.json'), 'utf8'));
  install(folder, { require, autoload });
  editPhpFiles(join(folder, 'src'), (code) => code.replaceAll('@phpstan-ignore', 'ignore'));
}

function phpstanLines(name, folder, phpstan) {
  const kept = `${folder}.json`;
  if (!existsSync(kept)) {
    installLibrary(name, folder);
    const options = ['--error-format=json', '--memory-limit=3G', '--no-progress'];
    const command = [join(phpstan, 'vendor/bin/phpstan'), 'analyse', ...options];
    const { files } = reportOf('php', [...command, '-c', `${phpstan}/phpstan.neon`, 'src'], folder);
    writeFileSync(kept, JSON.stringify(files));
  }
  const lines = Object.entries(JSON.parse(readFileSync(kept, 'utf8'))).flatMap(
    ([path, { messages }]) => {
      // A trait's path is followed by the class that it was analysed for.
      const file = relative(folder, path).replace(/ \(in context.*/, '');
      return messages
        .filter(({ message }) => /deprecated/i.test(message))
        .map(({ line, message }) => [`${file}:${line}`, message.split('\n')[0]]);
    },
  );
  return new Map(lines);
}

function ownFindings(folder) {
  return reportOf(process.execPath, [CLI, 'check', '--format', 'json', '--no-cache'], folder)
    .findings.filter(({ rule }) => rule === 'no-deprecated-use')
    .map((finding) => ({ ...finding, place: `${finding.file}:${finding.line}` }));
}

const phpstan = installPhpstan(process.argv[2]);
const rows = Object.keys(LIBRARIES).map((name) => {
  const folder = join(FOLDER, name.replace('/', '-'));
  const reference = phpstanLines(name, folder, phpstan);
  const findings = ownFindings(folder);
  const placesOf = (list) => new Set(list.map(({ place }) => place));
  const shared = findings.filter(({ place }) => reference.has(place));
  const extra = findings.filter(({ place }) => !reference.has(place));
  const found = placesOf(shared);
  for (const [place, message] of reference) {
    if (!found.has(place)) console.log(`PHPStan only: ${name} ${place} ${message}`);
  }
  for (const { place, severity, message } of extra) {
    console.log(`Signal Gate only: ${name} ${place} ${severity}: ${message}`);
  }
  return {
    project: `${name} ${LIBRARIES[name]}`,
    PHPStan: reference.size,
    'found too': found.size,
    'as a notice': found.size - placesOf(shared.filter((one) => one.severity !== 'notice')).size,
    'only here': placesOf(extra).size,
  };
});
console.table(rows);
