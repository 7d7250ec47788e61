import type { Overlay, ProjectRequest } from "@podstage/compiler";
import { extractAs, reextract } from "@podstage/extractor";
import { decodeText, type Page } from "@podstage/model";
import { printPage } from "@podstage/stage-format";
import type { Extractor } from "../../cache/stage1.ts";
import type { Project } from "../../project.ts";

export function extractorOf(project: Project): Extractor {
  return {
    extractAll: () => extractAs(requestOf(project), printed),
    extractChanged(memo, changed) {
      const result = reextract({ ...requestOf(project), memo, changed });
      return (
        result && { pages: result.pages.map(printed), warnings: result.warnings, memo: () => result.memo }
      );
    },
  };
}

/** What the compiler is to read. */
export function requestOf({ root, entries, config, files, progress }: Project): ProjectRequest {
  progress("Reading the sources");
  const overlay: Overlay = new Map([...files.overlay].map(([path, bytes]) => [path, bytes && textOf(bytes)]));
  return { root, entries, tsconfig: config.tsconfig, overlay };
}

function printed(page: Page): [path: string, text: string] {
  return [page.path, printPage(page)];
}

/** Most staged files are no input, so one that is not text must not stop the run here. */
function textOf(bytes: Buffer): string {
  try {
    return decodeText(bytes, "");
  } catch {
    return bytes.toString();
  }
}
