import { missingObjects, promisorRemote, READ_BY_CHECK } from '../../source/partial-clone.js';
import type { Checkout } from './checkout.js';
import type { Remote } from './remote.js';

/** In a sparse or partial checkout, fetches what a check of these commits reads, in one batch. */
export async function completeCommits(
  checkout: Checkout,
  remote: Remote,
  commits: string[],
): Promise<void> {
  if (promisorRemote(checkout.git) === undefined) return;

  const trees = missingObjects(checkout.git, commits, '--filter=blob:none');
  if (trees.size > 0) await remote.fetchObjects([...trees]);

  const missing = missingObjects(checkout.git, commits);
  const wanted = new Set(commits.flatMap((commit) => blobsToRead(checkout, commit)));
  const blobs = [...wanted].filter((id) => missing.has(id));
  if (blobs.length > 0) await remote.fetchObjects(blobs);
}

function blobsToRead(checkout: Checkout, commit: string): string[] {
  return checkout.git
    .records(['ls-tree', '-r', '-z', commit])
    .filter((entry) => READ_BY_CHECK.test(entry))
    .flatMap((entry) => /(?<=^\d+ blob )\w+/.exec(entry) ?? []);
}
