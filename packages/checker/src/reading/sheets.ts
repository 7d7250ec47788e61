import { type Catalog, isOrphanPath, type Page, type PublicModule } from "@podstage/model";
import type { CheckInput } from "../input.ts";
import type { Spot } from "../rule.ts";
import { type Heading, headingsOf } from "./headings.ts";

/** A file of stage2. As a spot, it is its title. */
export interface Sheet extends Spot {
  page: Page;
  text: string;
  headings: Heading[];
  /** False for a hidden page and for orphans. */
  published: boolean;
  /** The module whose narrative it holds, if it holds any. */
  module: PublicModule | undefined;
}

export function sheetsOf({ pages, texts, stage2 }: CheckInput, catalog: Catalog): Sheet[] {
  const modules = new Map(
    catalog.modules.flatMap((module) => module.pages.map(({ path }) => [path, module] as const)),
  );
  return pages.map((page) => {
    const text = texts.get(page.path) ?? "";
    const headings = headingsOf(text);
    const line = headings[0]?.level === 1 ? headings[0].line : 1;
    const published = !isOrphanPath(page.path) && !page.doc.fields.some(({ tag }) => tag === "hidden");
    const spot = { file: `${stage2}/${page.path}`, key: page.path, line, column: 1 };
    return { ...spot, page, text, headings, published, module: modules.get(page.path) };
  });
}

/** The published files whose outline can be trusted, which conflict markers and an open fence prevent. */
export function outlined(sheets: readonly Sheet[]): Sheet[] {
  return sheets.filter(
    ({ page, published }) =>
      published && !page.problems?.some(({ kind }) => kind === "conflict" || kind === "unclosed-fence"),
  );
}
