import type { Context } from "../context.ts";
import { type Report, type Rule, report } from "../rule.ts";

export const brokenInclude: Rule = {
  id: "broken-include",
  severity: "error",
  summary: "An example is included from a file or a region that does not exist.",
  *check({ examples }: Context): Iterable<Report> {
    for (const example of examples) {
      if (typeof example.inclusion === "string")
        yield report(example, example.inclusion, example.marks.include);
    }
  },
};
