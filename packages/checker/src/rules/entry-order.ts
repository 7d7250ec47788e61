import type { Entry } from "@podstage/model";
import type { Context } from "../context.ts";
import type { Subject } from "../reading/subjects.ts";
import { type Report, type Rule, report } from "../rule.ts";

export const entryOrder: Rule = {
  id: "entry-order",
  severity: "off",
  summary: "Entries are in another order than in the source.",
  *check({ subjects, input }: Context): Iterable<Report> {
    const places = new Map<Entry, { among: object; index: number }>();
    const number = (among: object, entries: readonly Entry[]): void => {
      for (const [index, entry] of entries.entries()) {
        places.set(entry, { among, index });
        number(entry, entry.members);
      }
    };
    for (const page of input.fresh) number(page, page.entries);

    const last = new Map<object, { subject: Subject; index: number }>();
    for (const subject of subjects) {
      const place = subject.fresh && places.get(subject.fresh);
      if (!place) continue;
      const before = last.get(place.among);
      if (before?.subject.sheet === subject.sheet && before.index > place.index)
        yield report(
          subject,
          `\`${subject.label}\` comes before \`${before.subject.label}\` in the source. Move one of the two.`,
        );
      last.set(place.among, { subject, index: place.index });
    }
  },
};
