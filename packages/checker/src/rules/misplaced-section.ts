import { isWellFormed } from "../reading/files.ts";
import { movedTo, report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

/** Titles that are about one entry. In capitals, they are a module's sections, as in POD. */
const ABOUT_AN_ENTRY =
  /^(?:examples?|usage|remarks|notes?|details|parameters|arguments|options|returns?|return value|throws|errors|see also)$/i;

export const misplacedSection: Rule = {
  id: "misplaced-section",
  severity: "warning",
  summary:
    "A heading under an entry has the level of a module's section, so it is published apart from the entry.",
  *check({ stageFile }: Context): Iterable<Report> {
    if (!isWellFormed(stageFile)) return;
    const { sections, entries } = stageFile.page;
    for (const { title, at, trailing } of sections) {
      const entry = entries.findLast((each) => (each.at?.line ?? 0) < (at?.line ?? 0));
      if (!trailing || !entry || !ABOUT_AN_ENTRY.test(title) || title === title.toUpperCase()) continue;
      const message = `"## ${title}" is published at the end of the module. To keep it with \`${entry.name}\`, write "### ${title}". If it is the module's, write it in capitals.`;
      yield report(movedTo(stageFile, at), message, title);
    }
  },
};
