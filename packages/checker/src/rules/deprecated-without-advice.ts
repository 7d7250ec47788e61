import type { Context } from "../context.ts";
import { CODE, maskCode } from "../reading/mask.ts";
import { publishedFields } from "../reading/prose.ts";
import { type Report, type Rule, report } from "../rule.ts";

/** Words that say that or when something is deprecated, and nothing else. */
const NO_ADVICE =
  /\bv?\d[\w.-]*|\b(?:this|it|is|was|has|been|now|since|as|of|from|in|an?|the|and|to|will|be|do|not|don't|use|deprecated|obsolete|removed|removal|version|release|next|major|future|soon|function|method|class|type|true|yes)\b|[^\p{L}`]/giu;

export const deprecatedWithoutAdvice: Rule = {
  id: "deprecated-without-advice",
  severity: "warning",
  summary: "A @deprecated does not say what to do instead.",
  *check({ sheets, subjects }: Context): Iterable<Report> {
    for (const {
      field: { tag, text },
      spot,
    } of publishedFields(sheets, subjects)) {
      if (tag === "deprecated" && maskCode(text, "keep").replaceAll(CODE, "`").replace(NO_ADVICE, "") === "")
        yield report(
          spot,
          "this @deprecated gives no advice. Say what to use instead, or why nothing is needed.",
        );
    }
  },
};
