import type { Catalog } from "@podstage/model";
import { type ApiChanges, type FormerName, isOrphanPath, ORPHANS } from "@podstage/model";
import { type EntryNode, type PageTree, printTree } from "@podstage/stage-format";
import { findChanges } from "./changes.ts";
import { type OrphanPages, orphanEntries, orphanNarrative } from "./collect-orphans.ts";
import { followFormerNames } from "./former-names.ts";
import { followInheritance } from "./inheritance.ts";
import { hasHandNarrative } from "./leftovers.ts";
import { type Alignment, align, type Pair, pairsOf } from "./match/align.ts";
import { entryClues } from "./match/entries.ts";
import { pageClues } from "./match/pages.ts";
import type { MergeLog } from "./merge-log.ts";
import { entriesOf, mergePage, sectionsOf } from "./merge-page.ts";
import { printOrphanPage } from "./orphans.ts";
import { upgradeEntries } from "./upgrade.ts";

export interface Trees {
  fresh: readonly PageTree[];
  base: readonly PageTree[];
  /** Without the guides, which sync leaves alone. */
  edited: readonly PageTree[];
}

export interface MergedStage {
  /** The text of every stage2 page that the trees become. */
  pages: Map<string, string>;
  /** The base's twins of the orphan pages. */
  orphanBases: Map<string, string>;
  /** The fresh pages that gained inherited members on which people have written, as the base is to hold them. */
  annotated: Map<string, string>;
  changes: ApiChanges;
  formerNames: FormerName[];
}

interface Surroundings {
  /** Whether an item that the base lacks is new to the API. At a first sync none is. */
  tracksNew: boolean;
  remembered: readonly FormerName[];
  /** Gives the catalog of all of stage1, which knows what each entry inherits. */
  catalog: () => Catalog;
}

/** Merges pages of all three stages. Entries are matched across pages, since identity is not a matter of files. */
export function mergeStage(
  log: MergeLog,
  trees: Trees,
  { tracksNew, remembered, catalog }: Surroundings,
): MergedStage {
  const [base, edited] = [trees.base.filter(isLive), trees.edited.filter(isLive)];
  const oldOrphanPages = trees.edited
    .filter((page) => !isLive(page))
    .map((page) => ({ edited: page, base: trees.base.find(({ path }) => path === page.path) }));
  const pageOf = new Map(
    [...trees.fresh, ...trees.base, ...trees.edited].flatMap((page) =>
      entriesOf(page).map((entry) => [entry, page] as const),
    ),
  );
  const clues = entryClues((entry) => livePath(pageOf.get(entry)));
  const orphans = oldOrphanPages.flatMap((page) =>
    pairsOf(entriesOf(page.edited), page.base ? entriesOf(page.base) : [], clues),
  );
  const baseEntries = base.flatMap(entriesOf);
  const entries = align(
    {
      fresh: trees.fresh.flatMap(entriesOf),
      base: baseEntries,
      edited: edited.flatMap(entriesOf),
      spares: orphans,
    },
    clues,
  );

  upgradeEntries(log, entries.versions, baseEntries, pageOf);
  const annotated = followInheritance(log, entries.versions, pageOf, catalog);
  const pages = alignPages({ fresh: trees.fresh, base, edited }, oldOrphanPages, entries, pageOf);
  const versionsOf = new Map(entries.versions.map((versions) => [versions.fresh, versions]));
  const merged: MergedStage = {
    pages: new Map(),
    orphanBases: new Map(),
    annotated: new Map([...annotated].map((page) => [page.path, printTree(page)])),
    changes: findChanges(
      entries.versions,
      baseEntries,
      log.quiet,
      () => catalog().modules[0]?.name.from ?? "",
    ),
    formerNames: followFormerNames(entries.versions, (entry) => pageOf.get(entry)?.path ?? "", remembered),
  };
  for (const page of pages.versions) {
    merged.pages.set(
      page.fresh.path,
      printTree(mergePage(log, page, { versionsOf, baseOf: entries.baseOf, tracksNew })),
    );
  }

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
  orphanEntries(log, orphanPages, { orphans, edited: edited.flatMap(entriesOf), entries, pageOf });
  for (const [path, orphanPage] of orphanPages) {
    const texts = printOrphanPage(path, orphanPage);
    merged.pages.set(path, texts.edited);
    merged.orphanBases.set(path, texts.base);
  }
  return merged;
}

function alignPages(
  trees: Trees,
  oldOrphanPages: readonly Pair<PageTree>[],
  entries: Alignment<EntryNode>,
  pageOf: ReadonlyMap<EntryNode, PageTree>,
): Alignment<PageTree> {
  const destinations = new Map<PageTree | undefined, Set<string>>();
  for (const { fresh, previous, edited } of entries.versions) {
    for (const page of [fresh, previous, edited].map((entry) => entry && pageOf.get(entry))) {
      destinations.set(
        page,
        (destinations.get(page) ?? new Set<string>()).add(pageOf.get(fresh)?.path ?? ""),
      );
    }
  }
  const destinationOf = (page: PageTree): string => {
    const [path = "", other] = destinations.get(page) ?? [];
    return other === undefined ? path : "";
  };
  // An orphaned narrative returns only if its page is new in this sync, and never into a page that lived on.
  const returning = oldOrphanPages.filter((page) => hasHandNarrative(page));
  const pages = align({ ...trees, spares: returning }, pageClues(destinationOf, livePath));
  const versions = pages.versions.map((page) =>
    page.returned && page.previous ? { ...page, edited: undefined, base: page.previous } : page,
  );
  return { ...pages, versions };
}

/** A page's path, or for an orphan page that of the page which its prose came from. */
function livePath(page: PageTree | undefined): string {
  const path = page?.path ?? "";
  return isOrphanPath(path) ? path.slice(ORPHANS.length + 1) : path;
}

function isLive(page: PageTree): boolean {
  return !isOrphanPath(page.path);
}
