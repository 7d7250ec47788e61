import { join } from "node:path";
import { type Project, withOverlay } from "@podstage/project";
import { ask, fileDigestIn, lookAgain, type Snapshot } from "./snapshot.ts";

/** A planned change to one file of stage2 or the base. */
export interface FileChange {
  path: string;
  /** The bytes that the change was planned from, or undefined for a new file. */
  before: Buffer | undefined;
  /** Undefined deletes the file. */
  after: Buffer | undefined;
}

/** The snapshot as it will be once some changes are written. What is asked of it is not recorded in a running step. */
export function snapshotAfter(snapshot: Snapshot, changes: readonly FileChange[]): Snapshot {
  if (changes.length === 0) return snapshot;
  const overlay = new Map(changes.map(({ path, after }) => [path, after ?? null]));
  return lookAgain(snapshot, withOverlay(snapshot.reader.view, overlay));
}

/**
 * Of some files, those that differ from what they are to be.
 * @param name - The step's name, which is another for each set of files.
 * @param wanted - Their digests, by their paths from `folder`.
 */
export function differingFiles(
  outer: Snapshot,
  project: Project,
  name: string,
  folder: string,
  wanted: ReadonlyMap<string, string>,
): Promise<string[]> {
  return ask(outer, {
    project,
    name,
    key: [...wanted],
    run: (snapshot) =>
      [...wanted]
        .filter(([path, digest]) => fileDigestIn(snapshot, join(folder, path)) !== digest)
        .map(([path]) => path),
  });
}
