// Usage: npm run bench -- [--rounds N] [--no-corpus] [PROJECT…]
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { writeCorpus } from './corpus.js';
import { race, run } from './measure.js';
import { peerJobs } from './peers.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const CLI = here('../build/bundle/cli/index.js');
const EDITED_FILES = 3;
const CORPUS_CONTROLLER = 'src/Module0/Controller0.php';
const START_OF_METHOD = /public function (?!__construct)\w+\([^{;]*\{/;

const { values: flags, positionals: projects } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' }, 'no-corpus': { type: 'boolean' } },
});
const rounds = Number(flags.rounds);
const scratch = mkdtempSync(join(tmpdir(), 'signal-gate-bench-'));
const cache = join(scratch, 'cache');

const remove = (path) => rmSync(path, { recursive: true, force: true });
const seconds = (value) => `${value.toFixed(2)} s`;
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

function git(cwd, ...args) {
  const identity = ['-c', 'user.name=Bench', '-c', 'user.email=bench@example.test'];
  return run({ command: ['git', ...identity, '-c', 'gc.auto=0', ...args], cwd }).stdout;
}

function commitAll(folder) {
  git(folder, 'init', '--quiet');
  git(folder, 'add', '--all');
  git(folder, 'commit', '--quiet', '--message=Base');
  git(folder, 'repack', '-adq');
}

/** Adds a statement to the first public method. */
function edit(file) {
  const code = readFileSync(file, 'latin1');
  writeFileSync(file, code.replace(START_OF_METHOD, '$& $startedAt = hrtime(true);'), 'latin1');
}

function gate(cwd, ...args) {
  return { command: [process.execPath, CLI, ...args], cwd, env: { SIGNAL_GATE_CACHE_DIR: cache } };
}

/** Cold runs start without a cache or earlier output, and pay for writing both. */
function cold(job) {
  return { ...job, prepare: () => [cache, join(job.cwd, 'generated')].forEach(remove) };
}

const generate = (cwd) => cold(gate(cwd, 'generate', '--output', 'generated'));
const baseline = (cwd, inputs) => ({
  command: [process.execPath, here('baseline.js'), ...inputs],
  cwd,
});

function startUp() {
  const times = race(
    { bare: { command: [process.execPath, '-e', ''] }, ours: gate('.', '--version') },
    rounds * 4,
  );
  const extra = Math.round((times.ours - times.bare) * 1000);
  const result = extra > 0 ? `${extra} ms more` : 'no slower';
  row('`--version`', seconds(times.ours), `bare Node ${seconds(times.bare)}`, result);
}

/** A committed corpus. */
function corpusOf(classCount) {
  const folder = join(scratch, `corpus-${classCount}`);
  writeCorpus(folder, classCount);
  commitAll(folder);
  return folder;
}

function annotatedClasses(folder) {
  const yardstick = baseline(folder, ['src']);
  const check = gate(folder, 'check', '--base', 'HEAD');
  const warm = {
    ...check,
    prepare() {
      remove(join(folder, 'generated'));
      run(check);
      edit(join(folder, CORPUS_CONTROLLER));
    },
  };
  const times = race({ baseline: yardstick, generate: generate(folder), warm }, rounds);
  const against = `baseline ${seconds(times.baseline)}`;
  const ratio = (value) => (value / times.baseline).toFixed(2);
  row(
    `Cold \`generate\`, ${run(yardstick).stdout.trim()}`,
    seconds(times.generate),
    against,
    ratio(times.generate),
  );
  row('Warm `check` after one edit', seconds(times.warm), against, ratio(times.warm));
}

function peakMegabytes(job) {
  const [node, ...args] = job.command;
  const probe = new URL('peak-memory.js', import.meta.url).href;
  job.prepare();
  const { stderr } = run({ ...job, command: [node, '--import', probe, ...args] });
  return Math.round((Number(/peak (\d+)/.exec(stderr)[1]) * 1024) / 1e6);
}

function growth(small, large) {
  edit(join(large, CORPUS_CONTROLLER));
  const jobs = {
    '`generate`': generate,
    '`check`': (cwd) => cold(gate(cwd, 'check', '--base', 'HEAD')),
    '`check` without a base': (cwd) => cold(gate(cwd, 'check')),
  };
  for (const [name, jobIn] of Object.entries(jobs)) {
    const times = race({ small: jobIn(small), large: jobIn(large) }, Math.min(rounds, 3));
    row(
      `Cold ${name}, 30,000 files`,
      seconds(times.large),
      `3,000 ${seconds(times.small)}`,
      `${(times.large / times.small).toFixed(1)} times, ${peakMegabytes(jobIn(large))} MB`,
    );
  }
}

/** Works on a copy, in which a few controllers are edited. */
function application(original) {
  const project = join(scratch, 'project', basename(resolve(original)));
  const filter = (path) => !['.git', 'node_modules'].includes(basename(path));
  cpSync(original, project, { recursive: true, filter, verbatimSymlinks: true });
  commitAll(project);
  const { autoload = {} } = JSON.parse(readFileSync(join(project, 'composer.json'), 'utf8'));
  const inputs = [...Object.values(autoload['psr-4'] ?? {}), ...(autoload.classmap ?? [])]
    .flat()
    .filter((input) => existsSync(join(project, input)));
  const sources = git(project, 'ls-files', '-z', ...inputs)
    .split('\0')
    .filter((file) => file.endsWith('.php'));
  const controllers = sources.filter((file) => file.includes('Controller'));
  const likeliestFirst = [...new Set([...controllers, ...sources])];
  likeliestFirst
    .map((file) => join(project, file))
    .filter((file) => START_OF_METHOD.test(readFileSync(file, 'latin1')))
    .slice(0, EDITED_FILES)
    .forEach(edit);

  const yardstick = baseline(project, inputs);
  const peers = peerJobs(project, inputs, scratch);
  const check = cold(gate(project, 'check', '--base', 'HEAD'));
  const times = race({ baseline: yardstick, check, ...peers }, rounds);
  const work = `Cold \`check\`, ${basename(project)}, ${run(yardstick).stdout.trim()}`;
  row(
    work,
    seconds(times.check),
    `baseline ${seconds(times.baseline)}`,
    (times.check / times.baseline).toFixed(2),
  );
  for (const name of Object.keys(peers)) {
    const factor = `${(times[name] / times.check).toFixed(1)} times faster`;
    row('The same', seconds(times.check), `${name} ${seconds(times[name])}`, factor);
  }
}

try {
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, median of ${rounds}\n`,
  );
  row('Work', 'Signal Gate', 'Against', 'Result');
  row('---', '---', '---', '---');
  projects.forEach(application);
  if (!flags['no-corpus']) {
    const small = corpusOf(3000);
    annotatedClasses(small);
    growth(small, corpusOf(30_000));
  }
  startUp();
} finally {
  remove(scratch);
}
