import type { ApiChanges } from "@podstage/model";
import { isOrphanPath, ORPHANS } from "@podstage/model";
import { type EntryNode, type PageTree, printTree } from "@podstage/stage-format";
import { findChanges } from "./changes.ts";
import { type Ledger, notify } from "./ledger.ts";
import { hasHandNarrative, leftOfEntry } from "./leftovers.ts";
import { type Alignment, align, type Pair, pairsOf, type Versions } from "./match/align.ts";
import { entryClues } from "./match/entries.ts";
import { pageClues } from "./match/pages.ts";
import { labelOf } from "./merge-entry.ts";
import { entriesOf, mergePage, sectionsOf } from "./merge-page.ts";
import { orphanPath, printShelf, type Shelf } from "./orphans.ts";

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

  const shelves = new Map<string, Shelf>();
  const shelfFor = (path: string): Shelf => {
    const shelf = shelves.get(orphanPath(path)) ?? { entries: [] };
    shelves.set(orphanPath(path), shelf);
    return shelf;
  };
  for (const page of [
    ...shelved,
    ...edited.map((tree) => ({ edited: tree, base: pages.baseOf.get(tree) })),
  ]) {
    const { path, title } = page.edited;
    if (ledger.settled.has(page.edited) || !hasHandNarrative(page)) continue;
    if (!title && isLive(page.edited) && !merged.pages.has(path)) {
      // A person's own page, which only held entries too. The rest of it is a guide.
      merged.pages.set(path, printTree({ ...page.edited, items: sectionsOf(page.edited) }));
      continue;
    }
    const shelf = shelfFor(path);
    shelf.narrative = shelf.narrative ? joinNarratives(page, shelf.narrative) : page;
    if (isLive(page.edited) && title)
      notify(
        ledger,
        "orphaned",
        title,
        `this page's source is gone. Its prose is kept in ${orphanPath(path)}.`,
      );
  }
  const owners = new Map(
    entries.versions.flatMap((versions) => copiesOf(versions).map((copy) => [copy, versions.fresh] as const)),
  );
  for (const pair of [
    ...orphans,
    ...edited.flatMap(entriesOf).map((entry) => ({
      edited: entry,
      base: entries.baseOf.get(entry) ?? baseOfCopy(owners.get(entry), versionsOf),
    })),
  ]) {
    const left = leftOfEntry(ledger, pair);
    const path = pageOf.get(pair.edited)?.path ?? "";
    if (!left) continue;
    shelfFor(path).entries.push(renamed(left, owners.get(pair.edited)));
    if (isOrphanPath(path)) continue;
    const subject = `${owners.has(pair.edited) ? "a part of " : ""}\`${labelOf(pair.edited)}\``;
    notify(
      ledger,
      "orphaned",
      pair.edited.heading,
      `the source no longer has ${subject}. Its prose is kept in ${orphanPath(path)}.`,
    );
  }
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

function joinNarratives(newer: Pair<PageTree>, older: Pair<PageTree>): Pair<PageTree> {
  const { prefix, preamble, body } = older.edited;
  const front = prefix.trim() === "" ? [] : [{ kind: "prose" as const, raw: prefix.trim() }];
  const items = [...newer.edited.items, ...sectionsOf(older.edited)];
  return {
    base: newer.base,
    edited: { ...newer.edited, body: [...newer.edited.body, ...front, ...preamble.slice(1), ...body], items },
  };
}

function copiesOf({ edited, spares }: Versions<EntryNode>): EntryNode[] {
  return [...(edited ? [edited] : []), ...spares.map((spare) => spare.edited)];
}

function baseOfCopy(
  owner: EntryNode | undefined,
  versionsOf: ReadonlyMap<EntryNode, Versions<EntryNode>>,
): EntryNode | undefined {
  return owner && versionsOf.get(owner)?.previous;
}

/** A living entry's orphaned parts go by its present name. */
function renamed({ base, edited }: Pair<EntryNode>, owner: EntryNode | undefined): Pair<EntryNode> {
  if (!owner) return { base, edited };
  const identity = { heading: { ...owner.heading, seat: undefined }, exports: owner.exports };
  return { edited: { ...edited, ...identity }, base: base && { ...base, ...identity } };
}

function isLive(page: PageTree): boolean {
  return !isOrphanPath(page.path);
}
