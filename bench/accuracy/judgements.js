import { readJson } from './json.js';

const VERDICTS = ['deserved', 'undeclared-public-page', 'blocked-for-nothing'];

/**
 * Reads `{ "OWNER/NAME": { "COMMIT": { "verdict": …, "reason": … } } }`, in which a commit's id
 * may be shortened. Returns a function that gives the verdict on a blocked commit.
 */
export function readJudgements(file) {
  const judgements = readJson(file);
  for (const [repo, commits] of Object.entries(judgements)) {
    for (const [commit, judgement] of Object.entries(commits)) {
      if (/^[0-9a-f]{7,}$/.test(commit) && VERDICTS.includes(judgement?.verdict)) continue;
      throw new Error(
        `${file}: ${repo} ${commit} needs a commit id of 7 or more digits, ` +
          `and one of these as its \`verdict\`: ${VERDICTS.join(', ')}.`,
      );
    }
  }
  return (repo, commit) => {
    const entry = Object.entries(judgements[repo] ?? {}).find(([id]) => commit.startsWith(id));
    return entry?.[1].verdict ?? 'unjudged';
  };
}
