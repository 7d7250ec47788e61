import type { Context } from "../context.ts";
import { isTagged } from "../reading/headings.ts";
import { outlined } from "../reading/sheets.ts";
import { type Report, type Rule, report } from "../rule.ts";

/** The first three are asked for by another rule. Leaving one of the rest empty is how to do without it. */
const MAY_BE_EMPTY = /^(?:NAME|SYNOPSIS|DESCRIPTION|VERSION|DEPENDENCIES|AUTHOR|LICENSE)$/i;

export const emptySection: Rule = {
  id: "empty-section",
  severity: "warning",
  summary: "A heading has nothing under it.",
  *check({ sheets }: Context): Iterable<Report> {
    for (const sheet of outlined(sheets)) {
      for (const [index, heading] of sheet.headings.entries()) {
        const { level, text, line, bare } = heading;
        const isScaffolding = sheet.page.kind !== "guide" && level === 2 && MAY_BE_EMPTY.test(text);
        if (bare && !isTagged(heading) && !isScaffolding && (sheet.headings[index + 1]?.level ?? 0) <= level)
          yield report(
            { ...sheet, line },
            `the section "${text}" is empty. Write it, or delete the heading.`,
            text,
          );
      }
    }
  },
};
