import { docsOf, mentionsGuess } from "@podstage/model";
import { movedTo, report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const reviewMark: Rule = {
  id: "review-mark",
  severity: "warning",
  summary: "A signature changed under hand-written prose, which nobody has reviewed since.",
  *check({ entries }: Context): Iterable<Report> {
    for (const checked of entries) {
      for (const { tag, text, at } of docsOf(checked.entry).flatMap(({ fields }) => fields)) {
        if (tag !== "review" || mentionsGuess(text)) continue;
        const change = text
          .replace(/\s+/g, " ")
          .replace(/\.? It was `.*/, "")
          .replace(/\.$/, "");
        const cause = `\`${checked.label}\` changed under its prose${change && `: ${change}`}.`;
        const message = `${cause} Reread the entry, then delete this item or run \`podstage resolve --reviewed\`.`;
        yield report(movedTo(checked, at), message);
      }
    }
  },
};
