import { type Field, lastName } from "@podstage/model";
import type { Context } from "../context.ts";
import { CARDINAL, PARAMETER, readCardinal } from "../reading/numbers.ts";
import { isOptional, listNames, parameterLists } from "../reading/parameters.ts";
import type { Sentence } from "../reading/sentences.ts";
import { type Report, type Rule, report } from "../rule.ts";

const KIND = String.raw`(?:(?<kind>required|mandatory|optional)\s+)?`;
const SUBJECT = String.raw`^\s*(?:(?:it|this|(?:this|the)\s+(?:function|method|constructor)|(?:the\s+)?\x60(?<name>[^\x60]+)\x60(?:\s+(?:function|method))?|[a-z]+_\w+)\s+)?`;
const VERB = String.raw`(?:(?:now|always|only)\s+)?(?:has|takes|accepts|expects|requires|needs|there\s+(?:are|is))`;
/** What may follow a count without adding to it or limiting it. */
const END = String.raw`(?=\s*(?:[.:;!(—–]|$)|,\s+(?:the|which|namely|all|both)\b|,?\s+\x60|,?\s+and\s+(?:returns|gives|the|${CARDINAL}\s+(?:optional|required))\b)`;
const CLAIMS = [
  new RegExp(
    String.raw`${SUBJECT}${VERB}\s+(?:(?:exactly|only|just)\s+)?(?<count>${CARDINAL})\s+${KIND}${PARAMETER}s?${END}`,
    "di",
  ),
  new RegExp(
    String.raw`${SUBJECT}${VERB}\s+(?<count>${CARDINAL})\s+(?<kind>required|mandatory|optional)\s+and\s+${CARDINAL}\s+\w+\s+${PARAMETER}s?${END}`,
    "di",
  ),
  new RegExp(
    String.raw`${SUBJECT}${VERB}\s+(?<count>${CARDINAL})\s+${PARAMETER}s,\s+(?:all|both)\s+(?:of\s+\w+\s+)?(?:are\s+)?(?<kind>required|mandatory|optional)\s*[.:;]`,
    "di",
  ),
  new RegExp(
    String.raw`^\s*(?:all\s+(?=${CARDINAL})|(?=both))(?<count>${CARDINAL}|both)\s+${PARAMETER}s\s+are\s+(?<kind>required|mandatory)\s*[.:;]`,
    "di",
  ),
];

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
  { text, fresh, label, spot, nearCallback, prose }: Sentence,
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
  return report(spot(match.indices?.groups?.count?.[0] ?? 0), message, said);
}

/** A rest parameter may stand for any number, required ones too. */
function allows(list: readonly Field[], count: number, kind: string): boolean {
  const required = list.filter((field) => !isOptional(field)).length;
  if (list.some(({ rest }) => rest)) return kind === "optional" || count >= required;
  if (kind === "") return required <= count && count <= list.length;
  return count === (kind === "optional" ? list.length - required : required);
}
