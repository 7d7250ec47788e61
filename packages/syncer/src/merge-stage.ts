import { type ApiChanges, isOrphanPath, ORPHANS } from "@podstage/model";
import { type EntryNode, type PageTree, printTree } from "@podstage/stage-format";
import { findChanges } from "./changes.ts";
import type { Ledger } from "./ledger.ts";
import { hasHandNarrative } from "./leftovers.ts";
import { type Alignment, align, type Pair, pairsOf } from "./match/align.ts";
import { entryClues } from "./match/entries.ts";
import { pageClues } from "./match/pages.ts";
import { entriesOf, mergePage, sectionsOf } from "./merge-page.ts";
import { printShelf } from "./orphans.ts";
import { type Shelves, shelveEntries, shelveNarrative } from "./shelve.ts";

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
  changes: ApiChanges;
}

/** Merges pages of all three stages. Entries are matched across pages, since identity is not a matter of files. */
export function mergeStage(ledger: Ledger, trees: Trees, tracksNew: boolean): MergedStage {
  const [base, edited] = [trees.base.filter(isLive), trees.edited.filter(isLive)];
  const shelved = trees.edited
    .filter((page) => !isLive(page))
    .map((page) => ({ edited: page, base: trees.base.find(({ path }) => path === page.path) }));
  const pageOf = new Map(
    [...trees.fresh, ...trees.base, ...trees.edited].flatMap((page) =>
      entriesOf(page).map((entry) => [entry, page] as const),
    ),
  );
  const clues = entryClues((entry) => pageOf.get(entry)?.source ?? "");
  const orphans = shelved.flatMap((page) =>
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

  const pages = alignPages({ fresh: trees.fresh, base, edited }, shelved, entries, pageOf);
  const versionsOf = new Map(entries.versions.map((versions) => [versions.fresh, versions]));
  const merged: MergedStage = {
    pages: new Map(),
    orphanBases: new Map(),
    changes: findChanges(entries.versions, baseEntries),
  };
  for (const page of pages.versions) {
    merged.pages.set(
      page.fresh.path,
      printTree(mergePage(ledger, page, { versionsOf, baseOf: entries.baseOf, tracksNew })),
    );
  }

  const narratives = [...shelved, ...edited.map((page) => ({ edited: page, base: pages.baseOf.get(page) }))];
  const shelves: Shelves = new Map();
  for (const page of narratives.filter(
    (each) => !ledger.settled.has(each.edited) && hasHandNarrative(each),
  )) {
    const { path, title } = page.edited;
    // A person's own page, which only held entries too. The rest of it is a guide.
    const isGuide = !title && isLive(page.edited) && !merged.pages.has(path);
    if (isGuide) merged.pages.set(path, printTree({ ...page.edited, items: sectionsOf(page.edited) }));
    else shelveNarrative(ledger, shelves, page);
  }
  shelveEntries(ledger, shelves, { orphans, edited: edited.flatMap(entriesOf), entries, pageOf });
  for (const [path, shelf] of shelves) {
    const texts = printShelf(path, shelf);
    merged.pages.set(path, texts.edited);
    merged.orphanBases.set(path, texts.base);
  }
  return merged;
}

function alignPages(
  trees: Trees,
  shelved: readonly Pair<PageTree>[],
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
  const livePath = ({ path }: PageTree): string =>
    isOrphanPath(path) ? path.slice(ORPHANS.length + 1) : path;
  // An orphan page gives its narrative back only to a page that is itself back.
  const returning = shelved.filter((page) => hasHandNarrative(page));
  const pages = align({ ...trees, spares: returning }, pageClues(destinationOf, livePath));
  const versions = pages.versions.map((page) =>
    page.returned && page.previous ? { ...page, edited: undefined, base: page.previous } : page,
  );
  return { ...pages, versions };
}

function isLive(page: PageTree): boolean {
  return !isOrphanPath(page.path);
}
