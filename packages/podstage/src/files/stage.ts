import { join } from "node:path";
import { decodeText, PodstageError, toLf } from "@podstage/model";
import { isInside, relativePath } from "./disk.ts";
import type { FileView, ProjectView } from "./view.ts";

/** The Markdown files of stage2 or the base, by path inside the folder. */
export interface StageFiles {
  folder: string;
  /** The folder as messages name it. */
  label: string;
  bytes: Map<string, Buffer>;
  /** Decoded, with LF line ends. */
  texts: Map<string, string>;
}

export function readStage({ root, docs, files }: ProjectView, name: "stage2" | ".base"): StageFiles {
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

/** stage2, for a command that has nothing to do without it. */
export function readPublished(project: ProjectView, verb: string): StageFiles {
  const stage = readStage(project, "stage2");
  if (stage.texts.size > 0) return stage;
  const cause = `there is nothing here to ${verb}. Run \`podstage sync\` first.`;
  throw new PodstageError(cause, { file: stage.label });
}

export function listPages(files: FileView, folder: string): string[] {
  return files.list(folder).filter((path) => path.endsWith(".md"));
}

/** Where a page or an output goes. No name from a source file can lead outside the folder. */
export function pathInside(folder: string, path: string): string {
  const target = join(folder, path);
  if (target !== folder && isInside(folder, target)) return target;
  throw new PodstageError(`refusing to write ${JSON.stringify(path)}, which is outside ${folder}.`);
}
