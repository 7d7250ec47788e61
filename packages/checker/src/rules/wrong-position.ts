import type { Context } from "../context.ts";
import { ORDINAL, ordinalOf, PARAMETER, readOrdinal } from "../reading/numbers.ts";
import { parameterLists } from "../reading/parameters.ts";
import type { Sentence } from "../reading/sentences.ts";
import type { Report } from "../report.ts";
import { report } from "../report.ts";
import type { Rule } from "../rule.ts";

const PLACE = String.raw`\bthe\s+(?:(?:optional|required)\s+)?(?<place>${ORDINAL})(?:\s+(?:optional|required))?`;
const NAME = String.raw`(?:(?:the|an?|called|named)\s+)?(?:optional\s+)?(?:\x60(?<name>[\w$]+)\x60|(?<=the\s+(?:optional\s+)?|is\s+)(?<word>[\w$]+))`;
const ITS_OWN = String.raw`(?!\s+(?:of|to|in|for|passed|given)\b)`;
const CLAIMS = [
  String.raw`${PLACE}(?:\s+(?:${PARAMETER}|one))?(?:\s+(?:is|must\s+be)\s+|(?<=${PARAMETER})(?:\s*[,(:]\s*|\s+)(?=\x60))${NAME}(?<after>.*)`,
  String.raw`(?:^\s*|[,;]\s+(?:and\s+)?|\bpass\s+)${NAME}(?:\s+${PARAMETER})?\s+(?:is|as|comes\s+as)\s+${PLACE}\s+${PARAMETER}\b${ITS_OWN}(?=(?<after>\s*(?:if|when|unless)\b)?)`,
].map((pattern) => new RegExp(`(?=${pattern})`, "gi"));

/** Without backticks, these are more likely to describe a parameter than to name one. */
const ORDINARY =
  /^(?:.|an|value|function|object|array|string|number|key|index|item|element|data|list|input|source|name|text|result|other|options?|same)$/i;
/** After a name, this shows that the name is all of the phrase: not "`b`'s length" or "the separator count". */
const PHRASE_END =
  /^\s*(?:[.,;:()!—–-]|$|(?:to|of|you|that|which|used|between|on|at|by|and|with|is|can|may|must|sets|gives)\b)/i;

/** A claim that holds only sometimes, or that held once. */
const CONDITION = /^\s*to\b|\b(?:or|if|when|unless|previously|formerly|used to|before|until|version)\b/i;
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
        const isName = (word === undefined || !ORDINARY.test(word)) && PHRASE_END.test(after);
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
