import { docsOf } from "@podstage/model";
import type { Context } from "../context.ts";
import { hasWords } from "../reading/mask.ts";
import { hasDescription, ownsProse } from "../reading/subjects.ts";
import { moved, type Report, type Rule, report } from "../rule.ts";

/** What `new` gives is plain, and a property is described as a whole. */
const RETURNING: readonly string[] = ["function", "method", "call"];
const NO_VALUE = /^(?:void|never|undefined|this|Promise<(?:void|undefined)>|asserts .*)$/;
const SAYS_IT = /(?:^|[.!?]\s+)(?:Returns?|Resolves)\b/;

export const undescribedReturn: Rule = {
  id: "undescribed-return",
  severity: "warning",
  summary: "The return value of a described function has no description.",
  *check({ subjects }: Context): Iterable<Report> {
    for (const subject of subjects) {
      if (!ownsProse(subject) || !RETURNING.includes(subject.entry.kind) || !hasDescription(subject))
        continue;
      const docs = docsOf(subject.entry);
      const fields = docs.flatMap((doc) => doc.fields);
      const results = fields.filter(({ tag, type = "" }) => tag === "return" && !NO_VALUE.test(type));
      const isTold = fields.some(
        ({ tag, name, text }) => (tag === "return" || name?.startsWith("return.")) && hasWords(text),
      );
      if (results[0] && !isTold && !docs.some(({ description }) => SAYS_IT.test(description)))
        yield report(
          moved(subject, results[0].at),
          `what \`${subject.label}\` returns has no description. Write one under this item.`,
        );
    }
  },
};
