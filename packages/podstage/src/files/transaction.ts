// Changes to stage2 and the base happen all together or not at all. Under a lock, a change goes through these states:
//
//   1. Drafted: each new text is a file in the work folder. Only this needs disk space. Drafts alone are discarded.
//   2. Decided: the journal, which lists the drafts, has been renamed into place. This run or the next applies it.
//   3. Applied: journal.ts has renamed each draft over its page, and deleted the journal.

import { chmodSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { FileChange } from "@podstage/engine";
import { readFolder, relativePath, statOf } from "@podstage/project";
import { applyJournal, type JournalRecord, writeDurably } from "./journal.ts";
import { withLock } from "./lock.ts";
import { hasJournal, journalPath, workFolder } from "./work-folder.ts";
import { renameFile } from "./write.ts";

/**
 * Applies changes, unless the files are no longer as they were read.
 * @param isCurrent - Asked once no other run can write.
 * @returns Whether the changes were made. If not, nothing of them was, and the caller plans again.
 */
export function commitChanges(
  docs: string,
  changes: readonly FileChange[],
  isCurrent: () => boolean,
): Promise<boolean> {
  return withLock(workFolder(docs), () => {
    // A killed run's change comes first, and outdates the plan for this one.
    if (finishJournal(docs)) return false;
    try {
      for (const folder of new Set(changes.flatMap(({ path, after }) => (after ? dirname(path) : []))))
        mkdirSync(folder, { recursive: true });
      const records = changes.map((change, index) => writeDraft(docs, change, `draft-${index}`));
      writeDurably(`${journalPath(docs)}.draft`, JSON.stringify(records));
      if (!isCurrent()) return false;
      renameFile(`${journalPath(docs)}.draft`, journalPath(docs));
      finishJournal(docs);
      return true;
    } finally {
      if (!hasJournal(docs)) removeDrafts(docs);
    }
  });
}

/** Applies or discards whatever a killed run has left in the work folder. */
export async function finishLeftover(docs: string): Promise<void> {
  await withLock(workFolder(docs), () => finishJournal(docs));
}

function writeDraft(docs: string, { path, before, after }: FileChange, draft: string): JournalRecord {
  const record = { path: relativePath(docs, path), ...(before && { before: before.toString("base64") }) };
  if (!after) return record;
  const file = join(workFolder(docs), draft);
  const mode = before && statOf(path)?.mode;
  // Only a draft that replaces a file is flushed to disk: a first sync writes thousands of new ones.
  if (mode === undefined) writeFileSync(file, after);
  else {
    writeDurably(file, after);
    chmodSync(file, mode);
  }
  return { ...record, draft };
}

/** Applies the journal, if there is one, and clears the work folder of drafts. Says whether there was one. */
function finishJournal(docs: string): boolean {
  const isDecided = hasJournal(docs);
  if (isDecided) applyJournal(docs);
  removeDrafts(docs);
  return isDecided;
}

function removeDrafts(docs: string): void {
  for (const { name } of readFolder(workFolder(docs))) {
    if (name.includes("draft")) rmSync(join(workFolder(docs), name), { force: true });
  }
}
