import { isDescribed, needsDescription } from "../reading/entries.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const missingDescription: Rule = {
  id: "missing-description",
  severity: "warning",
  summary: "An export or a member has no description.",
  *check({ entries }: Context): Iterable<Report> {
    for (const checked of entries) {
      if (needsDescription(checked) && !isDescribed(checked))
        yield report(
          checked,
          `\`${checked.label}\` has no description. Write one under its signature, or add \`- @hidden\`.`,
        );
    }
  },
};
