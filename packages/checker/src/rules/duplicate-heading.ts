import { idOnPage, remember } from "@podstage/model";
import type { PageReading } from "../context.ts";
import { type CheckedEntry, identitiesOf } from "../reading/entries.ts";
import { type CheckedFile, isWellFormed } from "../reading/files.ts";
import { type FileHeading, isTagged } from "../reading/headings.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule, Shared } from "../rule.ts";

type Heading = Pick<CheckedEntry, "file" | "line">;

export const duplicateHeading: Rule<Heading> = {
  id: "duplicate-heading",
  severity: "warning",
  summary: "Two headings under the same heading are the same, or an entry stands twice.",
  share: ({ entries }: PageReading): Shared<Heading>[] =>
    entries.flatMap((checked) =>
      checked.owner ? [] : { topic: identityOf(checked), value: { file: checked.file, line: checked.line } },
    ),
  *check(
    { stageFile, entries }: Context,
    headingsOf: (identity: string) => readonly Heading[],
  ): Iterable<Report> {
    if (isWellFormed(stageFile)) yield* repeatedHeadings(stageFile);
    const members = new Map<string, Heading>();
    for (const checked of entries) {
      const { entry, owner } = checked;
      const first = owner
        ? remember(members, `${owner.line} ${idOnPage(entry)}`, () => checked)
        : headingsOf(identityOf(checked))[0];
      if (first && (first.file !== checked.file || first.line !== checked.line))
        yield report(
          checked,
          `\`${checked.label}\` already has an entry at ${first.file}:${first.line}. Merge the two.`,
        );
    }
  },
};

function identityOf({ entry, stageFile }: CheckedEntry): string {
  return identitiesOf(entry, stageFile.page).slice(0, 1).join();
}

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
