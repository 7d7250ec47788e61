import { join, resolve, sep } from "node:path";
import { PodstageError } from "@podstage/model";
import { readBytes } from "../files/disk.ts";
import type { FileView } from "../files/view.ts";
import { git, readObjects } from "./run.ts";

/** The kinds of file that podstage or the compiler may read. No other is fetched from git. */
const RELEVANT = /\.(?:[cm]?[jt]sx?|jsonc?|md)$/;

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
    if (!RELEVANT.test(record)) continue;
    const [, tag, mode, object, stage, name = ""] = RECORD.exec(record) ?? [];
    const path = resolve(root, name);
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

  return {
    overlay,
    read: (path) => (overlay.has(path) ? (overlay.get(path) ?? undefined) : readBytes(path)),
    list: (folder) => {
      const prefix = join(folder, sep);
      const paths = [...tracked]
        .filter((path) => path.startsWith(prefix))
        .map((path) => path.slice(prefix.length).replaceAll(sep, "/"));
      return paths.filter((path) => !/(?:^|\/)\./.test(path)).sort();
    },
  };
}
