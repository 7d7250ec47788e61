// Merges by entry the pages that git could not merge by line.
import { type Conflict, findConflicts, settleConflicts } from "@podstage/stage-format";
import {
  type Branches,
  type Move,
  mergeBranchBases,
  mergeBranches,
  planSync,
  sourceWordsTest,
  stage1In,
} from "@podstage/syncer";
import { applyEdits, type Stages } from "../files/edit-stages.ts";
import { unmergedPages } from "./unmerged.ts";

/** Gives the number of stage2's pages that it merged, or undefined if git has nothing unmerged. */
export function mergeUnmerged(root: string, { stage2, base, folders }: Stages): number | undefined {
  const [pages, bases] = [unmergedPages(root, folders.stage2), unmergedPages(root, folders.base)];
  const mergeAll = (
    stage: Map<string, string>,
    unmerged: typeof pages,
    merge: typeof mergeBranches,
  ): number => {
    const untouched = [...unmerged].filter(([path, versions]) => isAsGitLeftIt(stage.get(path), versions));
    applyEdits(stage, new Map(untouched.map(([path, versions]) => [path, merge(path, versions) ?? null])));
    return untouched.length;
  };
  mergeAll(base, bases, mergeBranchBases);
  const count = mergeAll(stage2, pages, mergeBranches);
  // Where both sides are a source comment's, the sources have the same conflict, and sync brings in what is decided there.
  for (const path of pages.keys()) {
    const [text, isSourceText] = [stage2.get(path), sourceWordsTest(base.get(path) ?? "")];
    const choose = ({ by, isRaw, ours, theirs }: Conflict): "ours" | undefined =>
      by === "git" && !isRaw && isSourceText(ours) && isSourceText(theirs) ? "ours" : undefined;
    if (text !== undefined) stage2.set(path, settleConflicts(text, choose));
  }
  return pages.size + bases.size === 0 ? undefined : count;
}

/** Joins what the branches left in two places, and makes the moves. It goes by the base, so the sources need not compile yet. */
export function syncWithBase({ stage2, base, folders }: Stages, moves: readonly Move[]): void {
  if (base.size === 0 || [...base.values()].some((text) => findConflicts(text).length > 0)) return;
  const plan = planSync({ edited: stage2, base, fresh: stage1In(base), folders, moves });
  applyEdits(stage2, plan.stage2);
  applyEdits(base, plan.base);
}

/** Merging a page anew would undo whatever a person has settled in it. */
function isAsGitLeftIt(text: string | undefined, { base = "", ours, theirs }: Branches<string>): boolean {
  if (text === undefined) return false;
  if (ours === undefined || theirs === undefined) return text === (ours ?? theirs);
  const linesOf = (each: string): Set<string> => new Set(each.split("\n"));
  const [lines, old, sides] = [linesOf(text), linesOf(base), linesOf(`${ours}\n${theirs}`)];
  const isMarker = (line: string): boolean => /^([<|=>])\1{6,}(?: |$)/.test(line);
  return (
    /^<{7,} (?!this branch$|stage2$)/m.test(text) &&
    [...lines].every((line) => sides.has(line) || old.has(line) || isMarker(line)) &&
    [...sides].every((line) => lines.has(line) || old.has(line))
  );
}
