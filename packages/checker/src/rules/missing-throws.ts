import { docsOf } from "@podstage/model";
import type { Context } from "../context.ts";
import { ownsProse } from "../reading/subjects.ts";
import { type Report, type Rule, report } from "../rule.ts";

export const missingThrows: Rule = {
  id: "missing-throws",
  severity: "warning",
  summary: "A function's body throws, and its entry has no @throws.",
  *check({ subjects }: Context): Iterable<Report> {
    for (const subject of subjects.filter(ownsProse)) {
      const origins =
        subject.fresh?.signatures.flatMap(({ origin }) => (origin?.throws.length ? [origin] : [])) ?? [];
      const [first] = origins;
      if (!first || docsOf(subject.entry).some(({ fields }) => fields.some(({ tag }) => tag === "throws")))
        continue;
      const classes = [...new Set(origins.flatMap(({ throws }) => throws))]
        .filter(Boolean)
        .map((name) => ` \`${name}\``);
      const message = `\`${subject.label}\` throws${classes.join(" and")} in ${first.file}, and has no @throws. Add \`- @throws:\` and say when.`;
      yield report(subject, message);
    }
  },
};
