import { memberKey } from "@podstage/model";
import type { Context } from "../context.ts";
import { type Heading, isTagged } from "../reading/headings.ts";
import { outlined, type Sheet } from "../reading/sheets.ts";
import { identitiesOf, type Subject } from "../reading/subjects.ts";
import { type Report, type Rule, report } from "../rule.ts";

export const duplicateHeading: Rule = {
  id: "duplicate-heading",
  severity: "warning",
  summary: "Two headings under the same heading are the same, or an entry stands twice.",
  *check({ sheets, subjects }: Context): Iterable<Report> {
    for (const sheet of outlined(sheets)) yield* repeatedHeadings(sheet);
    const seen = new Map<string, Subject>();
    for (const subject of subjects) {
      const { entry, owner } = subject;
      const identity = owner ? `${owner.file}:${owner.line} ${memberKey(entry)}` : identitiesOf(entry)[0];
      const first = identity === undefined ? undefined : seen.get(identity);
      if (first)
        yield report(
          subject,
          `\`${subject.label}\` already has an entry at ${first.file}:${first.line}. Merge the two.`,
        );
      else if (identity !== undefined) seen.set(identity, subject);
    }
  },
};

/** Each overload has its own headings, so two may both have an "Example". */
function* repeatedHeadings(sheet: Sheet): Iterable<Report> {
  const fences = sheet.page.entries
    .flatMap((entry) => [entry, ...entry.members])
    .flatMap(({ signatures }) => signatures.map(({ at }) => at?.line ?? 0));
  const open: Heading[] = [];
  const seen = new Map<string, number>();
  let overload = 0;
  for (const heading of sheet.headings) {
    const { level, text, line } = heading;
    while ((open.at(-1)?.level ?? 0) >= level) open.pop();
    while ((fences[overload] ?? Infinity) < line) overload += 1;
    const parent = open.at(-1);
    const key = `${parent?.line} ${level > 2 ? overload : ""} ${text.toLowerCase()}`;
    const first = seen.get(key);
    if (first === undefined) seen.set(key, line);
    else if (!isTagged(heading))
      yield report(
        { ...sheet, line },
        `the heading "${text}" is already on line ${first}. Merge the two, or rename one.`,
        text,
      );
    open.push(heading);
  }
}
