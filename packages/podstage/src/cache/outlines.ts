import { outlineOf, type Page, type PageOutline, pageFromOutline } from "@podstage/model";
import { parseContent } from "@podstage/stage-format";
import type { StageTexts } from "../files/stage.ts";
import { type Cache, NO_CACHE } from "./store.ts";

/** stage2's pages. One whose outline is cached is parsed only if its prose is read. `folder` is how errors name stage2. */
export function outlinedPages(cache: Cache, { texts, digests }: StageTexts, folder: string): Page[] {
  const known = new Map(cache.read<[key: string, outline: PageOutline][]>("outlines"));
  const files = [...texts].map(([path, text]) => {
    const key = `${digests.get(path)} ${path}`;
    const parse = (): Page => parseContent(text, path, `${folder}/${path}`);
    const outline = known.get(key);
    return { key, outline, page: outline ? pageFromOutline(outline, parse) : parse(), size: text.length };
  });
  // Parsing a few pages again is quicker than writing all the outlines again.
  if (cache !== NO_CACHE && sizeOf(files.filter(({ outline }) => !outline)) > sizeOf(files) / 50)
    cache.write(
      "outlines",
      files.map(({ key, outline, page }) => [key, outline ?? outlineOf(page)]),
    );
  return files.map(({ page }) => page);
}

function sizeOf(files: readonly { size: number }[]): number {
  return files.reduce((sum, { size }) => sum + size, 0);
}
