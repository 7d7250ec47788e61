import { findFences } from "@podstage/model";
import type { Context } from "../context.ts";
import { problemsOf } from "../reading/problems.ts";
import { spotIn } from "../reading/prose.ts";
import { type Report, type Rule, report } from "../rule.ts";

export const unclosedFence: Rule = {
  id: "unclosed-fence",
  severity: "error",
  summary: "A code fence is never closed.",
  *check({ sheets, prose }: Context): Iterable<Report> {
    for (const { problem, spot } of problemsOf(sheets, "unclosed-fence")) yield report(spot, problem.message);
    for (const each of prose) {
      for (const { start, margin, closed, marker, code } of findFences(each.passage.text)) {
        const spot = spotIn(each, start + margin.length);
        const isKnown = each.sheet.page.problems?.some(({ line }) => line === spot.line);
        // The next fence's closing line closes this one, so its opening line ends up inside.
        const swallows = new RegExp(`^${marker}\\w+(?: .*)?$`, "m").test(code);
        if (!isKnown && (!closed || swallows))
          yield report(
            spot,
            `this fence is ${closed ? "still open where the next one starts" : "never closed"}. Add its closing line.`,
          );
      }
    }
  },
};
