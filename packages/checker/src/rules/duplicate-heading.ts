import { memberKey } from "@podstage/model";
import { type CheckedEntry, identitiesOf } from "../reading/entries.ts";
import { type CheckedFile, wellFormed } from "../reading/files.ts";
import { type FileHeading, isTagged } from "../reading/headings.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const duplicateHeading: Rule = {
  id: "duplicate-heading",
  severity: "warning",
  summary: "Two headings under the same heading are the same, or an entry stands twice.",
  *check({ files, entries }: Context): Iterable<Report> {
    for (const stageFile of wellFormed(files)) yield* repeatedHeadings(stageFile);
    const seen = new Map<string, CheckedEntry>();
    for (const checked of entries) {
      const { entry, owner } = checked;
      const identity = owner
        ? `${owner.file}:${owner.line} ${memberKey(entry)}`
        : identitiesOf(entry, checked.stageFile.page)[0];
      const first = identity === undefined ? undefined : seen.get(identity);
      if (first)
        yield report(
          checked,
          `\`${checked.label}\` already has an entry at ${first.file}:${first.line}. Merge the two.`,
        );
      else if (identity !== undefined) seen.set(identity, checked);
    }
  },
};

/** Each overload has its own headings, so two may both have an "Example". */
function* repeatedHeadings(stageFile: CheckedFile): Iterable<Report> {
  const fences = stageFile.page.entries
    .flatMap((entry) => [entry, ...entry.members])
    .flatMap(({ signatures }) => signatures.map(({ at }) => at?.line ?? 0));
  const open: FileHeading[] = [];
  const seen = new Map<string, number>();
  let overload = 0;
  for (const heading of stageFile.headings) {
    const { level, text, line } = heading;
    while ((open.at(-1)?.level ?? 0) >= level) open.pop();
    while ((fences[overload] ?? Infinity) < line) overload += 1;
    const parent = open.at(-1);
    const key = `${parent?.line} ${level > 2 ? overload : ""} ${text.toLowerCase()}`;
    const first = seen.get(key);
    if (first === undefined) seen.set(key, line);
    else if (!isTagged(heading)) {
      const message = `the heading "${text}" is already on line ${first}. Merge the two, or rename one.`;
      yield report({ ...stageFile, line }, message, text);
    }
    open.push(heading);
  }
}
