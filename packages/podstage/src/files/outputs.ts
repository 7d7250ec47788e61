// Each output folder holds a list of the files that podstage wrote there. Only those are ever replaced or removed.

import { mkdirSync, rmSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { FORMATS, type Format, oncePer, PodstageError } from "@podstage/model";
import type { PlannedOutput } from "@podstage/renderer";
import type { Project } from "../project.ts";
import type { FileReport } from "../results.ts";
import { isInside, pruneFolders, readBytes, relativePath, statOf } from "./disk.ts";
import { pathInside } from "./stage.ts";
import { fileWriter, replaceFiles } from "./write.ts";

/** The formats that each output belongs to, by its path from the docs folder. */
export type Owned = Map<string, readonly string[]>;

export interface OutputPlan {
  before: Owned;
  after: Owned;
  /** The outputs whose files must change. */
  writes: Map<string, Uint8Array>;
}

const LIST = ".podstage-files";

type Outputting = Pick<Project, "root" | "docs" | "config">;

/** Where a format is written, as an absolute path. */
export function outputFolder({ root, docs, config }: Outputting, format: Format): string {
  const chosen = config.output?.[format];
  if (chosen === undefined) return join(docs, format === "html" ? "html" : "stage3");
  const folder = resolve(root, chosen);
  if (
    !isInside(folder, root) &&
    !["stage1", "stage2", ".base"].some((stage) => isInside(join(docs, stage), folder))
  )
    return folder;
  throw new PodstageError(`"output.${format}" must be a folder of its own, outside the stages.`, {
    file: "podstage.config.json",
  });
}

/** The outputs in their formats' folders, by path from the docs folder. */
export function placeOutputs(project: Outputting, outputs: readonly PlannedOutput[]): PlannedOutput[] {
  const prefixOf = oncePer(
    (format: Format) => relativePath(project.docs, outputFolder(project, format)) || ".",
  );
  const placed = new Map<string, PlannedOutput>();
  for (const output of outputs) {
    for (const format of output.formats) {
      const path = prefixOf(format) + output.path.slice(output.path.indexOf("/"));
      placed.set(path, { ...output, path, formats: [...(placed.get(path)?.formats ?? []), format] });
    }
  }
  return [...placed.values()];
}

/**
 * Compares new outputs with the disk, and refuses to replace a file that is someone else's.
 * @param planned - Every output of the formats being rendered.
 * @param contents - Those that may have changed.
 */
export function planOutputs(
  project: Outputting,
  formats: readonly string[],
  planned: Owned,
  contents: ReadonlyMap<string, Uint8Array>,
): OutputPlan {
  const { root, docs } = project;
  const folders = foldersOf(project);
  const before = readOwned(docs, folders);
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
    const file = fileOf(docs, folders, path);
    const size = statOf(file)?.size;
    // On a file system that ignores case, the file found may be a stale output that is about to be removed.
    const doomed = dropped.has(path.toLowerCase());
    if (!doomed && size === bytes.length && readBytes(file)?.equals(bytes)) continue;
    if (size !== undefined && !before.has(path) && !doomed) {
      throw new PodstageError(
        "podstage did not write this file, and will not replace it. Move it away, or choose another folder with --docs or the `output` setting.",
        { file: relativePath(root, file) },
      );
    }
    writes.set(path, bytes);
  }
  return { before, after, writes };
}

export function writeOutputs(project: Outputting, { before, after, writes }: OutputPlan): FileReport {
  const { root, docs } = project;
  const folders = foldersOf(project);
  const report: FileReport = { written: [], removed: [] };
  // New files are listed before they are written, so that after a killed run podstage still knows them for its own.
  writeOwned(docs, folders, new Map([...before, ...after]));
  for (const path of before.keys()) {
    const file = fileOf(docs, folders, path);
    if (after.has(path) || !statOf(file)?.isFile()) continue;
    rmSync(file, { force: true });
    pruneFolders(file, dirname(join(docs, folderOf(folders, path))));
    report.removed.push(relativePath(root, file));
  }
  const write = fileWriter();
  for (const [path, bytes] of writes) {
    const file = fileOf(docs, folders, path);
    write(file, bytes);
    report.written.push(relativePath(root, file));
  }
  writeOwned(docs, folders, after);
  return report;
}

/** From the docs folder, the longest first. The default ones count even when they are not in use, so that they are emptied. */
function foldersOf(project: Outputting): string[] {
  const chosen = FORMATS.map((format) => relativePath(project.docs, outputFolder(project, format)) || ".");
  return [...new Set(["stage3", "html", ...chosen])].sort((a, b) => b.length - a.length);
}

function folderOf(folders: readonly string[], path: string): string {
  return folders.find((folder) => path.startsWith(`${folder}/`)) ?? "stage3";
}

function fileOf(docs: string, folders: readonly string[], path: string): string {
  const folder = folderOf(folders, path);
  return pathInside(join(docs, folder), path.slice(folder.length + 1));
}

function readOwned(docs: string, folders: readonly string[]): Owned {
  const owned: Owned = new Map();
  for (const folder of folders) {
    for (const line of readBytes(join(docs, folder, LIST))
      ?.toString()
      .split(/\r?\n/) ?? []) {
      const [formats = "", path] = line.split("\t");
      if (path && !path.split(/[\\/]/).includes("..")) owned.set(`${folder}/${path}`, formats.split(","));
    }
  }
  return owned;
}

function writeOwned(docs: string, folders: readonly string[], owned: Owned): void {
  for (const folder of folders) {
    const paths = [...owned.keys()].filter((path) => folderOf(folders, path) === folder).sort();
    const text = paths
      .map((path) => `${owned.get(path)?.join()}\t${path.slice(folder.length + 1)}\n`)
      .join("");
    const list = join(docs, folder, LIST);
    if ((readBytes(list)?.toString().replaceAll("\r\n", "\n") ?? "") === text) continue;
    mkdirSync(dirname(list), { recursive: true });
    replaceFiles(new Map([[list, Buffer.from(text)]]));
  }
}
