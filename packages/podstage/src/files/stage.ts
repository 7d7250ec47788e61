import { join } from "node:path";
import { decodeText, PodstageError, toLf } from "@podstage/model";
import { digestOf } from "../cache/digest.ts";
import type { Project } from "../project.ts";
import { isInside, relativePath } from "./disk.ts";

/** The Markdown files of stage2 or the base, by path inside the folder. */
export interface StageFiles {
  folder: string;
  /** The folder as messages name it. */
  label: string;
  /** Of the files that were read. Any other is its text in UTF-8. */
  bytes: Map<string, Buffer>;
  digests: Map<string, string>;
  /** Decoded, with LF line ends. */
  texts: Map<string, string>;
}

export type StageTexts = Pick<StageFiles, "texts" | "digests">;

/** @param known - Texts by the digest of their bytes, which need not be read again. */
export function readStage(
  project: Project,
  name: "stage2" | ".base",
  known?: ReadonlyMap<string, string>,
): StageFiles {
  const folder = join(project.docs, name);
  const stage: StageFiles = {
    folder,
    label: relativePath(project.root, folder),
    bytes: new Map(),
    digests: new Map(),
    texts: new Map(),
  };
  for (const path of listPages(project, folder)) {
    const file = join(folder, path);
    const fingerprint = known ? project.fingerprints.of(file) : "";
    const text = known?.get(fingerprint);
    const bytes = text === undefined ? project.files.read(file) : undefined;
    if (text !== undefined) {
      stage.digests.set(path, fingerprint);
      stage.texts.set(path, text);
    } else if (bytes) {
      stage.bytes.set(path, bytes);
      stage.digests.set(path, digestOf(bytes));
      stage.texts.set(path, toLf(decodeText(bytes, `${stage.label}/${path}`)));
    }
  }
  return stage;
}

/** stage2, for a command that has nothing to do without it. */
export function readPublished(project: Project, verb: string): StageFiles {
  const stage = readStage(project, "stage2");
  if (stage.texts.size > 0) return stage;
  throw new PodstageError(`there is nothing here to ${verb}. Run \`podstage sync\` first.`, {
    file: stage.label,
  });
}

export function listPages({ files }: Pick<Project, "files">, folder: string): string[] {
  return files.list(folder).filter((path) => path.endsWith(".md"));
}

/** Where a page or an output goes. No name from a source file can lead outside the folder. */
export function pathInside(folder: string, path: string): string {
  const target = join(folder, path);
  if (target !== folder && isInside(folder, target)) return target;
  throw new PodstageError(`refusing to write ${JSON.stringify(path)}, which is outside ${folder}.`);
}
