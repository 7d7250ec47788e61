import { join, resolve } from "node:path";
import type { FileChange } from "@podstage/engine";
import { PodstageError } from "@podstage/model";
import { checkoutOf, packageManagerOf, readFolder, relativePath, statOf, tryGit } from "@podstage/project";

/**
 * Refuses to change a page from which a hook manager has taken unstaged text. It puts that back by line numbers, so in a
 * changed page the text would land under another entry, or not at all.
 */
export function refuseHiddenChanges(root: string, changes: readonly FileChange[]): void {
  // git sets this for its hooks. Outside one, a patch is only a leftover.
  if (changes.length === 0 || process.env.GIT_INDEX_FILE === undefined) return;
  const top = checkoutOf(root) ?? root;
  for (const [tool, patch] of hiddenPatches(top)) {
    const listing = tryGit(top, ["apply", "--numstat", "-z", patch]) ?? "";
    const hidden = listing.split("\0").map((line) => resolve(top, line.replace(/^\S+\t\S+\t/, "")));
    const page = changes.find(({ path }) => hidden.includes(path));
    if (!page) continue;
    throw new PodstageError(
      `${tool} has put this page's unstaged changes aside, and could not put them back after a sync. Run \`${packageManagerOf(root).exec} podstage sync --staged\`, and commit again.`,
      { file: relativePath(root, page.path) },
    );
  }
}

/** The patches in which these tools keep the unstaged part of partly staged files while hooks run. */
function hiddenPatches(top: string): (readonly [tool: string, path: string])[] {
  const [own = "", info = ""] = (tryGit(top, ["rev-parse", "--git-dir", "--git-path", "info"]) ?? "")
    .split("\n")
    .map((path) => resolve(top, path));
  const runs = readFolder(join(own, "lint-staged")).map(({ name }) => `lint-staged/${name}/unstaged.patch`);
  return [
    ["lefthook", join(info, "lefthook-unstaged.patch")] as const,
    ...["lint-staged_unstaged.patch", ...runs].map((path) => ["lint-staged", join(own, path)] as const),
  ].filter(([, path]) => statOf(path));
}
