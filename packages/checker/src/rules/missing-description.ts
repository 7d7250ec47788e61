import type { Context } from "../context.ts";
import { isDescribed, needsDescription } from "../reading/subjects.ts";
import { type Report, type Rule, report } from "../rule.ts";

export const missingDescription: Rule = {
  id: "missing-description",
  severity: "warning",
  summary: "An export or a member has no description.",
  *check({ subjects }: Context): Iterable<Report> {
    for (const subject of subjects) {
      if (needsDescription(subject) && !isDescribed(subject))
        yield report(
          subject,
          `\`${subject.label}\` has no description. Write one under its signature, or add \`- @hidden\`.`,
        );
    }
  },
};
