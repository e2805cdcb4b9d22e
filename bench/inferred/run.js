// Usage: node bench/inferred/run.js CLONE [COMMITS_PER_KIND] [SKIP] [WORD_OF_KIND]
//
// Picks commits from a clone's history by their paths and lines alone, and counts how many the
// documentation diff shows. Prints each commit on which the two disagree, to be read.

import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const CLI =
  process.env.SIGNAL_GATE_CLI ??
  fileURLToPath(new URL('../../build/bundle/cli/index.js', import.meta.url));
const [clone, count = '15', skip = '0', word = ''] = process.argv.slice(2);
if (!clone) throw new Error('Name the folder of a clone.');

const CODE = [':(glob)app/**/*.php', ':(glob)src/**/*.php'];
const COMPONENT_FOLDERS =
  'Jobs Events Event Listeners EventListener EventSubscriber Commands Command Middleware MessageHandler';
const RULE = String.raw`=> *\[? *'(required|nullable|sometimes)[|']|#\[Assert\\`;
/** Words on a line that may change what is documented, though it stands in a body. */
const DOCUMENTED =
  /valid|rule|required|nullable|max:|dispatch|event|queue|schedule|listen|->add(Option|Argument)?\(|createForm|set(Name|Description)|Route::|Message|\{--/i;
const MAX_FILES = 30;

const git = (...args) => execFileSync('git', args, { cwd: clone, maxBuffer: Infinity }).toString();
const lines = (text) => text.split('\n').filter(Boolean);
const log = (...args) =>
  lines(git('log', '--no-merges', '--min-parents=1', '--format=%H', ...args));
const show = (commit, ...args) => git('show', '--format=', '-M', commit, ...args);
const editedLines = (commit, ...paths) =>
  lines(show(commit, '-U0', '--', ...paths)).filter((line) => /^[-+](?![-+]{2} )/.test(line));

const componentPaths = COMPONENT_FOLDERS.split(' ').flatMap((folder) =>
  ['app', 'src'].map((root) => `:(glob)${root}/**/${folder}/**/*.php`),
);

function addedComponents(commit) {
  const inFolders = lines(show(commit, '--name-only', '--', ...componentPaths));
  return lines(show(commit, '--name-only', '--diff-filter=A'))
    .filter((file) => inFolders.includes(file))
    .filter((file) => /^(final |readonly )*class /m.test(git('show', `${commit}:${file}`)));
}

/** Lines that only move, or only change their spacing or quotes, cancel out. */
function changesRule(commit) {
  const edited = editedLines(commit, ...CODE).filter((line) => new RegExp(RULE).test(line));
  const side = (sign) =>
    edited
      .filter((line) => line.startsWith(sign))
      .map((line) => [...line.slice(1).replace(/\W/g, '')].sort().join(''))
      .sort()
      .join();
  return side('-') !== side('+');
}

function editsOnlyBodies(commit) {
  const files = lines(show(commit, '--name-status', '--', '*.php', 'config'));
  const isInBody = (line) => /^.(?: {8}|\s*$|use )/.test(line) && !DOCUMENTED.test(line);
  return (
    files.every((line) => /^M\t(?:app|src|tests|resources)\//.test(line)) &&
    editedLines(commit, ...CODE).every(isInBody)
  );
}

const inferredIn = (changes) =>
  changes.filter(({ before, after, kind, fields }) => {
    const isOfAccess = kind === 'changed' && fields.every(({ field }) => field === 'endpoints');
    return (before?.inferred || after?.inferred) && !isOfAccess;
  });

const KINDS = {
  'adds a component': {
    candidates: () => log('--diff-filter=A', '--', ...componentPaths),
    applies: (commit) => addedComponents(commit).length > 0,
    isRight: (changes, commit) =>
      addedComponents(commit).every((file) => changes.some((change) => change.file === file)),
  },
  'changes a rule': {
    candidates: () => log('--max-count=150', `-G${RULE}`, '--', ...CODE),
    applies: changesRule,
    isRight: (changes) =>
      inferredIn(changes).some(({ before, after, fields }) =>
        before && after
          ? fields.some(({ field }) => field === 'validates')
          : (before ?? after).validates,
      ),
  },
  'edits only bodies': {
    candidates: () => log('--', ...CODE),
    applies: editsOnlyBodies,
    isRight: (changes) => inferredIn(changes).length === 0,
  },
};

function* chosen({ candidates, applies }) {
  let seen = 0;
  for (const commit of candidates()) {
    const size = lines(show(commit, '--name-only', '--', ...CODE)).length;
    if (size > MAX_FILES || !applies(commit)) continue;
    if (++seen > Number(skip)) yield commit;
    if (seen === Number(skip) + Number(count)) return;
  }
}

for (const [name, kind] of Object.entries(KINDS)) {
  if (!name.includes(word)) continue;
  const results = [...chosen(kind)].map((commit) => {
    const args = [CLI, 'diff', '--base', `${commit}^`, '--head', commit, '--format', 'json'];
    const run = spawnSync(process.execPath, args, { cwd: clone, maxBuffer: Infinity });
    const isRight = run.status === 0 && kind.isRight(JSON.parse(run.stdout).changes, commit);
    const failure = run.status === 0 ? '' : ` (exit ${run.status})`;
    if (!isRight) console.log(`  ${git('log', '-1', '--format=%h %s', commit).trim()}${failure}`);
    return isRight;
  });
  console.log(`${name}: ${results.filter(Boolean).length} of ${results.length}`);
}
