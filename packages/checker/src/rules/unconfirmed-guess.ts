import { docsOf, GUESSED } from "@podstage/model";
import { movedTo, report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const unconfirmedGuess: Rule = {
  id: "unconfirmed-guess",
  severity: "error",
  summary: "Prose followed a rename that sync could only guess at, and nobody has confirmed it.",
  *check({ entries }: Context): Iterable<Report> {
    for (const checked of entries) {
      for (const { tag, text, at } of docsOf(checked.entry).flatMap(({ fields }) => fields)) {
        const words = text.replace(/\s+/g, " ");
        if (tag !== "review" || !words.includes(GUESSED)) continue;
        const advice =
          "The prose is not published until you run `podstage resolve --accept`. If it is about something else, use `--refuse`.";
        yield report(movedTo(checked, at), `\`${checked.label}\`: ${words} ${advice}`);
      }
    }
  },
};
