// Measures how often the gate is right on real applications. docs/accuracy.md has the method.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command, InvalidArgumentError } from 'commander';
import pLimit from 'p-limit';
import { Clone } from './clones.js';
import { fixFindings, fixReport, measureFix, readFixes } from './fixes.js';
import { Gate } from './gate.js';
import { historyFindings, historyReport, replayHistory } from './history.js';
import { readJudgements } from './judgements.js';
import { findLostChecks, lostCheckReport, readLostCheckVerdicts } from './lost-checks.js';
import { setUpScreen } from './screen.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

function wholeNumber(text) {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number.');
}

const program = new Command('npm run bench:accuracy --')
  .argument('<clones>', 'a folder of clones, each named OWNER+NAME')
  .argument('[repositories...]', 'only these, as OWNER/NAME')
  .option('--commits <n>', 'how many commits of each to replay', wholeNumber, 100)
  .option('--skip <n>', 'leave out this many of the latest commits', wholeNumber, 0)
  .option('--fixes', 'measure known authorization fixes, and not the history')
  .option('--list <file>', 'the fixes', here('fixes.json'))
  .option('--lost-checks', 'search the history for findings of no-lost-check alone')
  .option('--batch <n>', 'how many commits that search checks as one change', wholeNumber, 25)
  .option('--verdicts <file>', 'the verdicts on its findings', here('lost-checks.json'))
  .option('--judgements <file>', 'the verdicts on blocked commits', here('judgements.json'))
  .option('--build <folder>', 'the build to measure', here('../../build/bundle'))
  .option('--policy <file>', "a policy in place of each application's own")
  .option('--out <folder>', 'where results are kept', here('../../build/accuracy'))
  .option('--jobs <n>', 'how many applications to work on at once', wholeNumber, 1)
  .action((folder, repositories, options) =>
    run(resolve(folder), repositories, options).catch(({ message }) =>
      program.error(`error: ${message}`, { exitCode: 2 }),
    ),
  );

async function run(folder, repositories, options) {
  if (options.lostChecks) options.policy ??= here('lost-checks.yml');
  const setup = setUp(options);
  const range = { count: options.commits, skip: options.skip };
  const verdictOn = readJudgements(options.judgements);
  const fixes = options.fixes ? readFixes(options.list) : undefined;
  const clones = findClones(folder, repositories, fixes);
  const forEachClone = (measure) =>
    pLimit(options.jobs).map(clones, async (clone) => {
      console.error(`${clone.repo} …`);
      const gate = new Gate(clone, setup);
      return measure(gate).finally(() => gate.close());
    });

  if (fixes) {
    const perClone = await forEachClone(async (gate) => {
      const results = [];
      for (const fix of fixes.filter(({ repo }) => repo === gate.clone.repo)) {
        results.push(await measureFix(gate, fix, verdictOn));
      }
      return results;
    });
    const results = perClone.flat();
    publish(fixReport(results), fixFindings(results), join(setup.results, 'fix-findings.jsonl'));
  } else if (options.lostChecks) {
    const isGone = readLostCheckVerdicts(options.verdicts);
    const screenSetup = await setUpScreen(setup);
    const results = await forEachClone((gate) => {
      const screen = new Gate(gate.clone, screenSetup);
      return findLostChecks(gate, screen, range, options.batch || 1).finally(() => screen.close());
    });
    publish(
      lostCheckReport(results, isGone),
      results.flatMap(({ findings }) => findings),
      join(setup.results, 'lost-checks.jsonl'),
    );
  } else {
    const results = await forEachClone((gate) => replayHistory(gate, range, verdictOn));
    publish(
      historyReport(results),
      historyFindings(results),
      join(setup.results, 'findings.jsonl'),
    );
  }
}

/** Results are kept apart for each build and policy, so that none is ever stale. */
function setUp(options) {
  const build = resolve(options.build);
  const policy = options.policy && resolve(options.policy);
  if (!existsSync(join(build, 'build-id'))) {
    throw new Error(`${build} is not a build. Name a folder such as dist or build/bundle.`);
  }
  const hash = createHash('sha256').update(readFileSync(join(build, 'build-id')));
  for (const file of shippedPolicies(build)) hash.update(readFileSync(file));
  if (policy) hash.update(readFileSync(policy));
  const id = hash.digest('hex').slice(0, 12);
  return {
    id,
    build,
    policy,
    results: resolve(options.out, id),
    cache: resolve(options.out, 'cache'),
  };
}

/** The presets lie beside a build, and are not part of its id. */
function shippedPolicies(build) {
  const folder = ['../policies', '../../policies']
    .map((path) => join(build, path))
    .find(existsSync);
  const files = folder ? readdirSync(folder, { recursive: true }) : [];
  return files
    .filter((file) => file.endsWith('.yml'))
    .sort()
    .map((file) => join(folder, file));
}

function findClones(folder, repositories, fixes) {
  const listed = fixes && [...new Set(fixes.map(({ repo }) => repo))];
  const names = repositories.length > 0 ? repositories : listed;
  const clones =
    names?.map((name) => new Clone(folder, name.replace('+', '/'))) ?? Clone.allIn(folder);
  if (clones.length === 0) throw new Error(`${folder} holds no clone named OWNER+NAME.`);
  const missing = clones.filter((clone) => !clone.exists).map(({ name }) => name);
  if (missing.length > 0) throw new Error(`${folder} has no clone named ${missing.join(', ')}.`);
  return clones;
}

function publish(sections, findings, file) {
  writeFileSync(file, findings.map((finding) => `${JSON.stringify(finding)}\n`).join(''));
  console.log([...sections, `${findings.length} findings: ${file}`].filter(Boolean).join('\n\n'));
}

await program.parseAsync();
