import { type Project, statOf, withOverlay } from "@podstage/project";
import { fileDigest, type Stamp, Stamps } from "./memo/stamps.ts";
import { lookAgain, type Snapshot } from "./snapshot.ts";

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
 * Of some files on the disk, those that differ from what they are to be. This is no step, as a step would look at each file
 * just the same. Only their stamps are kept.
 * @param name - Another for each set of files.
 * @param wanted - Each one's path from `folder`, and its digest.
 */
export function differingFiles(
  { session }: Snapshot,
  project: Project,
  name: string,
  folder: string,
  wanted: readonly { path: string; digest: string }[],
): string[] {
  const notes = session.memo.notesOf(project, name);
  const stamps = new Stamps(notes.get(folder) as [string, Stamp][] | undefined);
  const differing = wanted.filter(({ path, digest }) => {
    const file = `${folder}/${path}`;
    const stats = statOf(file);
    return !stats?.isFile() || fileDigest(stamps, file, stats, path) !== digest;
  });
  if (stamps.hasNew) {
    const kept = wanted.filter(({ path }) => stamps.has(path)).map(({ path }) => [path, stamps.get(path)]);
    notes.set(folder, kept, true);
  }
  return differing.map(({ path }) => path);
}
