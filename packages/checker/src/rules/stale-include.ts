import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const staleInclude: Rule = {
  id: "stale-include",
  severity: "error",
  summary: "The copy of an included example differs from its region.",
  *check({ examples }: Context): Iterable<Report> {
    for (const example of examples) {
      const { include } = example;
      if (include?.stale) {
        const message = `this copy differs from ${include.mark}. Make any change there, then run \`podstage sync\`.`;
        yield report(example, message, include.mark);
      }
    }
  },
};
