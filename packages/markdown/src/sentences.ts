const ABBREVIATION = String.raw`[eE]\.g|[iI]\.e|[vV]s|[cC]f|bzw|ggf|vgl|inkl|ca|Nr|Abb|p\. ?ex|p\. ?ej|напр|см`;
/** A letter of an abbreviation that has a space in it, such as "z. B." */
const SPACED = String.raw`(?<=(?<![\p{L}\d])\p{Ll})\.(?= \p{L}{1,2}\.)|(?<=\p{L}\. \p{L})\.`;
/** The stops of other scripts mean nothing else, and need no space after them. */
const STOP = new RegExp(
  String.raw`(?<!(?<![\p{L}\d_])(?:${ABBREVIATION}))(?!${SPACED})[.!?](?!\S)|[。！？।؟۔։።]`,
  "gu",
);
/** A stop after an initial, or before a word in lower case. */
const UNSURE = /(?<=(?<![\p{L}\d_])\p{Lu})[.!?]|[.!?]\s+\p{Ll}/uy;

/** The offset after each stop that ends no abbreviation. The next sentence may start in lower case, as a function's name does. */
export function sentenceEnds(text: string): number[] {
  const ends: number[] = [];
  // `matchAll` would copy this large pattern for each text.
  while (STOP.test(text)) ends.push(STOP.lastIndex);
  return ends;
}

/** Where the first sentence surely ends, if it does. A summary is better too long than cut short. */
export function firstSentenceEnd(text: string): number | undefined {
  return sentenceEnds(text).find((end) => {
    UNSURE.lastIndex = end - 1;
    return !UNSURE.test(text);
  });
}
