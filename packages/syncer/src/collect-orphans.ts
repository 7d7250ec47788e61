// Sorts the prose that is left over after a merge onto the orphan pages, and reports what is new there.
import { idOnPage, isOrphanPath, quote } from "@podstage/model";
import { blocksOf, type EntryNode, fieldsOf, type PageTree } from "@podstage/stage-format";
import { leftoversOfEntry } from "./leftovers.ts";
import type { Alignment, Pair, Versions } from "./match/align.ts";
import { type MergeLog, notify } from "./merge-log.ts";
import { bodyOf, labelOf, sectionsOf } from "./nodes.ts";
import { type OrphanPage, orphanPath } from "./orphans.ts";
import { atomsBeyond, atomsOf } from "./prose/atoms.ts";
import type { PageOf } from "./subjects.ts";

/** By the orphan page's path. */
export type OrphanPages = Map<string, OrphanPage>;

interface Candidates {
  /** The entries of the orphan pages, and those of the others. */
  orphans: readonly Pair<EntryNode>[];
  edited: readonly EntryNode[];
  entries: Alignment<EntryNode>;
  pageOf: PageOf;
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
    entries.versions.flatMap((versions) =>
      copiesOf(versions).map((copy) => [copy.edited, { fresh: versions.fresh, base: copy.base }] as const),
    ),
  );
  const live = edited.map((entry) => ({
    edited: entry,
    base: entries.baseOf.get(entry) ?? owners.get(entry)?.base,
  }));
  for (const pair of [...orphans, ...live]) {
    const leftovers = leftoversOfEntry(log, pair);
    if (!leftovers) continue;
    const [path, owner] = [pageOf(pair.edited)?.path ?? "", owners.get(pair.edited)?.fresh];
    const [orphan, { entries: kept }] = [renamed(leftovers, owner), orphanPageFor(orphanPages, path)];
    if (kept.some((other) => holds(other, orphan))) continue;
    kept.push(orphan);
    if (!isOrphanPath(path))
      notifyOrphaned(log, { heading: pair.edited.heading, leftovers, owner, page: orphanPath(path) });
  }
}

/** Whether an orphan has all the prose of another, as when a rollback of stage2 has brought that back to its page. */
function holds(orphan: Pair<EntryNode>, other: Pair<EntryNode>): boolean {
  const membersOf = ({ edited }: Pair<EntryNode>): string[] =>
    edited.members.map((member) => idOnPage(member));
  if (
    idOnPage(orphan.edited) !== idOnPage(other.edited) ||
    membersOf(other).some((key) => !membersOf(orphan).includes(key))
  )
    return false;
  return atomsBeyond(atomsOf(blocksOf(other.edited)), atomsOf(blocksOf(orphan.edited))).length === 0;
}

interface Orphaning {
  heading: EntryNode["heading"];
  leftovers: Pair<EntryNode>;
  /** The entry, if it lives on and has lost only parts. */
  owner: EntryNode | undefined;
  page: string;
}

function notifyOrphaned(log: MergeLog, { heading, leftovers: { edited }, owner, page }: Orphaning): void {
  const name = owner?.name ?? edited.name;
  const partsOf = (
    node: EntryNode,
    label: string,
  ): { label: string; node: EntryNode; likely: string[] }[] => {
    if (!log.settled.has(node.heading)) return [{ label, node, likely: log.likely.get(node.heading) ?? [] }];
    const fields = fieldsOf(bodyOf(node)).filter(
      ({ field }) => field.name !== undefined && field.text !== "",
    );
    const parameters = fields.map((block) => ({
      label: `${label}.${block.field.name}`,
      node,
      likely: (log.likely.get(block) ?? []).map((each) => `${label}.${each}`),
    }));
    return [
      ...parameters,
      ...node.members.flatMap((member) => partsOf(member, `${label}.${labelOf(member)}`)),
    ];
  };
  const parts = partsOf(edited, name);
  for (const { label, node, likely } of parts.length > 0
    ? parts
    : [{ label: name, node: edited, likely: [] }]) {
    const what = `${parts.length > 0 ? "" : "a part of "}\`${label}\``;
    const command = `\`podstage move ${[label, likely[0] ?? "NEW"].map((word) => quote(word)).join(" ")}\``;
    const advice =
      likely.length > 0
        ? `If it is now ${likely.map((each) => `\`${each}\``).join(" or ")}, run ${command}.`
        : `To give it to another subject, run ${command}.`;
    // Whatever it has become is published, which its author did not want.
    const isExposed = likely.length > 0 && fieldsOf(blocksOf(node), "hidden").length > 0;
    const message = `the source no longer has ${what}${isExposed ? ", which was hidden" : ""}. Its prose is kept in ${page}. ${advice}`;
    if (isExposed) notify(log, "orphaned-hidden", heading, message, "error");
    else notify(log, "orphaned", heading, message);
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

function copiesOf({ base, edited, extraCopies }: Versions<EntryNode>): Pair<EntryNode>[] {
  return [...(edited ? [{ base, edited }] : []), ...extraCopies];
}

/** A living entry's orphaned parts go by its present name. */
function renamed({ base, edited }: Pair<EntryNode>, owner: EntryNode | undefined): Pair<EntryNode> {
  if (!owner) return { base, edited };
  const identity = { heading: { ...owner.heading, found: undefined }, exports: owner.exports };
  return { edited: { ...edited, ...identity }, base: base && { ...base, ...identity } };
}
