import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { GateError } from '../errors.js';

/** What the runner says about this job. Addresses have no trailing slash. */
export interface Runner {
  serverUrl: string;
  apiUrl: string;
  owner: string;
  repo: string;
  repositoryUrl: string;
  runId: number;
  runUrl: string | undefined;
  workspace: string;
  temporaryFolder: string;
  summaryFile: string | undefined;
}

export function readRunner(): Runner {
  const { env } = process;
  const [owner = '', repo = ''] = runnerVariable('GITHUB_REPOSITORY').split('/');
  const serverUrl = withoutTrailingSlash(env.GITHUB_SERVER_URL || 'https://github.com');
  const repositoryUrl = `${serverUrl}/${owner}/${repo}`;
  const runId = Number(env.GITHUB_RUN_ID) || 0;
  return {
    serverUrl,
    apiUrl: withoutTrailingSlash(runnerVariable('GITHUB_API_URL')),
    owner,
    repo,
    repositoryUrl,
    runId,
    runUrl: runId ? `${repositoryUrl}/actions/runs/${runId}` : undefined,
    workspace: resolve(env.GITHUB_WORKSPACE ?? ''),
    temporaryFolder: env.RUNNER_TEMP || tmpdir(),
    summaryFile: env.GITHUB_STEP_SUMMARY || undefined,
  };
}

export function runnerVariable(name: string): string {
  const value = process.env[name];
  if (value) return value;
  throw new GateError(`${name} is not set. Outside GitHub Actions, run \`signal-gate check\`.`);
}

function withoutTrailingSlash(url: string): string {
  return url.replace(/\/+$/, '');
}
