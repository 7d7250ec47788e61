import { isOrphanPath } from "@podstage/model";
import type { Context } from "../context.ts";
import { moved, type Report, type Rule, report } from "../rule.ts";

const WAY_OUT = "Move what you still want to another entry, and delete the rest.";

export const orphanedProse: Rule = {
  id: "orphaned-prose",
  severity: "warning",
  summary: "Hand-written prose is set aside because its subject is gone.",
  *check({ sheets }: Context): Iterable<Report> {
    for (const sheet of sheets.filter(({ page }) => isOrphanPath(page.path))) {
      const { entries } = sheet.page;
      for (const { name, at } of entries)
        yield report(
          moved(sheet, at),
          `this prose about \`${name}\` has lost its subject, and is not published. ${WAY_OUT}`,
          name,
        );
      if (entries.length === 0)
        yield report(sheet, `this page's prose has lost its subject, and is not published. ${WAY_OUT}`);
    }
  },
};
