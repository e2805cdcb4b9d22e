import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { REPOSITORY } from './github-api.js';
import { BUNDLE, GIT_ENVIRONMENT, ROOT, temporaryFolder } from './project.js';

export const ACTION = parse(readFileSync(join(ROOT, 'action.yml'), 'utf8'));
const CLOCK = new URL('github-clock.js', import.meta.url).href;

/** Runs the bundled Action as the runner does. Its only addresses are the server's and the proxy's. */
export async function runStep({ server, proxy, workspace, event, token, runId }, options) {
  const { inputs = {}, env = {}, node = process.execPath, realTime = false } = options;
  const temporary = temporaryFolder();
  const file = (name, content = '') => {
    writeFileSync(join(temporary, name), content);
    return join(temporary, name);
  };
  const variables = {
    PATH: process.env.PATH,
    HOME: temporary,
    ...GIT_ENVIRONMENT,
    ...inputVariables(inputs, token),
    http_proxy: proxy.url,
    https_proxy: proxy.url,
    no_proxy: '127.0.0.1',
    GIT_SSH_COMMAND: 'false',
    GITHUB_ACTIONS: 'true',
    GITHUB_SERVER_URL: server.url,
    GITHUB_API_URL: server.apiUrl,
    GITHUB_GRAPHQL_URL: server.graphqlUrl,
    GITHUB_REPOSITORY: REPOSITORY,
    GITHUB_RUN_ID: String(runId),
    GITHUB_WORKSPACE: workspace,
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: file('event.json', JSON.stringify(event.payload)),
    GITHUB_SHA: event.sha,
    GITHUB_REF: event.ref,
    GITHUB_OUTPUT: file('output'),
    GITHUB_STEP_SUMMARY: file('summary'),
    RUNNER_TEMP: temporary,
    GIT_TRACE: file('git-trace'),
    TEST_SKIPPED_FILE: file('skipped', '0'),
    ...env,
  };
  const args = [...(realTime ? [] : ['--import', CLOCK]), join(BUNDLE, 'action/index.js')];
  const child = spawn(node, args, { cwd: workspace, env: variables });
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);

  const read = (name) => readFileSync(join(temporary, name), 'utf8');
  const log = stdout + stderr;
  const commands = commandsIn(log);
  const outputs = outputsIn(read('output'));
  expect(proxy.refused).toEqual([]);
  expect(Object.keys(ACTION.outputs)).toEqual(expect.arrayContaining(Object.keys(outputs)));
  return {
    status,
    log,
    commands,
    outputs,
    temporary,
    summary: read('summary'),
    gitTrace: read('git-trace'),
    secondsWaited: Number(read('skipped')) / 1000,
    /** Those that point at a line. */
    annotations: commands.filter(({ file }) => file !== undefined),
    /** The Action's own errors, warnings or notices. */
    messages: (level) =>
      commands.filter(({ name, file }) => name === level && !file).map(({ message }) => message),
  };
}

function inputVariables(inputs, token) {
  expect(Object.keys(ACTION.inputs)).toEqual(expect.arrayContaining(Object.keys(inputs)));
  return Object.fromEntries(
    Object.entries(ACTION.inputs).map(([name, { default: fallback = '' }]) => [
      `INPUT_${name.toUpperCase()}`,
      inputs[name] ?? fallback.replace('${{ github.token }}', token),
    ]),
  );
}

/** As the runner reads them: `::` after any indentation, and `##[` anywhere in a line. */
function commandsIn(log) {
  return log.split(/\r\n|\r|\n/).flatMap((line) => {
    const [, name, properties = '', message] =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)$/.exec(line) ??
      /##\[([\w-]+)( .*?)?\](.*)$/.exec(line) ??
      [];
    if (name === undefined) return [];
    const pairs = properties.split(',').map((pair) => pair.split(/=(.*)/, 2).map(unescaped));
    return [{ ...Object.fromEntries(pairs), name, message: unescaped(message) }];
  });
}

function unescaped(value) {
  return value.replace(/%(0A|0D|25|2C|3A)/g, decodeURIComponent);
}

function outputsIn(content) {
  const entries = content.matchAll(/^(.+)<<(.+)\r?\n([^]*?)\r?\n\2$/gm);
  return Object.fromEntries([...entries].map(([, name, , value]) => [name, value]));
}
