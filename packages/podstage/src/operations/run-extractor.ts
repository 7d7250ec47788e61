import {
  type Extraction,
  extract,
  extractAs,
  type Memo,
  type Overlay,
  type Reextraction,
  reextract,
} from "@podstage/extractor";
import { decodeText, type Page } from "@podstage/model";
import { printPage } from "@podstage/stage-format";
import type { Project } from "../project.ts";

export type PrintedPage = [path: string, text: string];

/** Starts the compiler on the project's files. */
export function extractModel(project: Project): Extraction {
  return extract(requestOf(project));
}

/** The same, for the pages as stage1 has them. */
export function extractPrinted(project: Project): Extraction<PrintedPage> {
  return extractAs(requestOf(project), printed);
}

/** Only the pages that the changed inputs affect, if no more than doc comments have changed. */
export function reextractPrinted(
  project: Project,
  memo: Memo,
  changed: readonly string[],
): (Omit<Reextraction, "pages"> & { pages: PrintedPage[] }) | undefined {
  const result = reextract({ ...requestOf(project), memo, changed });
  return result && { ...result, pages: result.pages.map(printed) };
}

function requestOf({ root, entries, config, files, progress }: Project): Parameters<typeof extract>[0] {
  progress("Reading the sources");
  const overlay: Overlay = new Map([...files.overlay].map(([path, bytes]) => [path, bytes && textOf(bytes)]));
  return { root, entries, tsconfig: config.tsconfig, overlay };
}

function printed(page: Page): PrintedPage {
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
