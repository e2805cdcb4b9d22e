import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT, TestProject } from '../support/project.js';

const PAGE = join(ROOT, 'docs/first-week.md');
const STEP = /^```(?:console|diff title="(.+)")\n([^]*?)^```/gm;

function applyDiff(project, file, diff) {
  const without = (sign) =>
    diff
      .split('\n')
      .filter((line) => !line.startsWith(sign))
      .map((line) => line.slice(1))
      .join('\n');
  const content = project.read(file);
  expect(content).toContain(without('+'));
  project.write({ [file]: content.replace(without('+'), () => without('-')) });
}

function outputOf(project, command) {
  const [program, ...args] = command.split(' ');
  if (program === 'git') return project.git(...args);
  const { stdout, stderr } = project.run(args, { env: { COLUMNS: '100', FORCE_COLOR: '0' } });
  return stderr + stdout;
}

// After a change of wording, `vitest run -u` writes the new output into the page.
it('shows what each of its commands prints', { timeout: 120_000 }, async () => {
  const project = new TestProject();
  cpSync(join(ROOT, 'examples/laravel/base'), project.folder, { recursive: true });
  project.commit();

  const replayed = readFileSync(PAGE, 'utf8').replace(STEP, (block, file, body) => {
    if (file) {
      applyDiff(project, file, body);
      return block;
    }
    const commands = [...body.matchAll(/^\$ (.+)$/gm)].map(([, command]) => command);
    const transcript = commands.map((command) => `$ ${command}\n${outputOf(project, command)}`);
    return `\`\`\`console\n${transcript.join('')}\`\`\``;
  });

  // The story must hold too, whatever the wording.
  const verdicts = replayed.match(/^(Passed|Failed)\b/gm);
  expect(verdicts).toEqual(['Passed', 'Failed', 'Passed', 'Failed', 'Passed']);
  await expect(replayed).toMatchFileSnapshot(PAGE);
});
