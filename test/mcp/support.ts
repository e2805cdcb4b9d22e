import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { expect, onTestFinished } from 'vitest';
import { CLI, GIT_ENVIRONMENT } from '../support/project.js';
import { installed } from '../support/vendor.js';

const NEWEST = '2026-07-28';

/** Starts the bundled server in a project, and connects the official client to it. */
export async function connect(project, { args = [], env = {}, revision = NEWEST } = {}) {
  const client = new Client(
    { name: 'test', version: '1.0.0' },
    revision >= NEWEST
      ? { versionNegotiation: { mode: { pin: revision } } }
      : { supportedProtocolVersions: [revision] },
  );
  // The client reports here any line of standard output that is not a message.
  const faults = [];
  client.onerror = (error) => faults.push(error);
  await client.connect(
    new StdioClientTransport({
      command: process.execPath,
      args: [CLI, 'mcp', ...args],
      cwd: project.folder,
      env: {
        ...process.env,
        ...GIT_ENVIRONMENT,
        SIGNAL_GATE_CACHE_DIR: project.cacheFolder,
        ...env,
      },
    }),
  );
  onTestFinished(async () => {
    await client.close();
    expect(faults).toEqual([]);
  });

  async function ask(name, given = {}) {
    const { content, structuredContent, isError } = await client.callTool({
      name,
      arguments: given,
    });
    expect(isError, content[0].text).toBeUndefined();
    expect(JSON.parse(content[0].text)).toEqual(structuredContent);
    return structuredContent;
  }
  return { client, ask };
}

export function lockFile(version, reference = 'a1') {
  return JSON.stringify({ packages: [{ name: 'acme/desk', version, source: { reference } }] });
}

/** `acme/desk`, locked and installed in one version. */
export function withPackage(version, files, reference = 'a1') {
  return {
    '.gitignore': 'vendor/\n',
    'composer.lock': lockFile(version, reference),
    'vendor/composer/installed.json': lockFile(version, reference),
    ...installed(files),
  };
}
