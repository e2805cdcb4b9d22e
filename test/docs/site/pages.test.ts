import { describe, expect, test } from 'vitest';
import { php, TestProject } from '../../support/project.js';
import { brokenLinks, generateSite, linksIn, mainOf, textOf } from './support.js';

let generated;

/** The fixture's site, which is generated once. */
function library() {
  return (generated ??= generateSite(TestProject.fromFixture('site'))).files;
}

const page = (name) => mainOf(library()[`site/${name}.html`]);

describe('the page of a class', () => {
  test.each([
    ['its attributes', "#[Service('The <i>front</i> desk', tags: ['loans'])]"],
    ['a signature', 'public function lend(string $isbn, int $days = 28): array'],
    ['a constant', 'public const MAX_LOANS = 5'],
    ['a parameter', 'Parameters non-empty-string $isbn Without hyphens, and without spaces'],
    ['what is returned', 'Returns list<BookLent> What happened'],
    ['what is thrown', 'Throws DomainException At five open loans'],
    ['what is emitted', 'Emits BookLent After the copy is marked'],
    ['a deprecation', 'Deprecated since 2.1Use lend().'],
    ['a dependency', 'LoanStore DependsOn constructor Keeps the loans'],
    ['who needs it', 'Needed by LoanController'],
  ])('shows %s', (_, text) => {
    expect(textOf(page('class-library-loans-loandesk'))).toContain(text);
  });

  test('renders the docblock as Markdown, with highlighted code and linked references', () => {
    const desk = page('class-library-loans-loandesk');
    expect(desk).toContain('Decides who may <strong>borrow</strong>.');
    expect(desk).toContain('<span class="hljs-keyword">new</span>');
    expect(desk).toContain('See <a href="class-library-loans-loanstore.html#method-save">');
    expect(desk).toContain('Use <a href="class-library-loans-loandesk.html#method-lend">');
  });

  test('leaves out private members', () => {
    expect(page('class-library-loans-loandesk')).not.toMatch(/unlisted|PASSPHRASE/);
    expect(library()['site/search-index.js']).not.toMatch(/unlisted|PASSPHRASE/i);
  });

  test('inherits descriptions, and names what it inherits and who inherits from it', () => {
    const ledger = textOf(page('class-library-loans-paperledger'));
    expect(ledger).toContain('Keeps a loan until it is returned. Implements LoanStore::save');
    expect(ledger).toContain('Inherited From LoanStore count()');
    expect(textOf(page('class-library-loans-loanstore'))).toContain('Implemented by PaperLedger');
    expect(textOf(page('class-library-loans-shelf'))).toContain("case Reserved = 'reserved'");
  });
});

describe('the page of a namespace', () => {
  test('starts with its README, whose links lead into the site', () => {
    const loans = page('namespace-library-loans');
    expect(textOf(loans)).toMatch(/^Library Loans A loan ties a copy to a member/);
    expect(loans).toContain('<h2 id="section-the-rules">The rules</h2>');
    expect(loans).toContain('<a href="class-library-loans-loandesk.html">The desk</a>');
    expect(loans).toContain('<td class="align-right">14</td>');
    expect(loans).toContain('<span class="hljs-variable">$desk</span>');
    expect(loans).toMatch(/<img src="image-\w+\.svg" alt="The shelf">/);
    expect(linksIn(library()['index.html'])).toContain(
      'site/namespace-library-loans.html#section-the-rules',
    );
  });

  test('lists its classes and functions', () => {
    const text = textOf(page('namespace-library-loans'));
    expect(text).toContain('LoanDesk The <i>front</i> desk');
    expect(text).toContain('function fineFor(int $days): int The fine in cents.');
  });
});

test('the endpoint table gives each access level and guard', () => {
  const text = textOf(page('endpoints'));
  expect(text).toContain('GET /loans open LoanController::index');
  expect(text).toContain('POST /loans/{isbn}/renewals authorized loans.renew #[Authorize]');
});

test('every link within the site leads somewhere', () => {
  expect(brokenLinks(library())).toEqual([]);
});

test("the project's HTML stays text, and nothing is loaded from elsewhere", () => {
  const pages = Object.entries(library()).filter(([path]) => /\.(html|svg)$/.test(path));
  for (const [path, markup] of pages) {
    expect(markup, path).not.toMatch(/<script>|<[bi]>|<Library>|<[^>]*onerror/);
    expect(markup, path).not.toMatch(/ src="(?:\w+:|\/)|href="(?:javascript:|file:|\/)/);
  }
  const loans = page('namespace-library-loans');
  expect(textOf(loans)).toContain('<script>window.injected = true</script>');
  expect(loans).toContain('<a href="https://badges.example.test/build.svg">a badge</a>');
});

