import type { EntryNode, HeadingBlock, PageTree, SectionNode } from "@podstage/stage-format";
import { FORMAT_COMMENT, formatOf, isFormatComment } from "@podstage/stage-format";
import { insertMissing } from "./arrange.ts";
import { type Alignment, align, type Clue, childLists, type Versions } from "./match/align.ts";
import { bodiesOf, mergeBody } from "./merge-body.ts";
import { arrangeEntries, mergeEntry } from "./merge-entry.ts";
import { type MergeLog, notifyReplaced } from "./merge-log.ts";
import { sameProse } from "./prose/merge-prose.ts";

type Item = EntryNode | SectionNode;

export const SECTION_CLUES: readonly Clue<SectionNode>[] = [
  { certain: true, keys: ({ heading }) => [heading.text.toUpperCase()] },
];

/** Every entry's versions, across all pages. */
export interface Entries {
  versionsOf: ReadonlyMap<EntryNode, Versions<EntryNode>>;
  baseOf: Alignment<EntryNode>["baseOf"];
  tracksNew: boolean;
}

/** A fresh page's stage2, in the layout of the edited page. Its entries may come from any page. */
export function mergePage(log: MergeLog, page: Versions<PageTree>, entries: Entries): PageTree {
  const { fresh, base, edited } = page;
  const versions = entriesOf(fresh).flatMap((entry) => entries.versionsOf.get(entry) ?? []);
  const merged = versions.map((entry) => mergeEntry(log, entry, entries.tracksNew));
  if (!edited) return { ...fresh, items: [...sectionsOf(fresh), ...merged] };

  log.settled.add(edited);
  const sections = mergeSections(log, page);
  const lists = { base: base?.items ?? [], edited: edited.items };
  const items = arrangeEntries<Item>(versions, merged, lists, entries.baseOf, sections);
  const preamble = edited.title
    ? edited.preamble.map((block) =>
        isFormatComment(block) && formatOf(edited) < formatOf(fresh)
          ? { ...block, raw: FORMAT_COMMENT }
          : block,
      )
    : [...fresh.preamble, ...edited.preamble.filter((block) => !isFormatComment(block))];
  return {
    ...fresh,
    prefix: edited.prefix,
    preamble,
    ...(fresh.title && { title: mergeTitle(log, fresh.title, base?.title, edited.title) }),
    body: mergeBody(log, bodiesOf({ ...page, spares: [] })),
    items: insertMissing(
      items,
      sectionsOf(fresh).flatMap((section) => sections.get(section) ?? []),
      0,
    ),
  };
}

export function entriesOf(page: PageTree): EntryNode[] {
  return page.items.filter((item) => item.role === "entry");
}

export function sectionsOf(page: PageTree): SectionNode[] {
  return page.items.filter((item) => item.role === "section");
}

/** The merged section for each fresh and edited section that survives. */
function mergeSections(log: MergeLog, page: Versions<PageTree>): Map<Item, Item> {
  const results = new Map<Item, Item>();
  const lists = childLists({ ...page, spares: [] }, sectionsOf, SECTION_CLUES);
  const { versions, strays } = align(lists, SECTION_CLUES);
  for (const section of versions) {
    const { fresh, base, edited } = section;
    // A second section of the same title is the person's own, and stays apart.
    for (const spare of section.spares) results.set(spare.edited, spare.edited);
    if (base && !edited && sameProse(base.body, fresh.body)) continue;
    const result = { ...(edited ?? fresh), body: mergeBody(log, bodiesOf({ ...section, spares: [] })) };
    results.set(fresh, result).set(edited ?? fresh, result);
  }
  for (const { base, edited } of strays) {
    const bodies = {
      fresh: [],
      previous: base?.body,
      base: base?.body,
      edited: edited.body,
      returned: false,
      spares: [],
    };
    const body = base ? mergeBody(log, bodies) : edited.body;
    if (!base || body.length > 0) results.set(edited, { ...edited, body });
  }
  return results;
}

function mergeTitle(
  log: MergeLog,
  fresh: HeadingBlock,
  base: HeadingBlock | undefined,
  edited: HeadingBlock | undefined,
): HeadingBlock {
  if (!edited) return fresh;
  const key = (heading: HeadingBlock): string =>
    heading.text.replace(/^@\s*\w+/, (tag) => tag.toLowerCase()).replace(/[\s`\\:]/g, "");
  if (key(edited) === key(fresh)) return edited;
  if (base && key(edited) !== key(base)) notifyReplaced(log, edited, edited.raw);
  return { ...fresh, ...(edited.found && { found: edited.found }) };
}
