import { docsOf } from "@podstage/model";
import { ownsProse } from "../reading/entries.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const missingThrows: Rule = {
  id: "missing-throws",
  severity: "warning",
  summary: "A function's body throws, and its entry has no @throws.",
  *check({ entries }: Context): Iterable<Report> {
    for (const checked of entries.filter(ownsProse)) {
      const origins =
        checked.fresh?.signatures.flatMap(({ origin }) => (origin?.throws.length ? [origin] : [])) ?? [];
      const [first] = origins;
      if (!first || docsOf(checked.entry).some(({ fields }) => fields.some(({ tag }) => tag === "throws")))
        continue;
      const classes = [...new Set(origins.flatMap(({ throws }) => throws))]
        .filter(Boolean)
        .map((name) => ` \`${name}\``);
      const message = `\`${checked.label}\` throws${classes.join(" and")} in ${first.file}, and has no @throws. Add \`- @throws:\` and say when.`;
      yield report(checked, message);
    }
  },
};
