import type { Repository } from './repository.js';

const REMOTE =
  /^(?:(?:https?|ssh|git):\/\/)?(?:[^@/]+@)?([\w.-]+\.[a-z]+)(?::\d+(?=\/))?[:/](.+?)(?:\.git)?\/?$/i;

/**
 * Where the origin shows a line of the project's code, with `{file}` and `{line}` to fill in. It
 * names the default branch and not a commit, so that the pages do not change with every commit.
 */
export function sourceUrlOf(repository: Repository, folder: string): string | undefined {
  const remote = repository.git.tryText(['config', '--get', 'remote.origin.url']) ?? '';
  const [, host, path] = REMOTE.exec(remote) ?? [];
  if (!host || !path) return undefined;
  const file = [...folder.split('/').filter(Boolean).map(encodeURIComponent), '{file}'].join('/');
  if (host === 'bitbucket.org') return `https://${host}/${path}/src/HEAD/${file}#lines-{line}`;
  const view = host.includes('gitlab') ? '-/blob' : 'blob';
  return `https://${host}/${path}/${view}/HEAD/${file}#L{line}`;
}
