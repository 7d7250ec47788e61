// Sorts the prose that is left over after a merge onto the orphan pages, and reports what is new there.
import { isOrphanPath } from "@podstage/model";
import type { EntryNode, PageTree } from "@podstage/stage-format";
import { type Ledger, notify } from "./ledger.ts";
import { leftOfEntry } from "./leftovers.ts";
import type { Alignment, Pair, Versions } from "./match/align.ts";
import { labelOf } from "./merge-entry.ts";
import { sectionsOf } from "./merge-page.ts";
import { orphanPath, type Shelf } from "./orphans.ts";

/** By the orphan page's path. */
export type Shelves = Map<string, Shelf>;

interface Candidates {
  /** The entries of the orphan pages, and those of the others. */
  orphans: readonly Pair<EntryNode>[];
  edited: readonly EntryNode[];
  entries: Alignment<EntryNode>;
  pageOf: ReadonlyMap<EntryNode, PageTree>;
}

export function shelveNarrative(ledger: Ledger, shelves: Shelves, page: Pair<PageTree>): void {
  const { path, title } = page.edited;
  const shelf = shelfFor(shelves, path);
  shelf.narrative = shelf.narrative ? joinNarratives(page, shelf.narrative) : page;
  if (isOrphanPath(path) || !title) return;
  notify(ledger, "orphaned", title, `this page's source is gone. Its prose is kept in ${orphanPath(path)}.`);
}

export function shelveEntries(
  ledger: Ledger,
  shelves: Shelves,
  { orphans, edited, entries, pageOf }: Candidates,
): void {
  const owners = new Map(
    entries.versions.flatMap((versions) => copiesOf(versions).map((copy) => [copy, versions] as const)),
  );
  const live = edited.map((entry) => ({
    edited: entry,
    base: entries.baseOf.get(entry) ?? owners.get(entry)?.previous,
  }));
  for (const pair of [...orphans, ...live]) {
    const left = leftOfEntry(ledger, pair);
    if (!left) continue;
    const [path, owner] = [pageOf.get(pair.edited)?.path ?? "", owners.get(pair.edited)?.fresh];
    shelfFor(shelves, path).entries.push(renamed(left, owner));
    if (isOrphanPath(path)) continue;
    const subject = `${owner ? "a part of " : ""}\`${labelOf(pair.edited)}\``;
    notify(
      ledger,
      "orphaned",
      pair.edited.heading,
      `the source no longer has ${subject}. Its prose is kept in ${orphanPath(path)}.`,
    );
  }
}

function shelfFor(shelves: Shelves, path: string): Shelf {
  const shelf = shelves.get(orphanPath(path)) ?? { entries: [] };
  shelves.set(orphanPath(path), shelf);
  return shelf;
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

/** A living entry's orphaned parts go by its present name. */
function renamed({ base, edited }: Pair<EntryNode>, owner: EntryNode | undefined): Pair<EntryNode> {
  if (!owner) return { base, edited };
  const identity = { heading: { ...owner.heading, seat: undefined }, exports: owner.exports };
  return { edited: { ...edited, ...identity }, base: base && { ...base, ...identity } };
}