test('classes whose names are alike, not ASCII, reserved or very long each get a page', () => {
  const names = [
    'Item',
    'ITEM',
    'index',
    'Café',
    'Cafè',
    '書籍',
    'Con',
    '_Hidden',
    'L'.repeat(300),
  ];
  const project = new TestProject({
    ...Object.fromEntries(
      names.map((name, index) => [`src/${index}.php`, `<?php class ${name} {}`]),
    ),
    'src/Twin.php': '<?php class Item {}',
    'src/A_B.php': php('class constructor { function toString() {} }', 'A_B'),
    'src/A/B.php': php('class __proto__ {}', 'A\\B'),
  });
  const { files } = generateSite(project);
  const pages = Object.keys(files).filter((path) => path.startsWith('site/class-'));
  expect(pages.map((path) => textOf(/<h1>.*<\/h1>/.exec(files[path])[0])).sort()).toEqual(
    [...names, 'Item', 'constructor', '__proto__'].sort(),
  );
  for (const path of pages) expect(path).toMatch(/^site\/[a-z][a-z0-9_-]{1,140}\.html$/);
  expect(brokenLinks(files)).toEqual([]);
});

describe('links to the source', () => {
  const SOURCES = { 'src/My Loan.php': php('class Loan {\nfunction renew() {} }') };
  const linksOf = ({ files }) => linksIn(mainOf(files['site/class-app-loan.html']));

  test('lead to the configured address, or else to the git remote', () => {
    const project = new TestProject();
    project.commit(SOURCES);
    project.git('remote', 'add', 'origin', 'git@github.com:town/library.git');
    const byRemote = generateSite(project);
    expect(linksOf(byRemote)).toContain(
      'https://github.com/town/library/blob/HEAD/src/My%20Loan.php#L5',
    );
    expect(Object.keys(byRemote.files).join()).not.toContain('source-');

    project.write({
      'signal.json': '{"site": {"sourceUrl": "https://git.example.test/{file}?at={line}"}}',
    });
    expect(linksOf(generateSite(project))).toContain(
      'https://git.example.test/src/My%20Loan.php?at=5',
    );
  });

  test('lead to pages of the site where there is neither, but only for the inputs', () => {
    const site = generateSite(
      new TestProject({
        ...SOURCES,
        'composer.json': '{"autoload": {"psr-4": {"App\\\\": "src"}}}',
        'src/README.md':
          '[Settings](../config/mail.php) ![Plan](plan.png) ![Settings](../config/mail.php)',
        'config/mail.php': "<?php return ['password' => 'not-for-the-site'];",
      }),
    );
    expect(linksOf(site)).toContain('source-src-my-loan.html#L5');
    expect(textOf(site.files['site/source-src-my-loan.html'])).toContain('function renew() {}');
    expect(Object.values(site.files).join()).not.toContain('not-for-the-site');
    expect(site.stderr).toContain('The site contains the source of 1 file');
    expect(site.stderr).toContain('src/README.md shows src/plan.png, which is not an image');
  });
});

test('a README in a legacy code page is shown, with a warning', () => {
  const project = TestProject.fromFixture('site');
  const { files, stderr } = generateSite(
    project.write({ 'src/README.md': Buffer.from('Café', 'latin1') }),
  );
  expect(files['index.html']).toContain('<p>Café</p>');
  expect(stderr.match(/^.*not valid UTF-8/gm)).toEqual([
    'warning: src/README.md is not valid UTF-8',
  ]);
});

test("the name is the configured one, or else Composer's", () => {
  expect(library()['index.html']).toContain('<title>Town &lt;Library&gt;</title>');
  const project = TestProject.fromFixture('site').write({ 'signal.json': null });
  expect(generateSite(project).files['index.html']).toContain('<title>town/library</title>');
});

test.each([
  [{ logo: 'art/none.png' }, '`site.logo` names art/none.png, which is not an image'],
  [{ logo: 'composer.json' }, '`site.logo` names composer.json, which is not an image'],
  [{ sourceUrl: 'https://git.example.test/library' }, 'must be a URL with {file} in it'],
  [{ sourceUrl: ' JavaScript:open("{file}")' }, 'must be a URL with {file} in it'],
])('refuses the setting %j', (site, message) => {
  const project = TestProject.fromFixture('site').write({
    'signal.json': JSON.stringify({ site }),
  });
  const { status, stderr } = project.run(['generate', '--format', 'html']);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});
