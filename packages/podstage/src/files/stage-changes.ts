import { join } from "node:path";
import { PodstageError } from "@podstage/model";
import type { Edits } from "@podstage/syncer";
import type { FileReport } from "../results.ts";
import { readBytes, relativePath } from "./disk.ts";
import { listPages, pathInside, type StageFiles } from "./stage.ts";
import { encodeLike } from "./text-file.ts";
import type { FileChange } from "./transaction.ts";
import { WORKING_TREE } from "./view.ts";

const ATTEMPTS = 10;

export function changesOf(stage: StageFiles, edits: Edits): FileChange[] {
  return [...edits].map(([path, text]) => {
    const before = stage.bytes.get(path);
    return {
      path: pathInside(stage.folder, path),
      before,
      after: text === null ? undefined : encodeLike(before, text),
    };
  });
}

export function reportOf(root: string, changes: readonly FileChange[]): FileReport {
  const pathsOf = (chosen: readonly FileChange[]): string[] =>
    chosen.map(({ path }) => relativePath(root, path));
  return {
    written: pathsOf(changes.filter(({ after }) => after)),
    removed: pathsOf(changes.filter(({ after }) => !after)),
  };
}

/** Whether the working tree still holds exactly these files. */
export function isUnchanged({ folder, bytes }: StageFiles): boolean {
  const paths = listPages(WORKING_TREE, folder);
  return (
    paths.length === bytes.size &&
    paths.every((path) => bytes.get(path)?.equals(readBytes(join(folder, path)) ?? Buffer.alloc(0)))
  );
}

/** Repeats a read, plan and commit for as long as it gives undefined, because someone else wrote first. */
export async function untilCommitted<T>(attempt: () => Promise<T | undefined>): Promise<T> {
  for (let count = 0; count < ATTEMPTS; count += 1) {
    const result = await attempt();
    if (result !== undefined) return result;
  }
  throw new PodstageError(
    "stage2 keeps changing while podstage reads it. Try again when whatever writes to it has finished.",
  );
}
