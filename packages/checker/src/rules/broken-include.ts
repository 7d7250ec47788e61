import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const brokenInclude: Rule = {
  id: "broken-include",
  severity: "error",
  summary: "An example is included from a file or a region that does not exist.",
  *check({ examples }: Context): Iterable<Report> {
    for (const example of examples) {
      if (example.include?.problem) yield report(example, example.include.problem, example.include.mark);
    }
  },
};
