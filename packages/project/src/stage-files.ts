import { join } from "node:path";
import { PodstageError, toLf } from "@podstage/model";
import { decodeText } from "./decode.ts";
import { isInside, relativePath } from "./disk.ts";
import type { FileView } from "./file-view.ts";
import type { Project } from "./project.ts";

/** The Markdown files of stage2 or the base, by path inside the folder. */
export interface StageFiles {
  folder: string;
  /** The folder as messages name it. */
  label: string;
  bytes: Map<string, Buffer>;
  /** Decoded, with LF line ends. */
  texts: Map<string, string>;
}

export function readStage(files: FileView, { root, docs }: Project, name: "stage2" | ".base"): StageFiles {
  const folder = join(docs, name);
  const stage: StageFiles = { folder, label: relativePath(root, folder), bytes: new Map(), texts: new Map() };
  for (const path of listPages(files, folder)) {
    const bytes = files.read(join(folder, path));
    if (!bytes) continue;
    stage.bytes.set(path, bytes);
    stage.texts.set(path, toLf(decodeText(bytes, `${stage.label}/${path}`)));
  }
  return stage;
}

export function listPages(files: FileView, folder: string): string[] {
  return files.list(folder, ".md");
}

/** Where a page or an output goes. No name from a source file can lead outside the folder. */
export function pathInside(folder: string, path: string): string {
  const target = join(folder, path);
  if (target !== folder && isInside(folder, target)) return target;
  throw new PodstageError(`refusing to write ${JSON.stringify(path)}, which is outside ${folder}.`);
}

/** The error of a command that has nothing to do without stage2. */
export function emptyStage({ root, docs }: Project, verb: string): PodstageError {
  const cause = `there is nothing here to ${verb}. Run \`podstage sync\` first.`;
  return new PodstageError(cause, { file: relativePath(root, join(docs, "stage2")) });
}
