import { isHidden, isOrphanPath } from "@podstage/model";
import { movedTo, report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const orphanedHidden: Rule = {
  id: "orphaned-hidden",
  severity: "error",
  summary: "A `@hidden` has lost its subject, which may now be published under another name.",
  *check({ stageFile }: Context): Iterable<Report> {
    if (!isOrphanPath(stageFile.page.path)) return;
    for (const owner of stageFile.page.entries) {
      for (const entry of [owner, ...owner.members].filter(isHidden)) {
        const name = entry === owner ? owner.name : `${owner.name}.${entry.name || entry.kind}`;
        const message = `\`${name}\` was hidden, and is gone. If it has another name now, that is published: run \`podstage move\`. If not, delete this.`;
        yield report(movedTo(stageFile, entry.at), message, name);
      }
    }
  },
};
