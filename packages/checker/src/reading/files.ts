import { isHiddenPage } from "@podstage/catalog";
import { type Catalog, isOrphanPath, type Page, type PublicModule } from "@podstage/model";
import type { CheckInput } from "../input.ts";
import type { Location } from "../report.ts";
import { type FileHeading, headingsOf } from "./headings.ts";

/** A file of stage2. A finding about the whole file is reported at its title line. */
export interface CheckedFile extends Location {
  page: Page;
  text: string;
  headings: FileHeading[];
  /** False for a hidden page and for orphans. */
  published: boolean;
  /** The module whose narrative it holds, if it holds any. */
  module: PublicModule | undefined;
}

export function checkedFiles({ pages, texts, stage2 }: CheckInput, catalog: Catalog): CheckedFile[] {
  const modules = new Map(
    catalog.modules.flatMap((module) => module.pages.map(({ path }) => [path, module] as const)),
  );
  return pages.map((page) => {
    const text = texts.get(page.path) ?? "";
    const headings = headingsOf(text);
    const line = headings[0]?.level === 1 ? headings[0].line : 1;
    const published = !isOrphanPath(page.path) && !isHiddenPage(page);
    const location = { file: `${stage2}/${page.path}`, key: page.path, line, column: 1 };
    return { ...location, page, text, headings, published, module: modules.get(page.path) };
  });
}

/** The published files whose headings can be trusted: those with no conflict markers and no unclosed fence. */
export function wellFormed(files: readonly CheckedFile[]): CheckedFile[] {
  return files.filter(
    ({ page, published }) =>
      published && !page.problems?.some(({ kind }) => kind === "conflict" || kind === "unclosed-fence"),
  );
}
