// stage3 and the site each hold a list of the files that podstage wrote there. Only those are ever replaced or removed.

import { mkdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { PodstageError } from "@podstage/model";
import type { FileReport } from "../results.ts";
import { pruneFolders, readBytes, relativePath, statOf } from "./disk.ts";
import { pathInside } from "./stage.ts";
import type { ProjectView } from "./view.ts";
import { fileWriter, replaceFiles } from "./write.ts";

/** The formats that each output belongs to, by its path from the docs folder. */
export type Owned = Map<string, readonly string[]>;

export interface OutputPlan {
  before: Owned;
  after: Owned;
  /** The outputs whose files must change. */
  writes: Map<string, Uint8Array>;
}

const FOLDERS = ["stage3", "html"] as const;
const LIST = ".podstage-files";

/**
 * Compares new outputs with the disk, and refuses to replace a file that is someone else's.
 * @param planned - Every output of the formats being rendered.
 * @param contents - Those that may have changed.
 */
export function planOutputs(
  { root, docs }: ProjectView,
  formats: readonly string[],
  planned: Owned,
  contents: ReadonlyMap<string, Uint8Array>,
): OutputPlan {
  const before = readOwned(docs);
  const after: Owned = new Map();
  for (const path of new Set([...before.keys(), ...planned.keys()])) {
    const others = before.get(path)?.filter((format) => !formats.includes(format)) ?? [];
    const owners = [...others, ...(planned.get(path) ?? [])].sort();
    if (owners.length > 0) after.set(path, owners);
  }
  const dropped = new Set(
    [...before.keys()].filter((path) => !after.has(path)).map((path) => path.toLowerCase()),
  );
  const writes = new Map<string, Uint8Array>();
  for (const [path, bytes] of contents) {
    const file = fileOf(docs, path);
    const size = statOf(file)?.size;
    // On a file system that ignores case, the file found may be a stale output that is about to be removed.
    const doomed = dropped.has(path.toLowerCase());
    if (!doomed && size === bytes.length && readBytes(file)?.equals(bytes)) continue;
    if (size !== undefined && !before.has(path) && !doomed) {
      throw new PodstageError(
        "podstage did not write this file, and will not replace it. Move it away, or choose another folder with --docs.",
        { file: relativePath(root, file) },
      );
    }
    writes.set(path, bytes);
  }
  return { before, after, writes };
}

export function writeOutputs({ root, docs }: ProjectView, { before, after, writes }: OutputPlan): FileReport {
  const report: FileReport = { written: [], removed: [] };
  // New files are listed before they are written, so that after a killed run podstage still knows them for its own.
  writeOwned(docs, new Map([...before, ...after]));
  for (const path of before.keys()) {
    const file = fileOf(docs, path);
    if (after.has(path) || !statOf(file)?.isFile()) continue;
    rmSync(file, { force: true });
    pruneFolders(file, docs);
    report.removed.push(relativePath(root, file));
  }
  const write = fileWriter();
  for (const [path, bytes] of writes) {
    const file = fileOf(docs, path);
    write(file, bytes);
    report.written.push(relativePath(root, file));
  }
  writeOwned(docs, after);
  return report;
}

function fileOf(docs: string, path: string): string {
  const [folder = "", ...rest] = path.split("/");
  return pathInside(join(docs, folder === "html" ? "html" : "stage3"), rest.join("/"));
}

function readOwned(docs: string): Owned {
  const owned: Owned = new Map();
  for (const folder of FOLDERS) {
    for (const line of readBytes(join(docs, folder, LIST))
      ?.toString()
      .split(/\r?\n/) ?? []) {
      const [formats = "", path] = line.split("\t");
      if (path && !path.split(/[\\/]/).includes("..")) owned.set(`${folder}/${path}`, formats.split(","));
    }
  }
  return owned;
}

function writeOwned(docs: string, owned: Owned): void {
  for (const folder of FOLDERS) {
    const paths = [...owned.keys()].filter((path) => path.startsWith(`${folder}/`)).sort();
    const text = paths
      .map((path) => `${owned.get(path)?.join()}\t${path.slice(folder.length + 1)}\n`)
      .join("");
    const list = join(docs, folder, LIST);
    if ((readBytes(list)?.toString().replaceAll("\r\n", "\n") ?? "") === text) continue;
    mkdirSync(dirname(list), { recursive: true });
    replaceFiles(new Map([[list, Buffer.from(text)]]));
  }
}
