import { posix } from 'node:path';
import type { Revision } from '../../frameworks/revision.js';
import { searchAllFiles } from '../marked-uses/inspect.js';
import type { Rule, Violation } from '../rule.js';

export const unreadableSource: Rule<'unreadable-source'> = {
  id: 'unreadable-source',
  summary: 'Every changed file can be read.',
  readsOnlyChanges: true,
  inspect({ revision, files, comparison, markerRules }) {
    const { codebase } = revision;
    const concerned = new Set([...files, ...codebase.unreadable.keys()]);
    // That search parses most files anyway. What it meets beyond the inputs is not this rule's concern.
    if (!comparison) searchAllFiles(revision, markerRules);
    codebase.tryReading(files);
    // What is broken in the head but was not changed must be seen in the base too, to count as old.
    if (revision === comparison?.base) {
      for (const file of comparison.head.codebase.unreadable.keys()) {
        if (file.endsWith('.php') || codebase.isInput(file)) codebase.bodies(file);
      }
    }
    const faults = [...codebase.unreadable].filter(([file]) => comparison ?? concerned.has(file));
    const broken = faults.map(([file, { line, message }]): Violation => ({
      symbol: file,
      file,
      line,
      message: `The file cannot be read, so nothing in it is checked: ${message.replace(/\.$/, '')}.`,
      help: `Mend it. If it is not meant to be valid, ${howToExclude(file)}`,
      // Any edit to a broken file is one that could not be checked.
      variant: contentOf(file, revision),
    }));
    return [...broken, ...revision.skipped.flatMap((entry) => notEntered(entry, revision))];
  },
};

/** `exclude` comes from the base, so by itself it does not help the change that adds it. */
function howToExclude(file: string): string {
  const waiver = `{ rule: unreadable-source, symbol: '${file}', reason: why }`;
  return (
    'add it to `exclude` in `signal.json`. That applies once merged; ' +
    `until then add \`${waiver}\` to the policy's \`waivers\`.`
  );
}

function contentOf(file: string, { codebase }: Revision): string {
  if (!file.endsWith('.php'))
    return codebase.snapshot.read(file)?.toString().replaceAll('\r', '') ?? '';
  const { text, id } = codebase.content(file);
  return text || id;
}

function notEntered(entry: string, { codebase, skipped }: Revision): Violation[] {
  const { snapshot } = codebase;
  const place = { symbol: entry, file: entry, line: 1, variant: snapshot.contentId(entry) };
  const help = `If it needs no checking, ${howToExclude(entry)}`;
  if (snapshot.kindOf(entry) === 'submodule') {
    const message = 'This is a submodule, whose code is not checked.';
    return [{ ...place, message, help, ceiling: 'warning' }];
  }
  const target = snapshot.linkTarget(entry);
  const reached = snapshot.list(target);
  const isReadAnyway = (file: string) =>
    codebase.isInput(file) ||
    // The links in a folder of the inputs answer for themselves.
    (file !== target && skipped.includes(file)) ||
    (snapshot.isFile(file) && !/\.php$/i.test(file) && !/\.php$/i.test(entry));
  const isAsset = !['', '.php'].includes(posix.extname(entry)) && reached.length <= 1;
  if (isAsset || (reached.length > 0 && reached.every(isReadAnyway))) return [];
  const message = `This is a link to \`${target}\`, outside the inputs. Links are not followed.`;
  return [{ ...place, message, help: `Put the code itself here. ${help}` }];
}
