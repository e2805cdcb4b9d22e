import { closest, distance } from 'fastest-levenshtein';

/** The candidate that a word was probably meant to be. */
export function likelyMeant(word: string, candidates: readonly string[]): string | undefined {
  if (candidates.length === 0) return undefined;
  const lowerCase = candidates.map((candidate) => candidate.toLowerCase());
  const nearest = closest(word.toLowerCase(), lowerCase);
  const tolerance = Math.max(2, Math.floor(word.length / 4));
  return distance(word.toLowerCase(), nearest) <= tolerance
    ? candidates[lowerCase.indexOf(nearest)]
    : undefined;
}

/** A sentence that names the likely word, or else all of them. */
export function suggestChoice(word: string, candidates: readonly string[]): string {
  const meant = likelyMeant(word, candidates);
  return meant ? `Did you mean \`${meant}\`?` : `Use one of: ${candidates.join(', ')}.`;
}

/** `1 file`, `2 files`. */
export function plural(total: number, noun: string, many = `${noun}s`): string {
  return `${total} ${total === 1 ? noun : many}`;
}
