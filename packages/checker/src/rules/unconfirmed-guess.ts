import { docsOf, GUESS_ADVICE, mentionsGuess } from "@podstage/model";
import { movedTo, report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const unconfirmedGuess: Rule = {
  id: "unconfirmed-guess",
  severity: "error",
  summary: "Prose followed a rename that sync could only guess at, and nobody has confirmed it.",
  *check({ entries }: Context): Iterable<Report> {
    for (const checked of entries) {
      for (const { tag, text, at } of docsOf(checked.entry).flatMap(({ fields }) => fields)) {
        if (tag !== "review" || !mentionsGuess(text)) continue;
        const words = text.replace(/\s+/g, " ");
        yield report(movedTo(checked, at), `\`${checked.label}\`: ${words} ${GUESS_ADVICE}`);
      }
    }
  },
};
