import type { Context } from "../context.ts";
import type { Report } from "../report.ts";
import { report } from "../report.ts";
import type { Rule } from "../rule.ts";

export const staleInclude: Rule = {
  id: "stale-include",
  severity: "error",
  summary: "The copy of an included example differs from its region.",
  *check({ examples }: Context): Iterable<Report> {
    for (const example of examples) {
      const { include } = example;
      if (include?.stale)
        yield report(
          example,
          `this copy differs from ${include.mark}. Make any change there, then run \`podstage sync\`.`,
          include.mark,
        );
    }
  },
};
