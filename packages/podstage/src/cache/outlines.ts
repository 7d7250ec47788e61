import { outlineOf, type Page, pageFromOutline } from "@podstage/model";
import { parsePage } from "@podstage/stage-format";
import { digestOf } from "./digest.ts";
import type { Cache } from "./store.ts";

/** A stage2 page, ready to be planned with and to be parsed on demand. It can be handed to another thread. */
export interface OutlinedPage {
  path: string;
  text: string;
  digest: string;
  /** In JSON. */
  outline: string;
}

/** The pages that this thread has parsed for their outlines. */
const parsed = new WeakMap<OutlinedPage, Page>();

/** Parses only the pages whose outlines are not cached. `folder` is how errors name stage2. */
export function outlinePages(
  cache: Cache,
  texts: ReadonlyMap<string, string>,
  folder: string,
): OutlinedPage[] {
  const known = new Map(cache.read<[key: string, outline: string][]>("outlines"));
  const keyOf = ({ path, digest }: OutlinedPage): string => `${digest} ${path}`;
  const pages = [...texts].map(([path, text]) => {
    const page = { path, text, digest: digestOf(text), outline: "" };
    page.outline = known.get(keyOf(page)) ?? "";
    if (page.outline !== "") return page;
    const whole = parsePage(text, path, `${folder}/${path}`);
    parsed.set(page, whole);
    page.outline = JSON.stringify(outlineOf(whole));
    return page;
  });
  // Parsing a few pages again is quicker than writing all the outlines again.
  if (pages.filter((page) => parsed.has(page)).length > pages.length / 100) {
    cache.write(
      "outlines",
      pages.map((page) => [keyOf(page), page.outline]),
    );
  }
  return pages;
}

export function pageOf(page: OutlinedPage): Page {
  return pageFromOutline(JSON.parse(page.outline), () => parsed.get(page) ?? parsePage(page.text, page.path));
}
