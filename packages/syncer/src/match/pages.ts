import { nameKey } from "@podstage/model";
import type { PageTree, SectionNode } from "@podstage/stage-format";
import type { Clue } from "./align.ts";
import { keyIf } from "./wording.ts";

export const SECTION_CLUES: readonly Clue<SectionNode>[] = [
  { certain: true, keys: ({ heading }) => [heading.text.toUpperCase()] },
];

/**
 * How to recognise a page: by its module, then by its file, then by where its entries went.
 * @param destinationOf - The path of the fresh page that holds all of a page's surviving entries, or "".
 */
export function pageClues(
  destinationOf: (page: PageTree) => string,
  pathOf: (page: PageTree) => string,
): Clue<PageTree>[] {
  return [
    { certain: true, keys: (page) => (page.kind === "module" ? page.scopes.map(nameKey) : []) },
    { certain: true, keys: (page) => [pathOf(page)] },
    { keys: (page) => keyIf(page.source !== "", page.source) },
    { keys: (page) => keyIf(page.title !== undefined && destinationOf(page) !== "", destinationOf(page)) },
  ];
}
