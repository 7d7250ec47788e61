// Carries out a change that has been decided. Any call here may be the last before the process is killed, and a person may
// save a page at any moment. So each action can be repeated, and none drops bytes that the change was not planned from.

import {
  closeSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { PodstageError, toLf } from "@podstage/model";
import { decodeText, pathInside, readBytes, realPath, relativePath, statOf } from "@podstage/project";
import { encodeLike } from "@podstage/project/text-file";
import { mergeLines } from "@podstage/syncer";
import { journalPath, workFolder } from "./work-folder.ts";
import { pruneFolders, renameFile, respellFolders } from "./write.ts";

/** One file of a change, as the journal lists it. */
export interface JournalRecord {
  /** Relative to the docs folder, so that the journal survives a move. */
  path: string;
  /** The bytes that the change was planned from, in Base64. A new file has none. */
  before?: string;
  /** The file in the work folder that holds the new bytes. Without one, the file is deleted. */
  draft?: string;
}

/** Carries out the journal, and deletes it. */
export function applyJournal(docs: string): void {
  const records = readJournal(docs);
  const backupOf = (index: number): string => join(workFolder(docs), `draft-${index}.replaced`);
  // Deletions go first: on some file systems a page's old and new names are the same file.
  for (const [index, record] of records.entries()) if (!record.draft) remove(docs, record, backupOf(index));
  for (const [index, record] of records.entries()) {
    if (record.draft) replace(docs, record, pathInside(workFolder(docs), record.draft), backupOf(index));
  }
  for (const { path, draft } of records)
    if (!draft) pruneFolders(join(docs, path), join(docs, path.split("/")[0] ?? ""));
  const added = records.filter(({ before }) => before === undefined);
  respellFolders(
    added.map(({ path }) => join(docs, path)),
    docs,
  );
  rmSync(journalPath(docs));
}

function readJournal(docs: string): JournalRecord[] {
  try {
    return JSON.parse(readFileSync(journalPath(docs), "utf8"));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new PodstageError(
      "this record of an unfinished sync is damaged. The drafts beside it hold the pages' new texts; take what you need and delete the folder.",
      { file: relativePath(process.cwd(), journalPath(docs)) },
    );
  }
}

/** Deletes a file, unless it was saved since the plan. Then it stays, and the next sync finds where its entries have gone. */
function remove(docs: string, record: JournalRecord, backup: string): void {
  const path = pathInside(docs, record.path);
  if (isAsPlanned(readBytes(path), record)) {
    linkBackup(path, backup);
    rmSync(path, { force: true });
  }
  const deleted = readBytes(backup);
  if (deleted && !isAsPlanned(deleted, record) && !statOf(path)) renameFile(backup, path);
}

/** Renames a draft into place. If the file was saved since the plan, it gets both changes. */
function replace(docs: string, record: JournalRecord, draft: string, backup: string): void {
  const named = pathInside(docs, record.path);
  const path = (record.before === undefined ? undefined : realPath(named)) ?? named;
  // Without its draft, the record was carried out by a run that was then killed.
  const isPending = statOf(draft) !== undefined;
  const beforeRename = isPending ? readBytes(path) : undefined;
  if (isPending) {
    mergeSave(record, beforeRename, draft, draft);
    if (beforeRename) linkBackup(path, backup);
    else mkdirSync(dirname(path), { recursive: true });
    renameFile(draft, path);
  }
  const replaced = readBytes(backup);
  if (replaced && !beforeRename?.equals(replaced)) mergeSave(record, replaced, path, draft);
}

/** Merges what a person saved into `target`, which holds sync's text. Only stage2 is anyone's to save. */
function mergeSave(record: JournalRecord, saved: Buffer | undefined, target: string, draft: string): void {
  if (!saved || isAsPlanned(saved, record) || !record.path.startsWith("stage2/")) return;
  const textOf = (bytes: Buffer): string => toLf(decodeText(bytes, record.path));
  const planned = Buffer.from(record.before ?? "", "base64");
  const merged = mergeLines(textOf(planned), textOf(saved), textOf(readFileSync(target)));
  writeDurably(`${draft}.merged`, encodeLike(saved, merged));
  renameFile(`${draft}.merged`, target);
}

function isAsPlanned(bytes: Buffer | undefined, record: JournalRecord): boolean {
  return bytes?.toString("base64") === record.before;
}

/** Gives a file a second name before it goes, to catch a save in the instant since it was last read. */
function linkBackup(path: string, backup: string): void {
  try {
    linkSync(path, backup);
  } catch {
    // An earlier attempt made the backup already, or the file system has no hard links.
  }
}

export function writeDurably(path: string, data: Buffer | string): void {
  const file = openSync(path, "w");
  try {
    writeFileSync(file, data);
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}
