import { type ApiChanges, type Catalog, isOrphanPath, livePath } from "@podstage/model";
import { type EntryNode, formatOf, type PageTree, printTree } from "@podstage/stage-format";
import { findChanges } from "./changes.ts";
import { type OrphanPages, orphanEntries, orphanNarrative } from "./collect-orphans.ts";
import { followOptions } from "./follow/move-prose.ts";
import { applyMove, followRetitledOrphans, type Move } from "./follow/moves.ts";
import { noteRenamed, Renames } from "./follow/renames.ts";
import { keepAtHome } from "./homes.ts";
import { followInheritance } from "./inheritance.ts";
import { hasHandNarrative } from "./leftovers.ts";
import { type Alignment, align, type Pair, pairsOf } from "./match/align.ts";
import { entryClues } from "./match/entries.ts";
import { pageClues } from "./match/pages.ts";
import type { PageMemory } from "./memory/memory.ts";
import { nextMemories } from "./memory/next-base.ts";
import { findOrders } from "./memory/places.ts";
import { noteLosses } from "./merge-entry.ts";
import type { MergeLog, Trees } from "./merge-log.ts";
import { mergePage } from "./merge-page.ts";
import { entriesOf, sectionsOf } from "./nodes.ts";
import { printOrphanPage } from "./orphans.ts";
import type { PageOf } from "./subjects.ts";
import { findMisreadPages, preferRealEntries, upgradeMisreadModules } from "./upgrade/entry-points.ts";
import { upgradeFromFormat1 } from "./upgrade/from-format-1.ts";
import { upgradeFromFormat2 } from "./upgrade/from-format-2.ts";

export interface MergedStage {
  /** The text of every stage2 page that the trees become. */
  pages: Map<string, string>;
  /** The base's counterparts of the orphan pages. */
  orphanBases: Map<string, string>;
  /** The fresh pages that gained inherited members on which people have written, or lost what a sibling has, as the base is to hold them. */
  annotated: Map<string, string>;
  memories: Map<string, PageMemory>;
  /** The present path of each page that has moved. */
  movedPages: Map<string, string>;
  changes: ApiChanges;
}

/**
 * Merges pages of all three stages. Entries are matched across pages, since identity is not a matter of files.
 * @param catalog - Gives the catalog of all of stage1, which knows what each entry inherits.
 */
