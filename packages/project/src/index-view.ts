import { join, resolve, sep } from "node:path";
import { PodstageError } from "@podstage/model";
import { relativePath, statOf } from "./disk.ts";
import type { FileView } from "./file-view.ts";
import { WORKING_TREE, withOverlay } from "./file-view.ts";
import { git, readObjects, tryGit } from "./git.ts";

/** The kinds of file that podstage or the compiler may read. No other is fetched from git. */
const RELEVANT = /\.(?:[cm]?[jt]sx?|jsonc?|md)$/;

const SUBMODULE = "160000";

/** The tag, and for a file in the index its mode, object and stage, as `git ls-files -v --stage` prints them. */
const RECORD = /^(.) (?:(\d{6}) ([0-9a-f]+) (\d)\t)?(.*)$/s;

/**
 * The files as the next commit will have them. What git ignores, such as `node_modules`, is read from the
 * disk, as is every file that equals its staged version.
 */
export function openIndexView(root: string): FileView {
  const flags = [
    "-z",
    "-v",
    "--stage",
    "--cached",
    "--modified",
    "--others",
    "--exclude-standard",
    "--exclude=node_modules",
  ];
  const overlay = new Map<string, Buffer | null>();
  const tracked = new Set<string>();
  const differing = new Map<string, string>();
  for (const record of git(root, ["ls-files", ...flags, "--", ":/"])
    .toString()
    .split("\0")) {
    if (!RELEVANT.test(record) && !record.includes(` ${SUBMODULE} `)) continue;
    const [, tag, mode, object, stage, name = ""] = RECORD.exec(record) ?? [];
    const path = resolve(root, name);
    if (mode === SUBMODULE && object !== undefined) {
      for (const [file, bytes] of changesInSubmodule(path, object)) overlay.set(file, bytes);
      continue;
    }
    if (object === undefined) overlay.set(path, null);
    else if (stage !== "0")
      throw new PodstageError(
        "git's index has an unmerged version of this file. Settle it and `git add` it.",
        { file: name },
      );
    else {
      tracked.add(path);
      // Any tag but H marks a file that is changed, or that git was told not to look at.
      if (tag !== "H" && mode?.startsWith("100")) differing.set(path, object);
    }
  }
  const contents = readObjects(root, [...differing.values()]);
  for (const path of differing.keys()) overlay.set(path, contents.shift() ?? null);
  for (const path of withFilters(root, [...differing.keys()]))
    overlay.set(path, git(root, ["cat-file", "--filters", `:./${relativePath(root, path)}`]));

  return {
    ...withOverlay(WORKING_TREE, overlay),
    list: (folder, ending) => {
      const prefix = join(folder, sep);
      const paths = [...tracked]
        .filter((path) => path.startsWith(prefix) && path.endsWith(ending))
        .map((path) => path.slice(prefix.length).replaceAll(sep, "/"));
      return paths.filter((path) => !/(?:^|\/)\./.test(path)).sort();
    },
  };
}

/** The files that git stores through a filter, so that what the index holds is not their text. */
function withFilters(root: string, paths: readonly string[]): string[] {
  if (paths.length === 0) return [];
  const answers = git(root, ["check-attr", "-z", "--stdin", "filter"], { input: paths.join("\0") })
    .toString()
    .split("\0");
  return paths.filter(
    (_, index) => !["unspecified", "unset"].includes(answers[3 * index + 2] ?? "unspecified"),
  );
}

/** A submodule's files as the commit that the index names has them, where they differ from the disk. */
function changesInSubmodule(folder: string, commit: string): Map<string, Buffer | null> {
  if (!statOf(join(folder, ".git"))) return new Map();
  const namesFrom = (...args: string[]): string[] =>
    (tryGit(folder, args, { isElsewhere: true }) ?? "").split("\0").filter((name) => RELEVANT.test(name));
  const names = [
    ...namesFrom("diff", "--name-only", "--no-renames", "-z", commit),
    ...namesFrom("ls-files", "-z", "--others", "--exclude-standard"),
  ];
  return new Map(
    names.map((name) => {
      const text = tryGit(folder, ["cat-file", "blob", `${commit}:${name}`], { isElsewhere: true });
      return [join(folder, name), text === undefined ? null : Buffer.from(text)];
    }),
  );
}
