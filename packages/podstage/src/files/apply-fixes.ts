import type { KeyedFinding } from "@podstage/checker";
import { comparePlaces, escapeRegExp } from "@podstage/model";
import type { Project } from "@podstage/project";
import { editStages } from "./edit-stages.ts";

/** Fixes what people wrote in stage2, and gives how many fixes that was. A comment's text is to be fixed in the source. */
export async function applyFixes(project: Project, findings: readonly KeyedFinding[]): Promise<number> {
  const lastFirst = findings.filter(({ fix, source }) => fix && !source).sort((a, b) => comparePlaces(b, a));
  let count = 0;
  if (lastFirst.length === 0) return count;
  await editStages(project, ({ stage2, folders }) => {
    count = 0;
    for (const { file, line, column, fix } of lastFirst) {
      const path = file.slice(folders.stage2.length + 1);
      const text = stage2.get(path) ?? "";
      const start = text.split("\n", line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);
      // The page may have been saved since it was checked. Inside a field, a line break has a margin after it.
      const [found] = fix
        ? (new RegExp(`^${escapeRegExp(fix.from).replace(/\s+/g, "\\s+")}`).exec(text.slice(start)) ?? [])
        : [];
      if (!fix || found === undefined) continue;
      stage2.set(
        path,
        text.slice(0, start) +
          fix.to.replace(/\s+/, (space) => /\s+/.exec(found)?.[0] ?? space) +
          text.slice(start + found.length),
      );
      count++;
    }
  });
  return count;
}
