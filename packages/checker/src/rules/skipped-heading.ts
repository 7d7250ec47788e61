import type { Context } from "../context.ts";
import { outlined } from "../reading/sheets.ts";
import { type Report, type Rule, report } from "../rule.ts";

export const skippedHeading: Rule = {
  id: "skipped-heading",
  severity: "warning",
  summary: "A heading is more than one level below the one before it.",
  *check({ sheets }: Context): Iterable<Report> {
    for (const sheet of outlined(sheets)) {
      for (const [index, { level, text, line }] of sheet.headings.entries()) {
        const above = sheet.headings[index - 1]?.level ?? level;
        if (level > above + 1)
          yield report(
            { ...sheet, line },
            `this heading is at level ${level}, right under one at level ${above}. Start it with \`${"#".repeat(above + 1)}\`.`,
            text,
          );
      }
    }
  },
};
