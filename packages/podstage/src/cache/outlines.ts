import { outlineOf, type Page, type PageOutline, pageFromOutline } from "@podstage/model";
import { parseContent } from "@podstage/stage-format";
import type { StageTexts } from "../files/stage.ts";
import { type Cache, NO_CACHE } from "./store.ts";

/** stage2's pages. One whose outline is cached is parsed only if its prose is read. `folder` is how errors name stage2. */
export function outlinedPages(cache: Cache, { texts, digests }: StageTexts, folder: string): Page[] {
  const known = new Map(cache.read<[key: string, outline: PageOutline][]>("outlines"));
  const outlines = new Map<string, () => PageOutline>();
  const pages = [...texts].map(([path, text]) => {
    const key = `${digests.get(path)} ${path}`;
    const parse = (): Page => parseContent(text, path, `${folder}/${path}`);
    const cached = known.get(key);
    const page = cached ? pageFromOutline(cached, parse) : parse();
    outlines.set(key, () => cached ?? outlineOf(page));
    return page;
  });
  // Parsing a few pages again is quicker than writing all the outlines again.
  const parsed = [...texts].filter(([path]) => !known.has(`${digests.get(path)} ${path}`));
  if (cache !== NO_CACHE && sizeOf(parsed) > sizeOf([...texts]) / 50)
    cache.write(
      "outlines",
      [...outlines].map(([key, outline]) => [key, outline()]),
    );
  return pages;
}

function sizeOf(files: readonly [path: string, text: string][]): number {
  return files.reduce((sum, [, text]) => sum + text.length, 0);
}
