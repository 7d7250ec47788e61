import { join } from "node:path";
import { type FileView, type Project, readText, relativePath } from "@podstage/project";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";

/** Edits to stage2 as a unified diff. */
export function diffOf(
  files: FileView,
  { root, docs }: Project,
  edits: ReadonlyMap<string, string | null>,
): string {
  const patches = [...edits.keys()].sort().map((path) => {
    const file = relativePath(root, join(docs, "stage2", path));
    const [before, after] = [readText(files, root, file), edits.get(path) ?? undefined];
    const [from, to] = [
      before === undefined ? "/dev/null" : `a/${file}`,
      after === undefined ? "/dev/null" : `b/${file}`,
    ];
    return createTwoFilesPatch(from, to, before ?? "", after ?? "", undefined, undefined, {
      context: 3,
      headerOptions: FILE_HEADERS_ONLY,
    });
  });
  return patches.join("");
}