export function mergeStage(log: MergeLog, trees: Trees, catalog: () => Catalog, move?: Move): MergedStage {
  const [base, edited] = [trees.base.filter(isLive), trees.edited.filter(isLive)];
  const live: Trees = { fresh: trees.fresh, base, edited };
  const oldOrphanPages = trees.edited
    .filter((page) => !isLive(page))
    .map((page) => ({ edited: page, base: trees.base.find(({ path }) => path === page.path) }));
  const pageOf: PageOf = (entry) => log.subjects.get(entry)?.page;
  const clues = entryClues((entry) => livePath(pageOf(entry)?.path ?? ""));
  const orphans = oldOrphanPages.flatMap((page) =>
    pairsOf(entriesOf(page.edited), page.base ? entriesOf(page.base) : [], clues),
  );
  const lists = {
    fresh: trees.fresh.flatMap(entriesOf),
    base: base.flatMap(entriesOf),
    edited: edited.flatMap(entriesOf),
  };
  const alignEntries = (): Alignment<EntryNode> => {
    const stays = (entry: EntryNode): boolean => !log.departed.has(entry);
    const extraCopies = orphans.filter((pair) => stays(pair.edited));
    return align(
      { fresh: lists.fresh, base: lists.base.filter(stays), edited: lists.edited.filter(stays), extraCopies },
      clues,
    );
  };

  const misread = findMisreadPages(log, live);
  preferRealEntries(misread, live);
  if (move) applyMove(log, trees, orphans, move);
  followRetitledOrphans(log, lists.fresh, orphans);
  recallRenames(log);
  const renames = new Renames(log, { ...lists, orphans, clues });
  renames.withinOwners();
  const named = alignEntries();
  const stubbed = keepAtHome(log, named.versions);
  upgradeFromFormat1(log, named.versions, lists.base, pageOf);
  upgradeFromFormat2(log, named.versions, pageOf);
  upgradeMisreadModules(log, misread, named.versions, lists.base);
  const annotated = followInheritance(log, named.versions, pageOf, catalog);
  const changes = findChanges(
    named.versions,
    lists.base,
    log.unreported,
    () => catalog().modules[0]?.name.from ?? "",
  );
  if (base.every((page) => formatOf(page) >= 2)) {
    followOptions(log, renames, lists);
    renames.acrossOwners();
  }

  const entries = log.departed.size > 0 ? alignEntries() : named;
  const pages = alignPages(live, oldOrphanPages, entries, pageOf);
  const versionsOf = new Map(entries.versions.map((versions) => [versions.fresh, versions]));
  const orders = findOrders(log, { base, edited: trees.edited }, named.baseOf);
  const moved = pages.versions.flatMap(({ fresh, previous }) =>
    previous && previous.path !== fresh.path ? [[previous.path, fresh.path] as const] : [],
  );
  const merged = { pages: new Map<string, string>(), orphanBases: new Map<string, string>() };
  const annotatedTexts = new Map([...annotated, ...stubbed].map((page) => [page.path, printTree(page)]));
  for (const page of pages.versions)
    merged.pages.set(
      page.fresh.path,
      printTree(mergePage(log, page, { versionsOf, baseOf: entries.baseOf, orders })),
    );
  noteLosses(log, lists.base, entries);

  const narratives = [
    ...oldOrphanPages,
    ...edited.map((page) => ({ edited: page, base: pages.baseOf.get(page) })),
  ];
  const orphanPages: OrphanPages = new Map();
  for (const page of narratives.filter((each) => !log.settled.has(each.edited) && hasHandNarrative(each))) {
    const { path, title } = page.edited;
    // A page without a title is a person's own. Its entries have gone to their pages, and the rest stays as a guide.
    const isGuide = !title && isLive(page.edited) && !merged.pages.has(path);
    if (isGuide) merged.pages.set(path, printTree({ ...page.edited, items: sectionsOf(page.edited) }));
    else orphanNarrative(log, orphanPages, page);
  }
  orphanEntries(log, orphanPages, {
    orphans,
    edited: lists.edited,
    entries: { ...entries, baseOf: named.baseOf },
    pageOf,
  });
  for (const [path, orphanPage] of orphanPages) {
    const texts = printOrphanPage(path, orphanPage);
    merged.pages.set(path, texts.edited);
    merged.orphanBases.set(path, texts.base);
  }
  const memories = nextMemories(log, { fresh: trees.fresh, base }, orphanPages);
  return { ...merged, annotated: annotatedTexts, memories, movedPages: new Map(moved), changes };
}

/** A mark may be measured from a signature that has a type under a name of several syncs ago. */
function recallRenames(log: MergeLog): void {
  for (const memories of log.pageMemories.values()) {
    for (const [key, { names = [] }] of memories)
      for (const { name, owner } of names)
        if (!owner) noteRenamed(log, name, key.slice(key.lastIndexOf(" ") + 1));
  }
}

function alignPages(
  trees: Trees,
  oldOrphanPages: readonly Pair<PageTree>[],
  entries: Alignment<EntryNode>,
  pageOf: PageOf,
): Alignment<PageTree> {
  const destinations = new Map<PageTree | undefined, Set<string>>();
  for (const { fresh, previous, edited } of entries.versions) {
    for (const page of [fresh, previous, edited].map((entry) => entry && pageOf(entry))) {
      destinations.set(page, (destinations.get(page) ?? new Set<string>()).add(pageOf(fresh)?.path ?? ""));
    }
  }
  const destinationOf = (page: PageTree): string => {
    const [path = "", other] = destinations.get(page) ?? [];
    return other === undefined ? path : "";
  };
  // An orphaned narrative returns only if its page is new in this sync, and never into a page that lived on.
  const returning = oldOrphanPages.filter((page) => hasHandNarrative(page));
  const pages = align(
    { ...trees, extraCopies: returning },
    pageClues(destinationOf, ({ path }) => livePath(path)),
  );
  const versions = pages.versions.map((page) =>
    page.returned && page.previous ? { ...page, edited: undefined, base: page.previous } : page,
  );
  return { ...pages, versions };
}

function isLive(page: PageTree): boolean {
  return !isOrphanPath(page.path);
}
