import { join } from "node:path";
import { PodstageError } from "@podstage/model";
import type { Edits } from "@podstage/syncer";
import { digestOf } from "../cache/digest.ts";
import { readBytes } from "./disk.ts";
import { listPages, pathInside, type StageFiles } from "./stage.ts";
import { encodeLike } from "./text-file.ts";
import type { FileChange } from "./transaction.ts";
import { WORKING_TREE } from "./view.ts";

const ATTEMPTS = 10;

export function changesOf(stage: StageFiles, edits: Edits): FileChange[] {
  return [...edits].map(([path, text]) => {
    const known = stage.texts.get(path);
    const before = stage.bytes.get(path) ?? (known === undefined ? undefined : Buffer.from(known));
    return {
      path: pathInside(stage.folder, path),
      before,
      after: text === null ? undefined : encodeLike(before, text),
    };
  });
}

/** Whether the working tree still holds exactly these files. */
export function isUnchanged({ folder, digests }: StageFiles): boolean {
  const paths = listPages({ files: WORKING_TREE }, folder);
  return (
    paths.length === digests.size &&
    paths.every((path) => digests.get(path) === digestOf(readBytes(join(folder, path)) ?? ""))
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
