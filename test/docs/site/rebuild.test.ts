import { chmodSync, existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { php, TestProject } from '../../support/project.js';
import { filesIn, generateSite } from './support.js';

const MANIFEST = 'docs/site/signal-gate-files.txt';
const SOURCES = { 'src/Loan.php': php('class Loan {}'), 'src/Fine.php': php('class Fine {}') };

const check = (project) => project.run(['generate', '--format', 'html', '--check']);

test('the same project gives the same bytes anywhere, with any line ends', () => {
  const first = TestProject.fromFixture('site');
  const second = TestProject.fromFixture('site');
  for (const [file, text] of Object.entries(filesIn(second.folder))) {
    second.write({ [file]: text.replaceAll('\n', '\r\n') });
  }
  expect(generateSite(second, '--no-cache').files).toEqual(generateSite(first).files);
});

test('--check passes until the code changes', () => {
  const project = new TestProject(SOURCES);
  generateSite(project);
  expect(check(project).status).toBe(0);
  project.write({ 'src/Loan.php': php('/** New. */ class Loan {}') });
  expect(check(project)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('class-app-loan.html'),
  });
});

test('a rebuild removes the pages and images that it wrote, and nothing else', () => {
  const project = new TestProject({
    ...SOURCES,
    'src/Card.php': php('class Card {}'),
    'logo.png': Buffer.from([0x89, 0x50, 0x4e, 0x47]),
    'signal.json': '{"site": {"logo": "logo.png"}}',
  });
  const before = generateSite(project).files;
  expect(Object.keys(before).join()).toMatch(/image-\w+\.png/);
  const theirs = {
    'guide.html': 'A guide',
    'site/notes.html': 'Notes',
    'site/image-0123456789ab.png': 'An image',
    'site/class-app-card.html': 'Written over a generated page',
    'site/copy.html': before['index.html'],
    'copy.html': before['index.html'],
  };
  for (const [file, text] of Object.entries(theirs)) project.write({ [`docs/${file}`]: text });
  const listed = [
    'guide.html',
    'copy.html',
    'site/../copy.html',
    'site/notes.html',
    'site/image-0123456789ab.png',
    '../src/Loan.php',
    project.path('logo.png'),
  ];
  project.write({
    [MANIFEST]: project.read(MANIFEST) + listed.join('\n'),
    'src/Fine.php': null,
    'src/Card.php': null,
    'signal.json': null,
  });

  const { files } = generateSite(project);
  const fresh = generateSite(new TestProject({ 'src/Loan.php': SOURCES['src/Loan.php'] })).files;
  expect(files).toEqual({ ...fresh, ...theirs });
  expect(['src/Loan.php', 'logo.png'].every((file) => existsSync(project.path(file)))).toBe(true);
});

test.each(['index.html', 'site/site.css', 'site/signal-gate-files.txt', 'site'])(
  "refuses to replace the user's %s, and writes nothing",
  (file) => {
    const project = new TestProject({ ...SOURCES, [`docs/${file}`]: 'Mine' });
    const { status, stderr } = project.run(['generate', '--format', 'html,markdown']);
    expect(stderr).toContain(`The site would replace ${file} in the output folder`);
    expect(status).toBe(2);
    expect(filesIn(project.path('docs'))).toEqual({ [file]: 'Mine' });
  },
);

test('the manifest gives no right to a file, and its loss takes none away', () => {
  const project = new TestProject(SOURCES);
  const { files } = generateSite(project);
  project.write({ [MANIFEST]: null });
  expect(generateSite(project).files).toEqual(files);
  project.write({ 'docs/index.html': 'Mine' });
  expect(project.run(['generate', '--format', 'html']).status).toBe(2);
  expect(project.read('docs/index.html')).toBe('Mine');
});

// Elsewhere, the system's launcher stands between the tool and the program.
describe.runIf(process.platform === 'linux')('--open', () => {
  function openWith(script) {
    const project = new TestProject({
      ...SOURCES,
      ...(script && { browser: `#!/bin/sh\n${script}\n` }),
    });
    if (script) chmodSync(project.path('browser'), 0o755);
    const result = project.run(['generate', '--open'], {
      env: { BROWSER: project.path('browser') },
    });
    return { project, url: pathToFileURL(project.path('docs/index.html')).href, ...result };
  }

  test('adds the site to the formats and hands it to the browser', () => {
    const { project, url, status, stderr } = openWith('printf %s "$1" > opened');
    expect(status).toBe(0);
    expect(stderr).not.toContain('No browser');
    expect(project.read('opened')).toBe(url);
    expect(project.read('docs/index.html')).toContain('<h1>App</h1>');
  });

  test.each([
    ['is missing', undefined],
    ['fails', 'exit 3'],
  ])('says what to open if the browser %s', (_, script) => {
    const { url, status, stderr } = openWith(script);
    expect(stderr).toContain(`No browser could be started. Open ${url} in one`);
    expect(status).toBe(0);
  });
});
