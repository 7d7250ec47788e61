// A page's title, its own prose and its sections as one text, which is what the steps of a page hold.
import { blocksOf, type PageTree, readTree } from "@podstage/stage-format";
import { insertMissing } from "../arrange.ts";
import { sectionsOf, textOf } from "../nodes.ts";
import { itemKey } from "./places.ts";

export function narrativeOf(page: PageTree): string {
  return textOf([...(page.title ? [page.title] : []), ...page.body, ...sectionsOf(page).flatMap(blocksOf)]);
}

/** Each section keeps its place among the entries. */
export function withNarrative(page: PageTree, text: string): PageTree {
  const earlier = readTree(`${text}\n`, page.path);
  const [all, unplaced] = [sectionsOf(earlier), sectionsOf(earlier)];
  const items = page.items.flatMap((item): PageTree["items"] => {
    if (item.role === "entry") return [item];
    const index = unplaced.findIndex((section) => itemKey(section) === itemKey(item));
    return index === -1 ? [] : unplaced.splice(index, 1);
  });
  return { ...page, body: earlier.body, items: insertMissing(items, all, 0) };
}
