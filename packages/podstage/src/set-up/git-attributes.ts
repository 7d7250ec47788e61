// What `init` tells git about the stages.

import { escapeGitPattern, quoteForGit } from "@podstage/model";
import { git, tryGit } from "@podstage/project";
import { installedCommand } from "./installed-command.ts";

/** The merge driver's exit code for a conflict. Any other failure means that it could not run. */
export const DRIVER_CONFLICT = 3;

/** The lines for the project's `.gitattributes`. A clone that has no driver of this name merges by line. */
export function attributesFor(docs: string): string[] {
  const folder = docs === "." ? "" : `${escapeGitPattern(docs).replaceAll(" ", "[[:space:]]")}/`;
  return [
    `${folder}stage2/**/*.md merge=podstage`,
    `${folder}.base/**/*.md merge=podstage linguist-generated`,
  ];
}

/** Defines the merge driver in this clone, if the project is in one. */
export function defineMergeDriver(root: string): void {
  const prefix = tryGit(root, ["rev-parse", "--show-prefix"])?.replace(/\n$/, "");
  if (prefix === undefined) return;
  const podstage = `${installedCommand(root)} merge-driver %O %A %B %P`;
  const driver =
    prefix === "" ? podstage : `(cd ${quoteForGit(`./${prefix}`).replaceAll("%", "%%")} && ${podstage})`;
  // Where a driver fails, git leaves this side's file with no markers in it. So git's own merge stands in for a missing podstage.
  const byLine = "git merge-file --marker-size=%L -L ours -L base -L theirs %A %O %B";
  git(root, ["config", "merge.podstage.name", "podstage: merges pages by entry"]);
  git(root, [
    "config",
    "merge.podstage.driver",
    `${driver} || { test $? != ${DRIVER_CONFLICT} && ${byLine}; }`,
  ]);
}
