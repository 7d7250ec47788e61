import { compareText } from "@podstage/model";
import { pathInside, type StageFiles } from "@podstage/project";
import { encodeLike } from "@podstage/project/text-file";
import type { FileChange } from "../changes.ts";

/** The new text of some pages of a stage, or null for one that goes. */
type Edits = ReadonlyMap<string, string | null>;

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

/** A stage's texts after some edits, in the order of their paths. */
export function withEdits(before: ReadonlyMap<string, string>, edits: Edits): Map<string, string> {
  const pages = [...new Map([...before, ...edits])].sort(([a], [b]) => compareText(a, b));
  return new Map(pages.flatMap(([path, text]) => (text === null ? [] : [[path, text]])));
}
