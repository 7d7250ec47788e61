import { CODE, fill, findSpans, maskCode, replaceRanges } from "@podstage/markdown";
import { once } from "@podstage/model";
import misspellings from "../../data/misspellings.json" with { type: "json" };
import { locationIn } from "../reading/prose.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

/** A word that is no part of a name, a path or a longer word. */
const WORD = /(?<![\p{L}\d$_@./\\'’-])[A-Za-z][a-z]{2,}(?![\p{L}\d$_/\\'’(-]|\.\w)/gu;
const START = String.raw`(?<![\w$@./'’-])`;
const SPACE = String.raw`(?: +|[ \t]*\n[ \t]*)`;
const END = String.raw`(?![\w$'’(-]|\.\w)`;

const TYPOS: readonly [pattern: RegExp, fix: (found: string) => string][] = [
  [
    new RegExp(
      `${START}([Tt]he|[Aa]n|to|of|in|is|be|and|for|with|if|or|are|will|from|by|on|as|this|when|can|not|a)${SPACE}\\1${END}`,
      "gi",
    ),
    (found) => found.split(/\s/, 1)[0] ?? "",
  ],
  // A letter's name, as in "a and b" or "a is", is no article. Nor is any word left that starts with the sound of y or w.
  [
    new RegExp(
      `(?:(?<=[a-z,] )a|(?<=^|[.!?] )A)${SPACE}(?!(?:and|are|or|is|in|if|of|on|as|at|into|over|onto|also|against|after|equals?|instead|ends?|exists?|occurs|appears|only|always)\\b|eu|ew|on[ce])(?:[aeio]|un[^ia]|u[lmnp][^aeiou])[a-z]+${END}`,
      "gm",
    ),
    (found) => found.replace(/^./, "$&n"),
  ],
  // Only words that are read as words count, which abbreviations such as "an npm" or "an sql" are not.
  [
    new RegExp(
      `${START}[Aa]n${SPACE}(?!(?:and|for|to|with|not|but|by)\\b)(?:[bcdgjkpqtvwyz][a-z]|[flmnrs][aeiou]|f[lr]|s[cmtw][aeiour])[a-z]+${END}`,
      "g",
    ),
    (found) => found.replace(/^(.)n/, "$1"),
  ],
  [
    /(?<=\b(?:returns?|of|to|with|from|into|in|by|on|at|has|have) )it's(?= [a-z])|\bit's(?= own\b)/g,
    () => "its",
  ],
];

const corrections = once(
  () =>
    new Map(
      Object.entries(misspellings).flatMap(([right, wrong]) =>
        wrong.split(" ").map((word) => [word, right] as const),
      ),
    ),
);

export const spelling: Rule = {
  id: "spelling",
  severity: "warning",
  summary: "A word is a known misspelling or is doubled, or a and an are mixed up.",
  *check({ prose }: Context): Iterable<Report> {
    for (const each of prose) {
      const text = wordsAlone(each.passage.text);
      const fixes = [
        ...misspeltIn(text),
        ...TYPOS.flatMap(([pattern, fix]) =>
          [...text.matchAll(pattern)].map((match) => ({
            index: match.index,
            from: match[0],
            to: fix(match[0]),
          })),
        ),
      ];
      for (const { index, from, to } of fixes) {
        const shown = (words: string): string => words.replace(/\s+/g, " ");
        yield {
          ...report(locationIn(each, index), `"${shown(from)}" should be "${shown(to)}".`, shown(from)),
          fix: { from, to },
        };
      }
    }
  },
};

function misspeltIn(text: string): { index: number; from: string; to: string }[] {
  return [...text.matchAll(WORD)].flatMap(({ 0: from, index }) => {
    const right = corrections().get(from.toLowerCase());
    // A capital inside a sentence marks a name.
    const isName = from !== from.toLowerCase() && /[a-z,] $/.test(text.slice(Math.max(0, index - 2), index));
    return right === undefined || isName
      ? []
      : {
          index,
          from,
          to: from === from.toLowerCase() ? right : right.charAt(0).toUpperCase() + right.slice(1),
        };
  });
}

/** The text with its code, its addresses and the targets of its links masked. */
function wordsAlone(markdown: string): string {
  const links = /\]\(|\]:|\{@|<[ai]/.test(markdown)
    ? findSpans(markdown).flatMap((span) =>
        span.kind === "nameLink" ? span : span.kind === "link" ? span.destination : [],
      )
    : [];
  const masked = maskCode(markdown);
  return replaceRanges(
    masked,
    links.sort((a, b) => a.start - b.start),
    ({ start, end }) => fill(masked.slice(start, end), CODE),
  ).replace(/\w+:\/\/\S+/g, (url) => fill(url, CODE));
}
