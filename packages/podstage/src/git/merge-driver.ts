import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { PodstageError, toLf } from "@podstage/model";
import { decodeText, git, readBytes } from "@podstage/project";
import { encodeLike } from "@podstage/project/text-file";
import { findConflicts, settleConflicts } from "@podstage/stage-format";
import { mergeBranchBases, mergeBranches } from "@podstage/syncer";
import { DRIVER_CONFLICT } from "../set-up/git-attributes.ts";
import { favouredSide } from "./strategy-option.ts";
import { isRebasing } from "./unmerged.ts";

/** The files that git hands a merge driver, from the top of the repository, and the path that the result is to have. */
export interface DriverFiles {
  ancestor: string;
  current: string;
  other: string;
  path: string;
}

/** Merges one page for git, into the `current` file, and gives the exit code. */
export function runMergeDriver({ ancestor, current, other, path }: DriverFiles): number {
  const top = git(".", ["rev-parse", "--show-toplevel"]).toString().replace(/\n$/, "");
  const { stage, page } = /(?:^|\/)(?<stage>stage2|\.base)\/(?<page>.+\.md)$/.exec(path)?.groups ?? {};
  if (page === undefined)
    throw new PodstageError("this is no page of stage2 or of the base.", { file: path });
  const [original, mine, yours] = [ancestor, current, other].map((file) => readBytes(resolve(top, file)));
  const [base, ...sides] = [original, mine, yours].map((bytes) =>
    bytes?.length ? toLf(decodeText(bytes, path)) : undefined,
  );
  // Where both sides changed a fact, the merge keeps that of `ours`. So a favoured side takes that place.
  const favoured = favouredSide(top);
  const [ours, theirs] = (favoured ? favoured === "theirs" : isRebasing(top)) ? sides.reverse() : sides;
  const marked = (stage === "stage2" ? mergeBranches : mergeBranchBases)(page, { base, ours, theirs }) ?? "";
  const merged = favoured ? settleConflicts(marked, ({ by }) => (by === "git" ? "ours" : undefined)) : marked;
  writeFileSync(resolve(top, current), encodeLike(mine, merged));
  return findConflicts(merged).some(({ by }) => by === "git") ? DRIVER_CONFLICT : 0;
}
