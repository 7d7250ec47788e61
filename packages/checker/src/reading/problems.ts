import { isOrphanPath, type Problem } from "@podstage/model";
import { type Location, movedTo } from "../report.ts";
import type { CheckedFile } from "./files.ts";

/** The faults of one kind that the parser met. Of orphaned prose, only a conflict matters. */
export function problemsOf(
  files: readonly CheckedFile[],
  kind: Problem["kind"],
): { problem: Problem; location: Location }[] {
  return files
    .filter(({ page }) => kind === "conflict" || !isOrphanPath(page.path))
    .flatMap((stageFile) =>
      (stageFile.page.problems ?? [])
        .filter((problem) => problem.kind === kind)
        .map((problem) => ({ problem, location: movedTo(stageFile, problem) })),
    );
}
