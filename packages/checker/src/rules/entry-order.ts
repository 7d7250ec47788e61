import type { Entry } from "@podstage/model";
import { oncePer } from "@podstage/model";
import type { CheckedEntry } from "../reading/entries.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const entryOrder: Rule = {
  id: "entry-order",
  severity: "off",
  summary: "Entries are in another order than in the source.",
  *check({ entries }: Context): Iterable<Report> {
    const indexesIn = oncePer(
      (siblings: readonly Entry[]) => new Map(siblings.map((entry, index) => [entry, index])),
    );
    const last = new Map<readonly Entry[], { checked: CheckedEntry; index: number }>();
    for (const checked of entries) {
      const index = checked.fresh && indexesIn(checked.freshSiblings).get(checked.fresh);
      if (index === undefined) continue;
      const before = last.get(checked.freshSiblings);
      if (before && before.index > index)
        yield report(
          checked,
          `\`${checked.label}\` comes before \`${before.checked.label}\` in the source. Move one of the two.`,
        );
      last.set(checked.freshSiblings, { checked, index });
    }
  },
};
