// The things that are timed. A job's `time(round)` does its work once and gives the seconds.
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { run } from './measure.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export const CLI = resolve(process.env.SIGNAL_GATE_CLI ?? here('../build/bundle/cli/index.js'));
export const BASE = 'HEAD~1';

/** The last lines of a report that has read files. */
const REPORT = /^Seen: [1-9].*\n(Passed|Failed)/m;
const MCP_TIMEOUT_MS = 600_000;

const remove = (path) => rmSync(path, { recursive: true, force: true });
const cacheBeside = (folder) => mkdtempSync(join(dirname(folder), 'cache-'));

/** `check` with a cache of its own, which is empty at first. */
export function checkCommand(node, folder, args) {
  return {
    command: [...node, CLI, 'check', ...args],
    cwd: folder,
    env: { SIGNAL_GATE_CACHE_DIR: cacheBeside(folder) },
    statuses: [0, 1],
    report: REPORT,
  };
}

export function baselineCommand(node, { folder, inputs }) {
  const command = [node, here('baseline.js'), ...inputs];
  return { command, cwd: folder, report: /^[1-9]\d* files/ };
}

export function processJob(command) {
  return { time: () => run(command).seconds };
}

/** It starts without a cache, and pays for writing one. */
export function coldCheck(node, { folder }, args) {
  const check = checkCommand([node], folder, args);
  return {
    time() {
      remove(check.env.SIGNAL_GATE_CACHE_DIR);
      return run(check).seconds;
    },
  };
}

/** Checks once untimed, so that the edit is the only thing that the timed check has not seen. */
function afterOneEdit(application, rounds, check) {
  return async (round) => {
    await check();
    const undo = application.edit(round, rounds);
    try {
      return await check();
    } finally {
      undo();
    }
  };
}

export function warmCheck(node, application, rounds) {
  const check = checkCommand([node], application.folder, ['--base', BASE]);
  return { time: afterOneEdit(application, rounds, () => run(check).seconds) };
}

/** One server runs through all rounds. The time is that from the request to the answer. */
export async function mcpCheck(node, application, rounds) {
  const client = new Client({ name: 'bench', version: '1.0.0' });
  await client.connect(
    new StdioClientTransport({
      command: node,
      args: [CLI, 'mcp'],
      cwd: application.folder,
      env: { ...process.env, SIGNAL_GATE_CACHE_DIR: cacheBeside(application.folder) },
    }),
  );
  async function check() {
    const start = performance.now();
    const request = { name: 'check', arguments: { base: BASE } };
    const answer = await client.callTool(request, { timeout: MCP_TIMEOUT_MS });
    const seconds = (performance.now() - start) / 1000;
    if (answer.isError || !answer.structuredContent?.coverage?.files) {
      throw new Error(`The server's check read no files: ${answer.content[0]?.text}`);
    }
    return seconds;
  }
  return { time: afterOneEdit(application, rounds, check), close: () => client.close() };
}

/** `installation` is a Composer project with PHPStan and its deprecation rules. */
export function coldPhpstan(installation, { folder, inputs }) {
  const rules = ['vendor/phpstan/phpstan-deprecation-rules/rules.neon', 'rules.neon']
    .map((path) => resolve(installation, path))
    .find(existsSync);
  if (!rules) throw new Error(`${installation} has no phpstan-deprecation-rules.`);
  const tmpDir = cacheBeside(folder);
  const config = `${tmpDir}.neon`;
  const paths = inputs.map((input) => join(folder, input));
  const parameters = { customRulesetUsed: true, tmpDir, paths };
  writeFileSync(config, JSON.stringify({ includes: [rules], parameters }));
  const program = resolve(installation, 'vendor/bin/phpstan');
  const options = ['-c', config, '--memory-limit=-1', '--error-format=json', '--no-progress'];
  const analyse = {
    command: ['php', program, 'analyse', ...options],
    cwd: folder,
    statuses: [0, 1],
    // An error that belongs to no file means that the analysis broke off.
    report: /"totals":\{"errors":0,"file_errors":\d+/,
  };
  return {
    time() {
      remove(tmpDir);
      return run(analyse).seconds;
    },
  };
}
