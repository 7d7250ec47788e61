import { isOrphanPath, type Problem } from "@podstage/model";
import { type Location, movedTo } from "../report.ts";
import type { CheckedFile } from "./files.ts";

/** The faults of one kind that the parser met. Of orphaned prose, only a conflict matters. */
export function problemsOf(
  stageFile: CheckedFile,
  kind: Problem["kind"],
): { problem: Problem; location: Location }[] {
  const { path, problems = [] } = stageFile.page;
  return problems
    .filter((problem) => problem.kind === kind && (kind === "conflict" || !isOrphanPath(path)))
    .map((problem) => ({ problem, location: movedTo(stageFile, problem) }));
}
