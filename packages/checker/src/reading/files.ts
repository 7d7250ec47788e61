import { isHiddenPage } from "@podstage/catalog";
import { isOrphanPath, isOutline, type Page, type PublicModule } from "@podstage/model";
import type { CheckInput } from "../input.ts";
import { fileOf } from "../input.ts";
import type { Location } from "../report.ts";
import { type FileHeading, headingsOf } from "./headings.ts";

/** A file of stage2. A finding about the whole file is reported at its title line. */
export interface CheckedFile extends Location {
  page: Page;
  text: string;
  headings: FileHeading[];
  /** False for a hidden page, for orphans and for the outline. */
  published: boolean;
  /** The module whose narrative it holds, if it holds any. */
  module: PublicModule | undefined;
}

export function checkedFile(input: CheckInput, path: string, module: PublicModule | undefined): CheckedFile {
  const { page, text } = input.written(path);
  const headings = headingsOf(text);
  const line = headings[0]?.level === 1 ? headings[0].line : 1;
  const published = isPublished(page);
  return { file: fileOf(input, page), key: path, line, column: 1, page, text, headings, published, module };
}

export function isPublished(page: Page): boolean {
  return !isOrphanPath(page.path) && !isHiddenPage(page) && !isOutline(page);
}

/** Whether a file is published, and its headings can be trusted: it has no conflict markers and no unclosed fence. */
export function isWellFormed({ page, published }: CheckedFile): boolean {
  return published && !page.problems?.some(({ kind }) => kind === "conflict" || kind === "unclosed-fence");
}
