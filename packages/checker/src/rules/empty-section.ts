import { isWellFormed } from "../reading/files.ts";
import { isTagged } from "../reading/headings.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

/** The first three are asked for by another rule. Leaving one of the rest empty is how to do without it. */
const MAY_BE_EMPTY = /^(?:NAME|SYNOPSIS|DESCRIPTION|VERSION|DEPENDENCIES|AUTHOR|LICENSE)$/i;

export const emptySection: Rule = {
  id: "empty-section",
  severity: "warning",
  summary: "A heading has nothing under it.",
  *check({ stageFile }: Context): Iterable<Report> {
    if (!isWellFormed(stageFile)) return;
    for (const [index, heading] of stageFile.headings.entries()) {
      const { level, text, line, bare } = heading;
      const isScaffolding = stageFile.page.kind !== "guide" && level === 2 && MAY_BE_EMPTY.test(text);
      if (
        bare &&
        !isTagged(heading) &&
        !isScaffolding &&
        (stageFile.headings[index + 1]?.level ?? 0) <= level
      )
        yield report(
          { ...stageFile, line },
          `the section "${text}" is empty. Write it, or delete the heading.`,
          text,
        );
    }
  },
};
