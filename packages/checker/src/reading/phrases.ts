const CARDINALS = "no one two three four five six seven eight nine ten".split(" ");
const ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth".split(" ");

/** Patterns for numbers in words and in figures. */
export const CARDINAL = `(?:${CARDINALS.join("|")}|zero|a\\s+single|\\d\\d?)`;
export const ORDINAL = `(?:${ORDINALS.join("|")}|last|final|\\d(?:st|nd|rd|th))`;

export const PARAMETER = "(?:parameter|argument|param|arg)";

export function readCardinal(word: string): number {
  const lower = word.toLowerCase();
  if (lower.endsWith("single")) return 1;
  if (lower === "both") return 2;
  return /^\d/.test(lower) ? Number(lower) : Math.max(0, CARDINALS.indexOf(lower));
}

/** The index that an ordinal means in a list of this length. */
export function readOrdinal(word: string, length: number): number {
  const lower = word.toLowerCase();
  if (lower === "last" || lower === "final") return length - 1;
  return /^\d/.test(lower) ? Number.parseInt(lower, 10) - 1 : ORDINALS.indexOf(lower);
}

export function ordinalOf(index: number): string {
  return ORDINALS[index] ?? `${index + 1}th`;
}

/** A pattern for prose, in which each space stands for any white space and each `'` for a backtick. */
export function phrase(source: string, flags = "i"): RegExp {
  return new RegExp(source.replaceAll(" ", String.raw`\s+`).replaceAll("'", "`"), flags);
}
