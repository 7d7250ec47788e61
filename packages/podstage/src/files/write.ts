import { mkdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { oncePer } from "@podstage/model";
import { ancestors, errorCode, isInside, readFolder, statOf } from "@podstage/project";

/**
 * Gives files new contents. All are drafted first, so a full disk changes none. A link is replaced, not
 * written through, so a file that it shares with a source or a package store stays as it is.
 */
export function replaceFiles(contents: ReadonlyMap<string, Uint8Array>): void {
  const draftOf = (path: string): string => `${path}.podstage-${process.pid}`;
  try {
    for (const [path, bytes] of contents) writeFileSync(draftOf(path), bytes, { mode: statOf(path)?.mode });
    for (const path of contents.keys()) renameFile(draftOf(path), path);
  } finally {
    for (const path of contents.keys()) rmSync(draftOf(path), { force: true });
  }
}

/** The pauses between attempts, in milliseconds. */
const PAUSES = [10, 20, 40, 80, 160, 320, 640];

/** On Windows a virus scanner or an indexer may hold a file for a moment, and a rename then fails. */
export function renameFile(from: string, to: string, rename: typeof renameSync = renameSync): void {
  for (const pause of PAUSES) {
    try {
      rename(from, to);
      return;
    } catch (error) {
      if (!["EPERM", "EBUSY", "EACCES"].includes(errorCode(error) ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  rename(from, to);
}

/** Writes files, and makes each of their folders once. */
export function fileWriter(): (file: string, content: Uint8Array | string) => void {
  const made = new Set<string>();
  return (file, content) => {
    const folder = dirname(file);
    if (!made.has(folder)) mkdirSync(folder, { recursive: true });
    made.add(folder);
    writeFileSync(file, content);
  };
}

/**
 * Gives the folders between `top` and some files the spelling that the files' paths have. On a disk that ignores case, a file
 * that is written to `util/` would otherwise stay in a `Util/` that was there before.
 */
export function respellFolders(files: readonly string[], top: string): void {
  const folders = new Set(files.flatMap((file) => ancestors(dirname(file), dirname)));
  const namesIn = oncePer((folder: string) => readFolder(folder).map(({ name }) => name));
  for (const folder of [...folders].filter((each) => each !== top && isInside(top, each)).sort()) {
    const [names, wanted] = [namesIn(dirname(folder)), basename(folder)];
    const found = names.includes(wanted)
      ? undefined
      : names.find((name) => name.toLowerCase() === wanted.toLowerCase());
    if (found && statOf(folder)) renameFile(join(dirname(folder), found), folder);
  }
}

/** Removes the folders above a deleted file while they are empty, up to but not including `top`. */
export function pruneFolders(file: string, top: string): void {
  try {
    for (let folder = dirname(file); folder !== top && isInside(top, folder); folder = dirname(folder))
      rmdirSync(folder);
  } catch {
    // The folder still holds something.
  }
}
