import { expect, it } from 'vitest';
import { MAX_ITEMS_AT_ONCE } from '../../src/model/batches.js';
import { php, TestProject } from '../support/project.js';

const POLICY = `extends: []
rules: { dependencies-match: error, throws-match: error, unreadable-source: error }
custom:
  by-namespace:
    select: { namespace: App }
    forbid: { dependency: { name: Mailer }, inherited: true }
  by-type:
    select: { type: service, kind: method }
    forbid: { dependency: { name: Mailer } }
`;

const service = (name, members = '', parent = '') =>
  php(`#[S\\Service('')] class ${name} ${parent} {
    ${members}
    #[S\\Emits('saved')] function save() {}
  }`);

/** The first and the last in the order of files, so that they are in different batches. */
const FAULTY = {
  'src/A.php': service('A', 'function __construct(Mailer $mailer) {}', 'extends Z'),
  'src/B.php': service('B', '', 'extends Z'),
  'src/Y.php': service('Y', 'function broken() { if }'),
  'src/Z.php': service(
    'Z',
    "#[S\\Emits('sent')] function send() { new Mailer; throw new \\DomainException; }",
  ),
};

function findingsAmong(otherClasses) {
  const others = Array.from({ length: otherClasses }, (_, number) => [
    `src/Many${number}.php`,
    service(`Many${number}`),
  ]);
  const files = { ...FAULTY, ...Object.fromEntries(others), 'signal.policy.yml': POLICY };
  return new TestProject(files).json('check').findings;
}

it('finds in batches what it finds in a small project', () => {
  const expected = findingsAmong(0);
  expect(new Set(expected.map(({ rule }) => rule))).toEqual(
    new Set(['by-namespace', 'by-type', 'dependencies-match', 'throws-match', 'unreadable-source']),
  );
  expect(findingsAmong(MAX_ITEMS_AT_ONCE)).toEqual(expected);
});
