import type { Entry } from "@podstage/model";
import type { CheckedEntry } from "../reading/entries.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const entryOrder: Rule = {
  id: "entry-order",
  severity: "off",
  summary: "Entries are in another order than in the source.",
  *check({ entries, input }: Context): Iterable<Report> {
    const places = new Map<Entry, { among: object; index: number }>();
    const number = (among: object, entries: readonly Entry[]): void => {
      for (const [index, entry] of entries.entries()) {
        places.set(entry, { among, index });
        number(entry, entry.members);
      }
    };
    for (const page of input.fresh) number(page, page.entries);

    const last = new Map<object, { checked: CheckedEntry; index: number }>();
    for (const checked of entries) {
      const place = checked.fresh && places.get(checked.fresh);
      if (!place) continue;
      const before = last.get(place.among);
      if (before?.checked.stageFile === checked.stageFile && before.index > place.index)
        yield report(
          checked,
          `\`${checked.label}\` comes before \`${before.checked.label}\` in the source. Move one of the two.`,
        );
      last.set(place.among, { checked, index: place.index });
    }
  },
};
