import type { Context } from "../context.ts";
import type { Report } from "../report.ts";
import { report } from "../report.ts";
import type { Rule } from "../rule.ts";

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
