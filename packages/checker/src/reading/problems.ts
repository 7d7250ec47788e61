import { isOrphanPath, type Problem } from "@podstage/model";
import { moved, type Spot } from "../rule.ts";
import type { Sheet } from "./sheets.ts";

/** The faults of one kind that the parser met. Of orphaned prose, only a conflict matters. */
export function problemsOf(
  sheets: readonly Sheet[],
  kind: Problem["kind"],
): { problem: Problem; spot: Spot }[] {
  return sheets
    .filter(({ page }) => kind === "conflict" || !isOrphanPath(page.path))
    .flatMap((sheet) =>
      (sheet.page.problems ?? [])
        .filter((problem) => problem.kind === kind)
        .map((problem) => ({ problem, spot: moved(sheet, problem) })),
    );
}
