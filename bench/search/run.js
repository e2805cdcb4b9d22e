// Asks the MCP server's `search` plain questions about real applications, and counts those that
// have a right answer among the first three hits. docs/search.md describes the method.
//
//   node bench/search/run.js CLONES [NAME…] [--verbose] [-- flags for `signal-gate mcp`]
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';

const CLI = resolve(process.env.SIGNAL_GATE_CLI ?? 'build/bundle/cli/index.js');
const QUESTIONS = join(import.meta.dirname, 'questions');
const HITS = 3;
const TIMEOUT_MS = 600_000;

/** An answer is `Class`, `Class::member`, or `Class::*` for the class and all its members. */
function isAnswer(symbol, answer) {
  const wholeClass = answer.endsWith('::*');
  const name = wholeClass ? symbol.split('::')[0] : symbol;
  return `\\${name}`.endsWith(`\\${wholeClass ? answer.slice(0, -'::*'.length) : answer}`);
}

async function connect(cwd, serverFlags) {
  const client = new Client({ name: 'search-bench', version: '1.0.0' });
  const args = [CLI, 'mcp', ...serverFlags];
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args, cwd, env: process.env }),
  );
  return client;
}

async function score(name, clones, serverFlags, verbose) {
  const { repository, commit, questions } = JSON.parse(
    readFileSync(join(QUESTIONS, `${name}.json`), 'utf8'),
  );
  const folder = join(clones, repository.replace('/', '+'));
  if (!existsSync(folder)) {
    throw new Error(`First run: git clone https://github.com/${repository}.git ${folder}`);
  }
  const client = await connect(folder, serverFlags);
  const ask = async (tool, given) => {
    const request = { name: tool, arguments: { ...given, ref: commit } };
    const result = await client.callTool(request, { timeout: TIMEOUT_MS });
    if (result.isError) throw new Error(result.content[0].text);
    return result.structuredContent;
  };

  const counts = { questions: 0, first: 0, firstThree: 0 };
  for (const [query, answers] of Object.entries(questions)) {
    const { results } = await ask('search', { query, scope: 'project', limit: HITS });
    // An endpoint stands for its handler.
    const hits = results.map(({ symbol, handler }) => handler ?? symbol);
    const rank = hits.findIndex((hit) => answers.some((answer) => isAnswer(hit, answer)));
    counts.questions += 1;
    if (rank === 0) counts.first += 1;
    if (rank >= 0) counts.firstThree += 1;
    if (rank >= 0 && !verbose) continue;
    console.log(`${rank < 0 ? 'miss' : `hit ${rank + 1}`}: ${query}`);
    for (const hit of hits) console.log(`    ${hit}`);
  }
  await client.close();
  return counts;
}

const separator = process.argv.includes('--') ? process.argv.indexOf('--') : process.argv.length;
const serverFlags = process.argv.slice(separator + 1);
const { values, positionals } = parseArgs({
  args: process.argv.slice(2, separator),
  allowPositionals: true,
  options: { verbose: { type: 'boolean' } },
});
const [clones, ...chosen] = positionals;
if (!clones) throw new Error('Name the folder that holds the clones of the applications.');

const names =
  chosen.length > 0 ? chosen : readdirSync(QUESTIONS).map((file) => basename(file, '.json'));
const table = {};
for (const name of names) {
  table[name] = await score(name, clones, serverFlags, values.verbose);
}
console.table(table);
