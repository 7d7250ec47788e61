import { docsOf } from "@podstage/model";
import { hasDescription, hasWords, ownsProse } from "../reading/entries.ts";
import { movedTo, report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

/** What `new` gives is plain, and a property is described as a whole. */
const RETURNING: readonly string[] = ["function", "method", "call"];
const NO_VALUE = /^(?:void|never|undefined|this|Promise<(?:void|undefined)>|asserts .*)$/;
const SAYS_IT = /(?:^|[.!?]\s+)(?:Returns?|Resolves)\b/;

export const undescribedReturn: Rule = {
  id: "undescribed-return",
  severity: "warning",
  summary: "The return value of a described function has no description.",
  *check({ entries }: Context): Iterable<Report> {
    for (const checked of entries) {
      if (!ownsProse(checked) || !RETURNING.includes(checked.entry.kind) || !hasDescription(checked))
        continue;
      const docs = docsOf(checked.entry);
      const fields = docs.flatMap((doc) => doc.fields);
      const results = fields.filter(({ tag, type = "" }) => tag === "return" && !NO_VALUE.test(type));
      const isTold = fields.some(
        ({ tag, name, text }) => (tag === "return" || name?.startsWith("return.")) && hasWords(text),
      );
      if (results[0] && !isTold && !docs.some(({ description }) => SAYS_IT.test(description)))
        yield report(
          movedTo(checked, results[0].at),
          `what \`${checked.label}\` returns has no description. Write one under this item.`,
        );
    }
  },
};
