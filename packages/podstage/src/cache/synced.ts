// Remembers a state of the project that needs no sync, so that the next check costs one `stat` a file.
import { join } from "node:path";
import type { Finding } from "@podstage/model";
import { listPages } from "../files/stage.ts";
import type { FileView } from "../files/view.ts";
import { digestOf } from "./digest.ts";
import type { Fingerprints, Snapshot } from "./fingerprints.ts";
import type { Stage1 } from "./stage1.ts";

export interface StoredSync {
  request: string;
  /** The inputs of the extraction, and the files that examples are included from. */
  sources: Snapshot;
  /** The pages of stage2 and of the base. */
  pages: Snapshot;
  warnings: Finding[];
}

/** The bytes of files, by absolute path. */
export type Contents = ReadonlyMap<string, Uint8Array>;

/** A state that needs no sync. */
export interface SyncedState {
  stage1: Stage1;
  /** Of stage2 and the base. */
  pages: Contents;
  included: Contents;
}

export function storedSync(request: string, { stage1, pages, included }: SyncedState): StoredSync {
  return {
    request,
    sources: { ...snapshotOf(included), ...stage1.inputs },
    pages: snapshotOf(pages),
    warnings: stage1.warnings,
  };
}

/** Whether the project is still in the stored state. */
export function isStillSynced(
  { sources, pages }: StoredSync,
  docs: string,
  files: FileView,
  fingerprints: Fingerprints,
): boolean {
  const present = ["stage2", ".base"].flatMap((name) =>
    listPages(files, join(docs, name)).map((path) => join(docs, name, path)),
  );
  const isSameList = present.length === Object.keys(pages).length && present.every((path) => path in pages);
  return isSameList && fingerprints.changedIn({ ...sources, ...pages }).length === 0;
}

/** Tells whether a page's stage2 and base, as they were just read, are both as the stored sync left them. */
export function syncedPageTest(
  stored: StoredSync | undefined,
  docs: string,
  contents: Contents,
): (page: string) => boolean {
  return (page) =>
    stored !== undefined &&
    [join(docs, "stage2", page), join(docs, ".base", page)].every((path) => {
      const bytes = contents.get(path);
      return stored.pages[path] === (bytes && digestOf(bytes));
    });
}

function snapshotOf(contents: Contents): Snapshot {
  return Object.fromEntries([...contents].map(([path, bytes]) => [path, digestOf(bytes)]));
}
