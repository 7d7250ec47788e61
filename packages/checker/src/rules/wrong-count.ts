import { type Field, lastName } from "@podstage/model";
import { isOptional, listNames, parameterLists } from "../reading/parameters.ts";
import { CARDINAL, PARAMETER, phrase, readCardinal } from "../reading/phrases.ts";
import type { Sentence } from "../reading/sentences.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

const KIND = "(?<kind>required|mandatory|optional)";
const COUNT = `(?<count>${CARDINAL})`;
/** "the `split` function" */
const NAMED = "(?:the )?'(?<name>[^']+)'(?: (?:function|method))?";
/** What opens a sentence about the function: "It", "This method", its name, or nothing. */
const ACTOR = String.raw`^\s*(?:(?:it|this(?: \w+)?|the (?:function|method|constructor)|${NAMED}|[a-z]+_\w+) )?`;
/** What it does first, as in "It compares strings and takes". */
const FIRST_CLAUSE = String.raw`(?:[a-z]+s(?: (?!that|which|who|to\b)[\w-]+){1,6},? and )?`;
const TAKES = "(?:has|takes|accepts|expects|requires|needs|there (?:are|is))";
const HAS = `${ACTOR}${FIRST_CLAUSE}(?:(?:now|always|only) )?${TAKES} (?:(?:exactly|only|just) )?`;
const OTHER_COUNT = String.raw`${CARDINAL} (?:required|mandatory|optional)\b`;
const GOES_ON = String.raw`, (?:the|which|namely|all|both)\b|,? '|,? and (?:returns|gives|the|${OTHER_COUNT})\b`;
/** What may follow a count without adding to it or limiting it. */
const END = String.raw`(?=\s*(?:[.:;!(—–]|$)|${GOES_ON})`;

const CLAIMS = [
  `${HAS}${COUNT} (?:${KIND} )?${PARAMETER}s?${END}`, // It takes two arguments.
  `${HAS}${COUNT} ${KIND} and ${OTHER_COUNT} ${PARAMETER}s?${END}`, // It has one required and two optional params.
  `${HAS}${OTHER_COUNT}(?: ${PARAMETER}s?)?,? and ${COUNT} ${KIND} (?:${PARAMETER}|one)s?${END}`, // Its second half.
  String.raw`${HAS}${COUNT} ${PARAMETER}s, (?:all|both) (?:of \w+ )?(?:are )?${KIND}\s*[.:;]`,
  String.raw`^\s*(?:all )?(?<count>(?<=all )${CARDINAL}|both) ${PARAMETER}s are ${KIND}\s*[.:;]`,
].map((pattern) => phrase(pattern, "di"));

export const wrongCount: Rule = {
  id: "wrong-count",
  severity: "error",
  summary: "Prose gives a number of parameters that the signature does not have.",
  *check({ sentences }: Context): Iterable<Report> {
    for (const sentence of sentences) {
      const found = CLAIMS.map((claim) => contradiction(sentence, claim)).find(Boolean);
      if (found) yield found;
    }
  },
};

function contradiction(
  { text, fresh, label, location, nearCallback, prose }: Sentence,
  claim: RegExp,
): Report | undefined {
  const match = claim.exec(text);
  const { count = "", kind = "", name } = match?.groups ?? {};
  const lists = parameterLists(fresh);
  const names = [fresh.name, ...fresh.exports.map((each) => each.name)].map(lastName);
  const isNamed = name !== undefined && names.includes(lastName(name.replace(/\(.*/, "")));
  if (!match || (name !== undefined && !isNamed) || ((nearCallback || prose.field) && !isNamed))
    return undefined;
  if (lists.some((list) => allows(list, readCardinal(count), kind.toLowerCase()))) return undefined;
  const tallies = lists.map(
    (list) =>
      `${list.filter((field) => !isOptional(field)).length} required and ${list.filter(isOptional).length} optional`,
  );
  const said = [count, kind].filter(Boolean).join(" ").toLowerCase();
  const listed = lists.length === 1 && lists[0]?.length ? ` (${listNames(lists[0])})` : "";
  const message = `the prose counts ${said}, but the parameters of \`${label}\` are ${[...new Set(tallies)].join(", or ")}${listed}. Correct the count.`;
  return report(location(match.indices?.groups?.count?.[0] ?? 0), message, said);
}

/** A rest parameter may stand for any number, required ones too. */
function allows(list: readonly Field[], count: number, kind: string): boolean {
  const required = list.filter((field) => !isOptional(field)).length;
  if (list.some(({ rest }) => rest)) return kind === "optional" || count >= required;
  if (kind === "") return required <= count && count <= list.length;
  return count === (kind === "optional" ? list.length - required : required);
}
