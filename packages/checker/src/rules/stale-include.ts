import type { Context } from "../context.ts";
import { type Report, type Rule, report } from "../rule.ts";

export const staleInclude: Rule = {
  id: "stale-include",
  severity: "error",
  summary: "The copy of an included example differs from its region.",
  *check({ examples }: Context): Iterable<Report> {
    for (const example of examples) {
      const { inclusion, marks } = example;
      if (typeof inclusion === "object" && inclusion.stale)
        yield report(
          example,
          `this copy differs from ${marks.include}. Make any change there, then run \`podstage sync\`.`,
          marks.include,
        );
    }
  },
};
