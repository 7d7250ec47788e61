import { CODE, maskCode } from "@podstage/markdown";
import { publishedFields } from "../reading/prose.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

/** Words that say that or when something is deprecated, and nothing else. */
const EMPTY_WORDS =
  `this it is was has been now since as of from in a an the and to will be do not don't use deprecated obsolete
  removed removal version release next major future soon function method class type true yes`.split(/\s+/);
/** A version, one of those words, or anything that is neither a letter nor code. */
const NO_ADVICE = new RegExp(String.raw`\bv?\d[\w.-]*|\b(?:${EMPTY_WORDS.join("|")})\b|[^\p{L}\x60]`, "giu");

export const deprecatedWithoutAdvice: Rule = {
  id: "deprecated-without-advice",
  severity: "warning",
  summary: "A @deprecated does not say what to do instead.",
  *check({ stageFile, entries }: Context): Iterable<Report> {
    for (const {
      field: { tag, text },
      location,
    } of publishedFields(stageFile, entries)) {
      if (tag === "deprecated" && maskCode(text, "keep").replaceAll(CODE, "`").replace(NO_ADVICE, "") === "")
        yield report(
          location,
          "this @deprecated gives no advice. Say what to use instead, or why nothing is needed.",
        );
    }
  },
};
