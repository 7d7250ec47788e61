import { anyOf } from "@podstage/markdown";
import { parameterLists } from "../reading/parameters.ts";
import { ORDINAL, ordinalOf, PARAMETER, phrase, readOrdinal } from "../reading/phrases.ts";
import type { Sentence } from "../reading/sentences.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

/** "the optional second" */
const PLACE = String.raw`\bthe (?:(?:optional|required) )?(?<place>${ORDINAL})(?: (?:optional|required))?`;
const BARE_NAME = String.raw`(?<=the (?:optional )?|is )(?<word>[\w$]+)`;
const NAME = String.raw`(?:(?:the|an?|called|named) )?(?:optional )?(?:'(?<name>[\w$]+)'|${BARE_NAME})`;
const IS = String.raw`(?: (?:is|must be) |(?<=${PARAMETER})(?:\s*[,(:]\s*| )(?='))`;
const CLAUSE = String.raw`(?:^\s*|[,;] (?:and )?|\bpass )`;
/** Not "the second argument of" something else. */
const ITS_OWN = String.raw`(?! (?:of|to|in|for|passed|given)\b)(?=(?<after>\s*(?:if|when|unless)\b)?)`;
const CLAIMS = [
  `${PLACE}(?: (?:${PARAMETER}|one))?${IS}${NAME}(?<after>.*)`, // The second argument is `b`.
  String.raw`${CLAUSE}${NAME}(?: ${PARAMETER})? (?:is|as|comes as) ${PLACE} ${PARAMETER}\b${ITS_OWN}`,
].map((pattern) => phrase(`(?=${pattern})`, "gi"));

/** Without backticks, these and single letters are more likely to describe a parameter than to name one. */
const ORDINARY_WORDS =
  `an value function object array string number key index item element data list input source name
  text result other option options same`.split(/\s+/);
const NEXT_PHRASE = "to|of|you|that|which|used|between|on|at|by|and|with|is|can|may|must|sets|gives";
/** After a name, this shows that the name is all of the phrase: not "`b`'s length" or "the separator count". */
const PHRASE_END = phrase(String.raw`^\s*(?:[.,;:()!—–-]|$|(?:${NEXT_PHRASE})\b)`);

/** A claim that holds only sometimes, or that held once. */
const CONDITION = anyOf(
  [/^\s*to\b|\b(?:or|if|when|unless)\b/, /\b(?:previously|formerly|used to|before|until|version)\b/],
  "i",
);
const CONDITION_NEXT = /^[\s,(]*(?:if|when|unless|or)\b/i;
const NAMES_PARAMETERS = new RegExp(String.raw`\b${PARAMETER}s?\b`, "i");

export const wrongPosition: Rule = {
  id: "wrong-position",
  severity: "error",
  summary: "Prose puts a parameter in a position where the signature has another.",
  *check({ sentences }: Context): Iterable<Report> {
    for (const sentence of sentences) {
      const { text, nearCallback, prose } = sentence;
      if (nearCallback || !NAMES_PARAMETERS.test(prose.passage.text)) continue;
      for (const { groups = {}, index } of CLAIMS.flatMap((claim) => [...text.matchAll(claim)])) {
        const { place = "", word, name = word ?? "", after = "" } = groups;
        const isName =
          (word === undefined || (word.length > 1 && !ORDINARY_WORDS.includes(word.toLowerCase()))) &&
          PHRASE_END.test(after);
        if (isName && !CONDITION.test(text.slice(0, index)) && !CONDITION_NEXT.test(after))
          yield* judge(sentence, name, place, index);
      }
    }
  },
};

function judge(
  { fresh, label, location, text }: Sentence,
  name: string,
  place: string,
  index: number,
): Report[] {
  const lists = parameterLists(fresh);
  const real = lists
    .map((list) => list.findIndex((field) => field.name === name))
    .find((position) => position !== -1);
  const holds = lists.some((list) => list[readOrdinal(place, list.length)]?.name === name);
  if (holds || real === undefined || lists.flat().some(({ rest }) => rest)) return [];
  const message = `\`${name}\` is the ${ordinalOf(real)} parameter of \`${label}\`, not the ${place.toLowerCase()}. Correct the prose.`;
  return [report(location(index + Math.max(0, text.slice(index).search(/\w|`/))), message, name)];
}
