import { anyOf, maskCodeSpans } from "@podstage/markdown";
import { isOptional, namedParams, parameterLists, parametersOf } from "../reading/parameters.ts";
import { ORDINAL, PARAMETER, phrase, readOrdinal } from "../reading/phrases.ts";
import type { Sentence } from "../reading/sentences.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

const KIND = "(?<kind>required|mandatory|optional)";
const CODE_NAME = String.raw`'[\w$.]+'`;
/** "`a`, `b` and `c`" */
const NAMES = String.raw`(?<names>${CODE_NAME}(?:(?:\s*,\s*|,? and )${CODE_NAME})*)`;
const STOP = String.raw`(?=\s*(?:[.;:!)]|$)|,? and\b)`;
const CLAUSE = String.raw`(?:^\s*|[;:] |,? (?:and|but) (?=the\b))`;
const ARE = `(?:is|are) (?:(?:all|both|always|also|an?) )?${KIND}(?: ${PARAMETER}s?)?`;
const CLAIMS = [
  `${CLAUSE}(?:(?:the|both) )?(?:${PARAMETER}s? )?${NAMES}(?: ${PARAMETER}s?)? ${ARE}${STOP}`,
  String.raw`${CLAUSE}the (?<word>[\w$]+)(?: ${PARAMETER})? is (?:always )?${KIND}${STOP}`,
  String.raw`\b(?:the|an?) ${KIND} ${PARAMETER} ${NAMES}`,
  String.raw`\b(?:the|an?) ${KIND} ${NAMES} ${PARAMETER}\b`,
].map((pattern) => phrase(pattern, "gi"));
/** In a parameter's own item, where it needs no name: "Optional." or "It is required." at the start, or "(optional)". */
const OWN_OPENING = String.raw`^\s*(?:\(|(?:it|this|this ${PARAMETER}) is )?${KIND}(?=\s*(?:[.:)]|$))`;
const OWN_CLAIM = phrase(String.raw`${OWN_OPENING}|\((required|mandatory|optional)\)`, "gi");
/** A claim that holds only sometimes, or that held once. */
const CONDITION = anyOf(
  [
    /\b(?:if|when|whenever|unless|except|otherwise|only)\b/,
    /\b(?:for|with|without|in|not|once|was|were|previously)\b/,
  ],
  "i",
);

export const wrongOptionality: Rule = {
  id: "wrong-optionality",
  severity: "error",
  summary: "Prose calls an optional parameter required, or a required one optional.",
  *check({ sentences }: Context): Iterable<Report> {
    for (const sentence of sentences) {
      const { text, prose, fresh, nearCallback } = sentence;
      if (CONDITION.test(maskCodeSpans(text))) continue;
      for (const { groups = {}, index } of CLAIMS.flatMap((claim) => [...text.matchAll(claim)])) {
        const { names = "", word, kind = "" } = groups;
        if (
          nearCallback &&
          !parameterLists(fresh)
            .flat()
            .some(({ name }) => names.includes(`\`${name}\``))
        )
          continue;
        for (const name of word === undefined ? (names.match(/[\w$.]+(?=`)/g) ?? []) : [word])
          yield* judge(sentence, name, kind, index);
      }
      const own = prose.field?.tag === "param" ? prose.field.name : undefined;
      for (const match of own === undefined ? [] : text.matchAll(OWN_CLAIM))
        yield* judge(sentence, own ?? "", match[1] ?? match[2] ?? "", match.index);
    }
  },
};

/** @param name - A parameter's name, or its ordinal. */
function judge(
  { fresh, label, location, text }: Sentence,
  name: string,
  kind: string,
  index: number,
): Report[] {
  const isOrdinal =
    new RegExp(`^${ORDINAL}$`, "i").test(name) && new RegExp(`${name}\\s+${PARAMETER}`, "i").test(text);
  const fields = fresh.signatures.map(({ doc }) =>
    isOrdinal
      ? parametersOf(doc)[readOrdinal(name, parametersOf(doc).length)]
      : namedParams(doc).find((field) => field.name === name),
  );
  const [first] = fields.filter((field) => field !== undefined);
  const saysOptional = kind.toLowerCase() === "optional";
  // What one overload lacks, or what may be undefined, can fairly be called optional.
  const isWrong = saysOptional
    ? fields.every(
        (field) =>
          field &&
          !isOptional(field) &&
          !/\b(?:undefined|null|void|any|unknown)\b|^[A-Z]/.test(field.type ?? "any"),
      )
    : fields.every((field) => !field || (isOptional(field) && !field.rest));
  if (!first || !isWrong) return [];
  const message = `parameter \`${first.name}\` of \`${label}\` is ${saysOptional ? "required" : "optional"}, but the prose calls it ${kind.toLowerCase()}. Correct the prose.`;
  return [report(location(index + Math.max(0, text.slice(index).search(/[\w`(]/))), message, first.name)];
}
