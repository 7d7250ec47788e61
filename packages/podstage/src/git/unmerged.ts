import { resolve } from "node:path";
import { toLf } from "@podstage/model";
import { decodeText, readObjects, statOf, tryGit } from "@podstage/project";
import type { Branches } from "@podstage/syncer";

/** git's three versions of each page of a folder that it could not merge, by path inside the folder. */
export function unmergedPages(root: string, folder: string): Map<string, Branches<string>> {
  const listing = tryGit(root, ["--literal-pathspecs", "ls-files", "-z", "--unmerged", "--", folder]) ?? "";
  const records = [...listing.matchAll(/\d+ (?<object>\w+) (?<stage>\d)\t(?<name>[^\0]+\.md)\0/g)].map(
    ({ groups = {} }) => groups,
  );
  const contents = readObjects(
    root,
    records.map(({ object = "" }) => object),
  );
  const sides = [
    "base",
    ...(records.length > 0 && isRebasing(root)
      ? (["theirs", "ours"] as const)
      : (["ours", "theirs"] as const)),
  ] as const;
  const pages = new Map<string, Branches<string>>();
  for (const [index, { stage, name = "" }] of records.entries()) {
    const path = name.slice(folder.length + 1);
    const versions = pages.get(path) ?? { base: undefined, ours: undefined, theirs: undefined };
    pages.set(path, {
      ...versions,
      [sides[Number(stage) - 1] ?? "base"]: toLf(decodeText(contents[index] ?? Buffer.alloc(0), name)),
    });
  }
  return pages;
}

/** In a rebase, what git calls "ours" is the other branch, onto which this one's commits are being put. */
export function isRebasing(cwd: string): boolean {
  const paths =
    tryGit(cwd, ["rev-parse", "--git-path", "rebase-merge", "--git-path", "rebase-apply/rebasing"]) ?? "";
  return paths.split("\n").some((path) => path !== "" && statOf(resolve(cwd, path)) !== undefined);
}
