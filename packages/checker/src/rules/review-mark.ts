import { docsOf } from "@podstage/model";
import type { Context } from "../context.ts";
import { moved, type Report, type Rule, report } from "../rule.ts";

export const reviewMark: Rule = {
  id: "review-mark",
  severity: "warning",
  summary: "A signature changed under hand-written prose, which nobody has reviewed since.",
  *check({ subjects }: Context): Iterable<Report> {
    for (const subject of subjects) {
      for (const { tag, text, at } of docsOf(subject.entry).flatMap(({ fields }) => fields)) {
        if (tag !== "review") continue;
        const change = text
          .replace(/\s+/g, " ")
          .replace(/\.? It was `.*/, "")
          .replace(/\.$/, "");
        const cause = `\`${subject.label}\` changed under its prose${change && `: ${change}`}.`;
        yield report(
          moved(subject, at),
          `${cause} Reread the entry, then delete this item or run \`podstage resolve --reviewed\`.`,
        );
      }
    }
  },
};
