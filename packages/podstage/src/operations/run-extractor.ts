import { type Extraction, extract } from "@podstage/extractor";
import { decodeText } from "@podstage/model";
import type { Project } from "../project.ts";

/** Starts the compiler on the project's files. */
export function runExtractor(project: Project, previous?: Extraction["memo"]): Extraction {
  const { root, entries, config, files } = project;
  project.progress("Reading the sources");
  const overlay = new Map([...files.overlay].map(([path, bytes]) => [path, bytes && textOf(bytes)]));
  return extract({ root, entries, tsconfig: config.tsconfig, overlay, previous });
}

/** Most staged files are no input, so one that is not text must not stop the run here. */
function textOf(bytes: Buffer): string {
  try {
    return decodeText(bytes, "");
  } catch {
    return bytes.toString();
  }
}
