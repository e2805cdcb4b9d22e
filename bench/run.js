// Measures the speed and the memory of `check`. docs/performance.md explains the method.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import * as jobs from './jobs.js';
import { median, race, run } from './measure.js';
import { Application, DEPENDENCY_RULE, writeStrictCorpus } from './projects.js';

/** The rows that are measured against the baseline. */
const CHECKS = {
  cold: {
    title: 'Cold check of a small pull request',
    jobFor: (node, application) => jobs.coldCheck(node, application, ['--base', jobs.BASE]),
  },
  warm: { title: 'Warm check after one edit', jobFor: jobs.warmCheck },
  'no-base': {
    title: 'Cold check with no base',
    jobFor: (node, application) => jobs.coldCheck(node, application, []),
  },
  mcp: { title: 'MCP `check` after one edit', jobFor: jobs.mcpCheck },
};
const ROWS = [...Object.keys(CHECKS), 'phpstan', 'memory', 'start'];
/** A start takes so little time that it needs more rounds. */
const STARTS_PER_ROUND = 4;

const listOf = (text) => text.split(',');

function count(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number above 0.');
  return Number(text);
}

function rowNames(text) {
  if (listOf(text).every((name) => ROWS.includes(name))) return listOf(text);
  throw new InvalidArgumentError(`The rows are ${ROWS.join(', ')}.`);
}

const program = new Command('npm run bench --')
  .argument('[applications...]', 'folders with a composer.json, which are copied')
  .option('--rows <names>', `some of ${ROWS.join(',')}`, rowNames)
  .addOption(
    new Option('--node <programs>', 'the Nodes to measure on, separated by commas')
      .argParser(listOf)
      .default([process.execPath], 'this one'),
  )
  .option('--rounds <count>', 'how often each job runs', count, 5)
  .option('--phpstan <folder>', 'a Composer project with PHPStan and its deprecation rules')
  .option('--phpstan-rounds <count>', 'how often PHPStan runs at most', count, 3)
  .option(
    '--classes <counts>',
    'the sizes of the corpus for the memory rows',
    (text) => listOf(text).map(count),
    [7500, 15_000, 30_000],
  )
  .parse();
const options = program.opts();
const rows = new Set(options.rows ?? ROWS.filter((name) => name !== 'phpstan' || options.phpstan));
if (rows.has('phpstan')) {
  if (!options.phpstan) program.error('The row phpstan needs --phpstan.');
  rows.add('cold');
}
const checks = Object.keys(CHECKS).filter((name) => rows.has(name));
if (options.rows && checks.length > 0 && program.args.length === 0) {
  program.error(`The row ${checks[0]} needs an application.`);
}

const nodes = options.node.map((name) => {
  const script = '`${process.version} ${process.execPath}`';
  const [, version, path] = /(\S+) (.+)/.exec(run({ command: [name, '-p', script] }).stdout);
  return { version, path };
});

const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

function printHead(title, ...columns) {
  console.log(`\n${title}\n`);
  printRow(...columns);
  printRow(...columns.map(() => '---'));
}

/** The median, with the shortest and the longest time. */
function spread(times) {
  const range = times.length > 1 ? ` (${times[0].toFixed(2)} to ${times.at(-1).toFixed(2)})` : '';
  return `${median(times).toFixed(2)} s${range}`;
}

async function measureApplication(application) {
  const size = run(jobs.baselineCommand(process.execPath, application)).stdout.trim();
  const phpstan = rows.has('phpstan') && {
    ...jobs.coldPhpstan(options.phpstan, application),
    rounds: options.phpstanRounds,
  };
  const jobsByNode = new Map();
  for (const node of nodes) {
    const named = { baseline: jobs.processJob(jobs.baselineCommand(node.path, application)) };
    for (const name of checks) {
      named[name] = await CHECKS[name].jobFor(node.path, application, options.rounds);
    }
    jobsByNode.set(node, named);
  }
  const all = [...[...jobsByNode.values()].flatMap(Object.values), ...(phpstan ? [phpstan] : [])];
  const times = await race(all, options.rounds).finally(() =>
    Promise.all(all.map((job) => job.close?.())),
  );

  const ratio = (job, other) => median(times.get(job)) / median(times.get(other));
  const spreadOf = (job) => spread(times.get(job));
  printHead(`${application.name}, ${size}`, 'Work', 'Node', 'Signal Gate', 'Against', 'Result');
  for (const [{ version }, { baseline, ...named }] of jobsByNode) {
    for (const [name, job] of Object.entries(named)) {
      const against = `baseline ${spreadOf(baseline)}`;
      const result = ratio(job, baseline).toFixed(2);
      printRow(CHECKS[name].title, version, spreadOf(job), against, result);
    }
    if (phpstan) {
      const against = `PHPStan ${spreadOf(phpstan)}`;
      const result = `${ratio(phpstan, named.cold).toFixed(1)} times faster`;
      printRow(CHECKS.cold.title, version, spreadOf(named.cold), against, result);
    }
  }
}

function measureMemory(folder, classCount) {
  writeStrictCorpus(folder, classCount);
  const probe = new URL('peak-memory.js', import.meta.url).href;
  const report = new RegExp(`error \\(${DEPENDENCY_RULE}\\)`);
  for (const { version, path } of nodes) {
    const cells = [['--base', jobs.BASE], []].map((args) => {
      const check = jobs.checkCommand([path, '--import', probe], folder, args);
      const { seconds, stderr } = run({ ...check, statuses: [1], report });
      const megabytes = (Number(/^peak (\d+) KiB/m.exec(stderr)[1]) * 1024) / 1e6;
      return `${Math.round(megabytes)} MB, ${seconds.toFixed(1)} s`;
    });
    printRow(classCount.toLocaleString('en'), version, ...cells);
  }
}

async function measureStart() {
  printHead('`--version`', 'Node', 'Signal Gate', 'Bare Node');
  for (const { version, path } of nodes) {
    const ours = jobs.processJob({ command: [path, jobs.CLI, '--version'], report: /^\d/ });
    const bare = jobs.processJob({ command: [path, '-e', ''] });
    const times = await race([ours, bare], options.rounds * STARTS_PER_ROUND);
    printRow(version, spread(times.get(ours)), spread(times.get(bare)));
  }
}

async function inTemporaryFolder(work) {
  const scratch = mkdtempSync(join(tmpdir(), 'signal-gate-bench-'));
  try {
    await work(join(scratch, 'project'));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

console.log(`${cpus().length} × ${cpus()[0].model}. Rounds: ${options.rounds}.`);
for (const original of checks.length > 0 ? program.args : []) {
  await inTemporaryFolder((folder) =>
    measureApplication(new Application(resolve(original), folder)),
  );
}
if (rows.has('memory')) {
  const title = 'Peak memory of a cold check under `strict` with a `dependency` rule, single runs';
  printHead(title, 'Classes', 'Node', 'With a base', 'With no base');
  for (const classCount of options.classes) {
    await inTemporaryFolder((folder) => measureMemory(folder, classCount));
  }
}
if (rows.has('start')) await measureStart();
