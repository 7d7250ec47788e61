// From weighed signs to a decision. docs/sync.md lists the signs.

/** What speaks for two things being one. Signs against count below zero. */
export interface Evidence {
  /** From its type and its parameters, which unrelated things share by chance. */
  shape: number;
  /** From its place among its neighbours. */
  position: number;
  /** From its comment, name, body and members, and from what else was renamed. */
  meaning: number;
  /** Whether any sign speaks against it, however many speak for it. */
  isOpposed: boolean;
}

export interface Candidate<T> extends Evidence {
  before: T;
  after: T;
}

export interface Match<T> extends Candidate<T> {
  isGuess: boolean;
}

const SURE = 5;
const GUESS = 2;
/** How far a match has to be ahead of each rival. */
const LEAD = 1;

export function weightOf({ shape, position, meaning }: Evidence): number {
  return shape + position + meaning;
}

export function isSure(evidence: Evidence): boolean {
  return weightOf(evidence) >= SURE && evidence.meaning >= 2;
}

/**
 * Pairs off the candidates that stand clear of their rivals, the strongest first.
 * @param mayTie - Whether either of two equal rivals would be right, as when a member is now in two classes.
 */
export function decide<T>(
  candidates: readonly Candidate<T>[],
  mayTie: (best: Candidate<T>, rival: Candidate<T>) => boolean = () => false,
): Match<T>[] {
  const ranked = candidates
    .filter((each) => weightOf(each) >= GUESS - LEAD)
    .sort((a, b) => weightOf(b) - weightOf(a));
  const involving = new Map<T, Candidate<T>[]>();
  for (const candidate of ranked) {
    for (const item of [candidate.before, candidate.after])
      involving.get(item)?.push(candidate) ?? involving.set(item, [candidate]);
  }
  const [matched, matches] = [new Set<T>(), [] as Match<T>[]];
  const isOpen = ({ before, after }: Candidate<T>): boolean => !matched.has(before) && !matched.has(after);
  for (const best of ranked) {
    const isGuess = !isSure(best);
    if (!isOpen(best) || weightOf(best) < GUESS || (isGuess && !isWorthGuessing(best))) continue;
    const isRival = (other: Candidate<T>): boolean =>
      other !== best &&
      isOpen(other) &&
      weightOf(best) - weightOf(other) < LEAD &&
      (isGuess || !mayTie(best, other));
    if ([best.before, best.after].some((item) => involving.get(item)?.some(isRival))) continue;
    matched.add(best.before).add(best.after);
    matches.push({ ...best, isGuess });
  }
  // A position may pair two lists off, but does not choose between two subjects that fit.
  const fitsAsWell = (match: Match<T>, other: Candidate<T>): boolean =>
    !other.isOpposed &&
    !(matched.has(other.before) && matched.has(other.after)) &&
    weightOf({ ...match, position: 0 }) - weightOf({ ...other, position: 0 }) < LEAD;
  return matches.filter(
    (match) =>
      !match.isGuess ||
      ![match.before, match.after].some((item) =>
        involving.get(item)?.some((other) => fitsAsWell(match, other)),
      ),
  );
}

/** Nothing may speak against a guess, and it needs all but the same shape, or else a strong sign such as the same name. */
function isWorthGuessing({ shape, position, meaning, isOpposed }: Evidence): boolean {
  return !isOpposed && (meaning >= 4 || shape + position >= 1.7);
}

/** The likeliest few of what `before` may have become. */
export function shortlist<T>(candidates: readonly Candidate<T>[], before: T): T[] {
  return candidates
    .filter((each) => each.before === before && (weightOf(each) >= 1 || each.shape + each.position >= 2))
    .sort((a, b) => weightOf(b) - weightOf(a))
    .slice(0, 3)
    .map(({ after }) => after);
}
