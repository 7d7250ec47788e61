import { isOrphanPath, isShelfPath } from "@podstage/model";
import { movedTo, report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

const WAY_OUT = "Give it to another subject with `podstage move`, or delete it.";

export const orphanedProse: Rule = {
  id: "orphaned-prose",
  severity: "warning",
  summary: "Hand-written prose is set aside because its subject is gone.",
  *check({ stageFile }: Context): Iterable<Report> {
    if (!isOrphanPath(stageFile.page.path)) return;
    const { entries } = stageFile.page;
    for (const { name, at } of entries) {
      const message = `this prose about \`${name}\` has lost its subject, and is not published. ${WAY_OUT}`;
      yield report(movedTo(stageFile, at), message, name);
    }
    const cause = isShelfPath(stageFile.page.path)
      ? "this typed text was replaced"
      : "this page's prose has lost its subject";
    if (entries.length === 0)
      yield report(
        stageFile,
        `${cause}, and is not published. Copy what you still want, and delete the file.`,
      );
  },
};
