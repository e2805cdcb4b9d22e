import type { Checkout } from './checkout.js';
import type { Remote } from './remote.js';

/** The kinds of file that a check reads. Images and the like stay on the server. */
const READ_BY_CHECK = /\.(php|json|ya?ml|lock|md|xml)$/i;

/** In a sparse or partial checkout, fetches what a check of these commits reads, in one batch. */
export async function completeCommits(
  checkout: Checkout,
  remote: Remote,
  commits: string[],
): Promise<void> {
  if (!checkout.isPartial()) return;

  const trees = missingObjects(checkout, commits, '--filter=blob:none');
  if (trees.size > 0) await remote.fetchObjects([...trees]);

  const missing = missingObjects(checkout, commits);
  const wanted = new Set(commits.flatMap((commit) => blobsToRead(checkout, commit)));
  const blobs = [...wanted].filter((id) => missing.has(id));
  if (blobs.length > 0) await remote.fetchObjects(blobs);
}

function missingObjects(checkout: Checkout, commits: string[], ...options: string[]): Set<string> {
  const args = ['rev-list', '--objects', '--no-walk', '--missing=print', ...options, ...commits];
  return new Set(checkout.git.text(args).match(/(?<=^\?)\w+/gm));
}

function blobsToRead(checkout: Checkout, commit: string): string[] {
  return checkout.git
    .records(['ls-tree', '-r', '-z', commit])
    .filter((entry) => READ_BY_CHECK.test(entry))
    .flatMap((entry) => /(?<=^\d+ blob )\w+/.exec(entry) ?? []);
}
