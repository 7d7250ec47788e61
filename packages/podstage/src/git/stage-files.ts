import { basename, dirname, join, resolve } from "node:path";
import type { FileChange } from "@podstage/engine";
import { git, relativePath, statOf, tryGit } from "@podstage/project";

/** Puts exactly these contents into git's index, whatever the working tree holds. */
export function stageFiles(root: string, changes: readonly FileChange[]): void {
  if (changes.length === 0) return;
  const top = git(root, ["rev-parse", "--show-toplevel"]).toString().replace(/\n$/, "");
  // With its path, git stores a page as `git add` would: through the line-end rules and the clean filters.
  const objects = changes.map(({ path, after }) =>
    after
      ? git(top, ["hash-object", "-w", "--stdin", `--path=${relativePath(top, path)}`], { input: after })
          .toString()
          .trim()
      : undefined,
  );
  const none = "0".repeat(git(top, ["hash-object", "--stdin"], { input: "" }).toString().trim().length);
  const isSparse = tryGit(top, ["config", "--bool", "core.sparseCheckout"])?.trim() === "true";
  const before = listIndex(top);
  const records = changes.map(({ path, after }, position) => {
    const name = relativePath(top, path);
    const mode = after ? (before.get(name)?.slice(0, 6) ?? "100644") : "0";
    return {
      name,
      isAbsent: isSparse && after !== undefined && !statOf(path),
      line: `${mode} ${objects[position] ?? none}\t${name}\0`,
    };
  });
  const update = (chosen: typeof records, index?: string): void => {
    git(top, ["update-index", "-z", "--index-info"], {
      input: chosen.map(({ line }) => line).join(""),
      index,
    });
    // A page outside a sparse checkout is not on disk, and must not show as deleted.
    const absent = chosen.filter(({ isAbsent }) => isAbsent).map(({ name }) => `${name}\0`);
    if (absent.length > 0)
      git(top, ["update-index", "--skip-worktree", "-z", "--stdin"], { input: absent.join(""), index });
  };
  update(records);

  // `git commit PATH` commits from a temporary index, and keeps the real one in index.lock until it has finished.
  // Unless that one gets the changes too, they show as staged in reverse after the commit.
  const current = resolve(top, process.env.GIT_INDEX_FILE ?? "");
  const real = join(dirname(current), "index.lock");
  if (!basename(current).startsWith("next-index-") || !statOf(real)) return;
  const staged = listIndex(top, real);
  update(
    records.filter(({ name }) => staged.get(name) === before.get(name)),
    real,
  );
}

/** Each file's mode, object and stage, by its path from the top. */
function listIndex(top: string, index?: string): Map<string, string> {
  const records = git(top, ["ls-files", "-z", "--stage"], { index }).toString().split("\0");
  return new Map(
    records.map((record) => [record.slice(record.indexOf("\t") + 1), record.slice(0, record.indexOf("\t"))]),
  );
}
