import { findFences } from "@podstage/markdown";
import { problemsOf } from "../reading/problems.ts";
import { locationIn } from "../reading/prose.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const unclosedFence: Rule = {
  id: "unclosed-fence",
  severity: "error",
  summary: "A code fence is never closed.",
  *check({ stageFile, prose }: Context): Iterable<Report> {
    for (const { problem, location } of problemsOf(stageFile, "unclosed-fence"))
      yield report(location, problem.message);
    for (const each of prose) {
      for (const { start, margin, closed, marker, code } of findFences(each.passage.text)) {
        const location = locationIn(each, start + margin.length);
        const isKnown = each.stageFile.page.problems?.some(({ line }) => line === location.line);
        // The next fence's closing line closes this one, so its opening line ends up inside.
        const swallows = new RegExp(`^${marker}\\w+(?: .*)?$`, "m").test(code);
        if (!isKnown && (!closed || swallows))
          yield report(
            location,
            `this fence is ${closed ? "still open where the next one starts" : "never closed"}. Add its closing line.`,
          );
      }
    }
  },
};
