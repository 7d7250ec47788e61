import { type Field, lastName } from "@podstage/model";
import type { Context } from "../context.ts";
import { CARDINAL, PARAMETER, readCardinal } from "../reading/numbers.ts";
import { isOptional, listNames, parameterLists } from "../reading/parameters.ts";
import type { Sentence } from "../reading/sentences.ts";
import type { Report } from "../report.ts";
import { report } from "../report.ts";
import type { Rule } from "../rule.ts";

const KIND = "(?<kind>required|mandatory|optional)";
const COUNT = `(?<count>${CARDINAL})`;
const SUBJECT = String.raw`^\s*(?:(?:it|this(?:\s+\w+)?|the\s+(?:function|method|constructor)|(?:the\s+)?\x60(?<name>[^\x60]+)\x60(?:\s+(?:function|method))?|[a-z]+_\w+)\s+)?`;
/** What the function does first, as in "It compares strings and takes". */
const FIRST_CLAUSE = String.raw`(?:[a-z]+s(?:\s+(?!that|which|who|to\b)[\w-]+){1,6},?\s+and\s+)?`;
const HAS = String.raw`${SUBJECT}${FIRST_CLAUSE}(?:(?:now|always|only)\s+)?(?:has|takes|accepts|expects|requires|needs|there\s+(?:are|is))\s+(?:(?:exactly|only|just)\s+)?`;
const OTHER_COUNT = String.raw`${CARDINAL}\s+(?:required|mandatory|optional)\b`;
/** What may follow a count without adding to it or limiting it. */
const END = String.raw`(?=\s*(?:[.:;!(—–]|$)|,\s+(?:the|which|namely|all|both)\b|,?\s+\x60|,?\s+and\s+(?:returns|gives|the|${OTHER_COUNT})\b)`;

const CLAIMS = [
  String.raw`${HAS}${COUNT}\s+(?:${KIND}\s+)?${PARAMETER}s?${END}`,
  String.raw`${HAS}${COUNT}\s+${KIND}\s+and\s+${OTHER_COUNT}\s+${PARAMETER}s?${END}`,
  String.raw`${HAS}${OTHER_COUNT}(?:\s+${PARAMETER}s?)?,?\s+and\s+${COUNT}\s+${KIND}\s+(?:${PARAMETER}|one)s?${END}`,
  String.raw`${HAS}${COUNT}\s+${PARAMETER}s,\s+(?:all|both)\s+(?:of\s+\w+\s+)?(?:are\s+)?${KIND}\s*[.:;]`,
  String.raw`^\s*(?:all\s+)?(?<count>(?<=all\s+)${CARDINAL}|both)\s+${PARAMETER}s\s+are\s+${KIND}\s*[.:;]`,
].map((pattern) => new RegExp(pattern, "di"));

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
