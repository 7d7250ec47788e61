import { isOrphanPath } from "@podstage/model";
import { movedTo, report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

const WAY_OUT = "Move what you still want to another entry, and delete the rest.";

export const orphanedProse: Rule = {
  id: "orphaned-prose",
  severity: "warning",
  summary: "Hand-written prose is set aside because its subject is gone.",
  *check({ files }: Context): Iterable<Report> {
    for (const stageFile of files.filter(({ page }) => isOrphanPath(page.path))) {
      const { entries } = stageFile.page;
      for (const { name, at } of entries) {
        const message = `this prose about \`${name}\` has lost its subject, and is not published. ${WAY_OUT}`;
        yield report(movedTo(stageFile, at), message, name);
      }
      if (entries.length === 0)
        yield report(stageFile, `this page's prose has lost its subject, and is not published. ${WAY_OUT}`);
    }
  },
};
