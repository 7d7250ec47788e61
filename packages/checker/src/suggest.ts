import { distance } from "fastest-levenshtein";

/** The candidate that a word is most likely a typo for. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.toLowerCase();
  let best: string | undefined;
  let least = Math.min(3, Math.floor(word.length / 3)) + 1;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) >= least) continue;
    const lower = candidate.toLowerCase();
    const cost = isSwap(wanted, lower) ? 1 : distance(wanted, lower);
    if (cost < least) [best, least] = [candidate, cost];
  }
  return best;
}

/** A sentence to add to a message, with a space before it, or nothing. */
export function didYouMean(word: string, candidates: Iterable<string>, prefix = ""): string {
  const match = nearest(word, candidates);
  return match === undefined ? "" : ` Did you mean \`${prefix}${match}\`?`;
}

/** Two neighbouring letters in the wrong order are one typo, though two edits. */
function isSwap(a: string, b: string): boolean {
  const at = [...a].findIndex((letter, index) => letter !== b[index]);
  return at !== -1 && a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2) === b;
}
