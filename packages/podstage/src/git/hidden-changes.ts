import { resolve } from "node:path";
import type { FileChange } from "@podstage/engine";
import { PodstageError } from "@podstage/model";
import { checkoutOf, packageManagerOf, relativePath, statOf, tryGit } from "@podstage/project";

/** Where these tools keep the unstaged part of partly staged files while hooks run, in git's folder. */
const PATCHES = { lefthook: "info/lefthook-unstaged.patch", "lint-staged": "lint-staged_unstaged.patch" };

/**
 * Refuses to change a page from which a hook manager has taken unstaged text. It puts that back by line numbers, so in a
 * changed page the text would land under another entry, or not at all.
 */
export function refuseHiddenChanges(root: string, changes: readonly FileChange[]): void {
  // git sets this for its hooks. Outside one, a patch is only a leftover.
  if (changes.length === 0 || process.env.GIT_INDEX_FILE === undefined) return;
  const top = checkoutOf(root) ?? root;
  const asked = Object.values(PATCHES).flatMap((name) => ["--git-path", name]);
  const patches = tryGit(top, ["rev-parse", ...asked])?.split("\n") ?? [];
  for (const [index, tool] of Object.keys(PATCHES).entries()) {
    const patch = resolve(top, patches[index] ?? "");
    const listing = statOf(patch)?.isFile() && tryGit(top, ["apply", "--numstat", "-z", patch]);
    const hidden = (listing || "").split("\0").map((line) => resolve(top, line.replace(/^\S+\t\S+\t/, "")));
    const page = changes.find(({ path }) => hidden.includes(path));
    if (!page) continue;
    throw new PodstageError(
      `${tool} has put this page's unstaged changes aside, and could not put them back after a sync. Run \`${packageManagerOf(root).exec} podstage sync --staged\`, and commit again.`,
      { file: relativePath(root, page.path) },
    );
  }
}
