import { type Compare, compareNumbers, compareText } from "./compare.ts";

/** Which parts of a string are numbers. */
export type SortType = "number" | "num" | "left" | "right" | "alpha" | "letter";

/** How each type compares the left and the right part. A type with one comparison does not cut. */
const COMPARISONS: Record<SortType, [left: Compare, right?: Compare]> = {
  number: [compareNumbers, compareNumbers],
  num: [compareNumbers, compareNumbers],
  left: [compareNumbers, compareText],
  right: [compareText, compareNumbers],
  alpha: [compareText],
  letter: [compareText],
};

/**
 * Compares two strings by the parts on either side of a separator.
 * @param a - One string.
 * @param b - The other string.
 * @param type - Which parts are numbers.
 * @param separator - Where to cut.
 * @returns The order of `a` and `b`.
 */
export function split_sort(a: string, b: string, type: SortType, separator?: string | RegExp): -1 | 0 | 1 {
  if (!Object.hasOwn(COMPARISONS, type)) {
    const known = Object.keys(COMPARISONS).join(", ");
    throw new RangeError(`Unknown sort type "${type}". Use one of: ${known}.`);
  }
  const [compareLeft, compareRight] = COMPARISONS[type];
  if (!compareRight) return compareLeft(a, b);
  if (!separator) throw new TypeError(`The sort type "${type}" needs a separator.`);

  const [aLeft, aRight] = cut(a, separator);
  const [bLeft, bRight] = cut(b, separator);
  return compareLeft(aLeft, bLeft) || compareRight(aRight, bRight);
}

/** The text before and after the first match. With no match, the right part is empty. */
function cut(text: string, separator: string | RegExp): [left: string, right: string] {
  if (typeof separator === "string") {
    const index = text.indexOf(separator);
    return index === -1 ? [text, ""] : [text.slice(0, index), text.slice(index + separator.length)];
  }
  // With `g` or `y`, a match would start where the one before it ended.
  const match = new RegExp(separator, separator.flags.replace(/[gy]/g, "")).exec(text);
  return match ? [text.slice(0, match.index), text.slice(match.index + match[0].length)] : [text, ""];
}
