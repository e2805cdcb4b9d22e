// Usage: npm run bench -- [--rounds N] [--no-corpus] [PROJECT…]
import { appendFileSync, cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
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
  const extra = `${Math.round((times.ours - times.bare) * 1000)} ms more`;
  row('`--version`', seconds(times.ours), `bare Node ${seconds(times.bare)}`, extra);
}

function corpus() {
  const [small, large] = [join(scratch, 'small'), join(scratch, 'large')];
  writeCorpus(small, 3000);
  commitAll(small);
  const yardstick = baseline(small, ['src']);
  const check = gate(small, 'check', '--base', 'HEAD');
  const edited = join(small, 'src/Module0/Controller0.php');
  let edits = 0;
  const warm = {
    ...check,
    prepare() {
      run(check);
      appendFileSync(edited, `function edit${++edits}() {}\n`);
    },
  };
  const times = race({ baseline: yardstick, generate: generate(small), warm }, rounds);
  const against = `baseline ${seconds(times.baseline)}`;
  const ratio = (value) => (value / times.baseline).toFixed(2);
  row(
    `Cold \`generate\`, ${run(yardstick).stdout.trim()}`,
    seconds(times.generate),
    against,
    ratio(times.generate),
  );
  row('Warm `check` after one edit', seconds(times.warm), against, ratio(times.warm));

  writeCorpus(large, 30_000);
  commitAll(large);
  const scaled = race({ small: generate(small), large: generate(large) }, Math.min(rounds, 3));
  const traced = generate(large);
  traced.prepare();
  traced.command.splice(1, 0, '--import', new URL('peak-memory.js', import.meta.url).href);
  const peak = Math.round((Number(/peak (\d+)/.exec(run(traced).stderr)[1]) * 1024) / 1e6);
  const growth = `${(scaled.large / scaled.small).toFixed(1)} times, ${peak} MB`;
  row(
    'Cold `generate`, 30,000 files',
    seconds(scaled.large),
    `3,000 ${seconds(scaled.small)}`,
    growth,
  );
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
  for (const file of [...controllers, ...sources].slice(0, EDITED_FILES)) {
    appendFileSync(join(project, file), '\n// An edit.\n');
  }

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
  if (!flags['no-corpus']) corpus();
  startUp();
} finally {
  remove(scratch);
}
