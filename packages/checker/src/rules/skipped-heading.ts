import { isWellFormed } from "../reading/files.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const skippedHeading: Rule = {
  id: "skipped-heading",
  severity: "warning",
  summary: "A heading is more than one level below the one before it.",
  *check({ stageFile }: Context): Iterable<Report> {
    if (!isWellFormed(stageFile)) return;
    for (const [index, { level, text, line }] of stageFile.headings.entries()) {
      const above = stageFile.headings[index - 1]?.level ?? level;
      if (level > above + 1) {
        const message = `this heading is at level ${level}, right under one at level ${above}. Start it with \`${"#".repeat(above + 1)}\`.`;
        yield report({ ...stageFile, line }, message, text);
      }
    }
  },
};
