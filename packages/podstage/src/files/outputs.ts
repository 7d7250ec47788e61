// Each output folder holds a list of the files that podstage wrote there. Only those are ever replaced or removed.

import { mkdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { FORMATS, once, PodstageError } from "@podstage/model";
import type { Project } from "@podstage/project";
import { CONFIG_FILE, outputFolder, pathInside, readBytes, relativePath, statOf } from "@podstage/project";
import type { FileReport } from "../results.ts";
import { fileWriter, pruneFolders, renameFile, replaceFiles, respellFolders } from "./write.ts";

/** The formats that each output belongs to, by its path from the docs folder. */
export type Owned = Map<string, readonly string[]>;

export interface Writes {
  /** What the lists hold and are to hold, unless that is the same. */
  owned?: { before: Owned; after: Owned };
  /** The outputs whose files must change. */
  writes: ReadonlyMap<string, Uint8Array>;
}

const LIST = ".podstage-files";
const FILE_NAME = /\.(?:mdx?|html|json|pdf|pod|xml)$/i;

/**
 * Compares new outputs with the disk, and refuses to replace a file that is someone else's.
 * @param planned - Every output of the formats being rendered.
 * @param contents - Those whose files are missing or differ.
 */
export function planWrites(
  project: Project,
  formats: readonly string[],
  planned: Owned,
  contents: ReadonlyMap<string, Uint8Array>,
): Writes {
  const { root, docs } = project;
  const folders = foldersOf(project);
  refuseFilesAsFolders(project, formats, [...contents.keys()]);
  if (areListed(docs, folders, planned, formats)) return { writes: contents };
  const before = readOwned(docs, folders);
  const after: Owned = new Map();
  for (const path of new Set([...before.keys(), ...planned.keys()])) {
    const others = before.get(path)?.filter((format) => !formats.includes(format)) ?? [];
    const owners = [...others, ...(planned.get(path) ?? [])];
    if (owners.length > 0) after.set(path, owners);
  }
  const dropped = new Set(
    [...before.keys()].filter((path) => !after.has(path)).map((path) => path.toLowerCase()),
  );
  for (const path of contents.keys()) {
    const file = fileOf(docs, folders, path);
    // On a file system that ignores case, the file found may be a stale output that is about to be removed.
    if (before.has(path) || dropped.has(path.toLowerCase()) || !statOf(file)) continue;
    throw new PodstageError(
      "podstage did not write this file, and will not replace it. Move it away, or choose another folder with --docs or the `output` setting.",
      { file: relativePath(root, file) },
    );
  }
  return { owned: { before, after }, writes: contents };
}

export function writeOutputs(project: Project, { owned, writes }: Writes): FileReport {
  const { root, docs } = project;
  const folders = foldersOf(project);
  const report: FileReport = { written: [], removed: [] };
  // New files are listed before they are written, so that after a killed run podstage still knows them for its own.
  const { before, after }: Required<Writes>["owned"] = owned ?? { before: new Map(), after: new Map() };
  if (owned) writeOwned(docs, folders, new Map([...before, ...after]));
  const byFoldedPath = once(() => new Map([...after.keys()].map((path) => [path.toLowerCase(), path])));
  const dropped = [...before.keys()].filter((path) => !after.has(path));
  for (const path of dropped) {
    const file = fileOf(docs, folders, path);
    if (!statOf(file)?.isFile()) continue;
    // On a file system that ignores case, this may be the file of an output that stays, and only its name is stale.
    const successor = byFoldedPath().get(path.toLowerCase());
    const renamed = successor && fileOf(docs, folders, successor);
    if (renamed && statOf(renamed)?.ino === statOf(file)?.ino) {
      renameFile(file, renamed);
      respellFolders([renamed], join(docs, folderOf(folders, path)));
    } else rmSync(file, { force: true });
    pruneFolders(file, dirname(join(docs, folderOf(folders, path))));
    report.removed.push(relativePath(root, file));
  }
  const write = fileWriter();
  for (const [path, bytes] of writes) {
    const file = fileOf(docs, folders, path);
    write(file, bytes);
    report.written.push(relativePath(root, file));
  }
  if (dropped.length > 0) writeOwned(docs, folders, after);
  return report;
}

/** @param paths - The outputs that are to be written, from the docs folder. */
function refuseFilesAsFolders(project: Project, formats: readonly string[], paths: readonly string[]): void {
  const { root, docs, config } = project;
  for (const format of FORMATS.filter((each) => formats.includes(each))) {
    const [chosen, stats] = [config.output?.[format], statOf(outputFolder(project, format))];
    if (chosen === undefined || (stats ? stats.isDirectory() : !FILE_NAME.test(chosen))) continue;
    const region = /\.mdx?$/i.test(chosen)
      ? " To fill a part of one page, give it a region: <!-- podstage NAME -->."
      : "";
    throw new PodstageError(
      `"output.${format}" must be a folder, such as docs/api, and ${chosen} names a file.${region}`,
      { file: CONFIG_FILE },
    );
  }
  const nearest = (path: string): string => (statOf(path) ? path : nearest(dirname(path)));
  for (const path of new Set(paths.map((each) => dirname(each)))) {
    const folder = nearest(join(docs, path));
    if (statOf(folder)?.isDirectory()) continue;
    throw new PodstageError(
      "podstage needs a folder here, and this is a file. Move it away, or choose another folder with --docs or the `output` setting.",
      { file: relativePath(root, folder) },
    );
  }
}

/** From the docs folder, the longest first. The default ones count even when they are not in use, so that they are emptied. */
function foldersOf(project: Project): string[] {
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
    for (const line of listText(join(docs, folder, LIST)).split("\n")) {
      const [formats = "", path] = line.split("\t");
      if (path && !path.split(/[\\/]/).includes("..")) owned.set(`${folder}/${path}`, formats.split(","));
    }
  }
  return owned;
}

