// Sorts the prose that is leftovers over after a merge onto the orphan pages, and reports what is new there.
import { isOrphanPath } from "@podstage/model";
import type { EntryNode, PageTree } from "@podstage/stage-format";
import { leftoversOfEntry } from "./leftovers.ts";
import type { Alignment, Pair, Versions } from "./match/align.ts";
import { labelOf } from "./merge-entry.ts";
import { type MergeLog, notify } from "./merge-log.ts";
import { sectionsOf } from "./merge-page.ts";
import { type OrphanPage, orphanPath } from "./orphans.ts";

/** By the orphan page's path. */
export type OrphanPages = Map<string, OrphanPage>;

interface Candidates {
  /** The entries of the orphan pages, and those of the others. */
  orphans: readonly Pair<EntryNode>[];
  edited: readonly EntryNode[];
  entries: Alignment<EntryNode>;
  pageOf: ReadonlyMap<EntryNode, PageTree>;
}

export function orphanNarrative(log: MergeLog, orphanPages: OrphanPages, page: Pair<PageTree>): void {
  const { path, title } = page.edited;
  const orphanPage = orphanPageFor(orphanPages, path);
  orphanPage.narrative = orphanPage.narrative ? joinNarratives(page, orphanPage.narrative) : page;
  if (isOrphanPath(path) || !title) return;
  notify(log, "orphaned", title, `this page's source is gone. Its prose is kept in ${orphanPath(path)}.`);
}

export function orphanEntries(
  log: MergeLog,
  orphanPages: OrphanPages,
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
    const leftovers = leftoversOfEntry(log, pair);
    if (!leftovers) continue;
    const [path, owner] = [pageOf.get(pair.edited)?.path ?? "", owners.get(pair.edited)?.fresh];
    orphanPageFor(orphanPages, path).entries.push(renamed(leftovers, owner));
    if (isOrphanPath(path)) continue;
    const item = `${owner ? "a part of " : ""}\`${labelOf(pair.edited)}\``;
    const message = `the source no longer has ${item}. Its prose is kept in ${orphanPath(path)}.`;
    notify(log, "orphaned", pair.edited.heading, message);
  }
}

function orphanPageFor(orphanPages: OrphanPages, path: string): OrphanPage {
  const orphanPage = orphanPages.get(orphanPath(path)) ?? { entries: [] };
  orphanPages.set(orphanPath(path), orphanPage);
  return orphanPage;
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
  const identity = { heading: { ...owner.heading, found: undefined }, exports: owner.exports };
  return { edited: { ...edited, ...identity }, base: base && { ...base, ...identity } };
}
