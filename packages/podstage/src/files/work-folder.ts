import { join } from "node:path";
import { statOf } from "@podstage/project";

/** Holds the lock, the drafts and the journal. It is there only during a write, or after one was cut short. */
export function workFolder(docs: string): string {
  return join(docs, ".sync");
}

export function journalPath(docs: string): string {
  return join(workFolder(docs), "journal.json");
}

export function hasJournal(docs: string): boolean {
  return statOf(journalPath(docs)) !== undefined;
}