function writeOwned(docs: string, folders: readonly string[], owned: Owned): void {
  for (const [list, text] of changedLists(docs, folders, owned)) {
    mkdirSync(dirname(list), { recursive: true });
    replaceFiles(new Map([[list, Buffer.from(text)]]));
  }
}

/**
 * Whether the lists have these outputs, and no other of their formats. Most runs ask only this, of thousands of outputs, so
 * it reads each list in step with them. If they are not sorted by path as the lists are, the answer is no.
 */
function areListed(
  docs: string,
  folders: readonly string[],
  planned: Owned,
  formats: readonly string[],
): boolean {
  const otherLines = new RegExp(`^(?![^\\t]*\\b(?:${formats.join("|")})\\b).*\\n`, "gm");
  const lists = folders.map((folder) => ({
    prefix: `${folder}/`,
    text: listText(join(docs, folder, LIST)).replace(otherLines, ""),
    offset: 0,
  }));
  for (const [path, owners] of planned) {
    const list = lists.find(({ prefix }) => path.startsWith(prefix));
    const line = list && lineOf(path.slice(list.prefix.length), owners);
    if (!line || !list.text.startsWith(line, list.offset)) return false;
    list.offset += line.length;
  }
  return lists.every(({ text, offset }) => offset === text.length);
}

function lineOf(name: string, formats: readonly string[]): string {
  return `${formats.length === 1 ? formats[0] : formats.toSorted().join()}\t${name}\n`;
}

function listText(list: string): string {
  return readBytes(list)?.toString().replaceAll("\r\n", "\n") ?? "";
}

/** The text that each list is to have, by its path, where it has another. */
function changedLists(docs: string, folders: readonly string[], owned: Owned): Map<string, string> {
  const lines = new Map(folders.map((folder) => [folder, [] as string[]]));
  for (const path of [...owned.keys()].sort()) {
    const [folder, formats = []] = [folderOf(folders, path), owned.get(path)];
    lines.get(folder)?.push(lineOf(path.slice(folder.length + 1), formats));
  }
  return new Map(
    [...lines]
      .map(([folder, own]) => [join(docs, folder, LIST), own.join("")] as const)
      .filter(([list, text]) => listText(list) !== text),
  );
}
