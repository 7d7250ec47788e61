import type { EntryNode, HeadingBlock, PageTree, SectionNode } from "@podstage/stage-format";
import { FORMAT_COMMENT, formatOf, isFormatComment } from "@podstage/stage-format";
import { arrangeEntries, insertMissing } from "./arrange.ts";
import { type Alignment, align, type Clue, childLists, type Versions } from "./match/align.ts";
import { rewindNarrative } from "./memory/narrative.ts";
import { itemKey, type PageOrder } from "./memory/places.ts";
import { bodiesOf, mergeBody } from "./merge-body.ts";
import { mergeEntry } from "./merge-entry.ts";
import { type MergeLog, notifyReplaced } from "./merge-log.ts";
import { entriesOf, sectionsOf } from "./nodes.ts";
import { sameProse } from "./prose/merge-prose.ts";
import { relocateNarrative } from "./references/relocate.ts";

type Item = EntryNode | SectionNode;

export const SECTION_CLUES: readonly Clue<SectionNode>[] = [
  { certain: true, keys: ({ heading }) => [heading.text.toUpperCase()] },
];

/** Every entry's versions, across all pages. */
export interface Entries {
  versionsOf: ReadonlyMap<EntryNode, Versions<EntryNode>>;
  baseOf: Alignment<EntryNode>["baseOf"];
  orders: ReadonlyMap<string, PageOrder>;
}

/** A fresh page's stage2, in the layout of the edited page. Its entries may come from any page. */
export function mergePage(log: MergeLog, given: Versions<PageTree>, entries: Entries): PageTree {
  const { fresh } = given;
  const versions = entriesOf(fresh).flatMap((entry) => entries.versionsOf.get(entry) ?? []);
  const merged = versions.map((entry) => mergeEntry(log, entry));
  const { page, remember } = rewindNarrative(log, given);
  const { base, edited } = page;
  if (edited && base) relocateNarrative(edited, base, fresh.path);
  const sections = edited
    ? mergeSections(log, page)
    : new Map<Item, Item>(sectionsOf(fresh).map((section) => [section, section]));

  const { keys = [], fixed = false } = entries.orders.get(fresh.path) ?? {};
  const byKey = new Map<string, Item | undefined>([
    ...[...sections].map(([section, result]) => [itemKey(section), result] as const),
    ...versions.flatMap((each, index) =>
      [each.edited ?? each.fresh, each.fresh].map((entry) => [itemKey(entry), merged[index]] as const),
    ),
  ]);
  const order = [...new Set(keys.flatMap((key) => byKey.get(key) ?? []))];
  // Of an orphan page, only the sections say anything about the order.
  const lists = {
    base: base?.items ?? [],
    edited: !edited || page.returned ? sectionsOf(edited ?? fresh) : edited.items,
  };
  const items = arrangeEntries<Item>({ versions, baseOf: entries.baseOf }, merged, lists, {
    order,
    fixed,
    others: sections,
  });
  if (!edited) return { ...fresh, items };

  log.settled.add(given.edited ?? edited);
  const preamble = edited.title
    ? edited.preamble.map((block) =>
        isFormatComment(block) && formatOf(edited) < formatOf(fresh)
          ? { ...block, raw: FORMAT_COMMENT }
          : block,
      )
    : [...fresh.preamble, ...edited.preamble.filter((block) => !isFormatComment(block))];
  return remember({
    ...fresh,
    prefix: edited.prefix,
    preamble,
    ...(fresh.title && { title: mergeTitle(log, fresh.title, base?.title, edited.title) }),
    body: mergeBody(log, bodiesOf({ ...page, extraCopies: [] })),
    items: insertMissing(
      items,
      sectionsOf(fresh).flatMap((section) => sections.get(section) ?? []),
      0,
    ),
  });
}

/** The merged section for each fresh and edited section that survives. */
function mergeSections(log: MergeLog, page: Versions<PageTree>): Map<Item, Item> {
  const results = new Map<Item, Item>();
  const lists = childLists({ ...page, extraCopies: [] }, sectionsOf, SECTION_CLUES);
  const { versions, strays } = align(lists, SECTION_CLUES);
  for (const section of versions) {
    const { fresh, base, edited } = section;
    // A second section of the same title is the person's own, and stays apart.
    for (const copy of section.extraCopies) results.set(copy.edited, copy.edited);
    if (base && !edited && sameProse(base.body, fresh.body)) continue;
    const result = { ...(edited ?? fresh), body: mergeBody(log, bodiesOf({ ...section, extraCopies: [] })) };
    results.set(fresh, result).set(edited ?? fresh, result);
  }
  for (const { base, edited } of strays) {
    const bodies = {
      fresh: [],
      previous: base?.body,
      base: base?.body,
      edited: edited.body,
      returned: false,
      extraCopies: [],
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
