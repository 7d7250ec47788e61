// What the matching knows of all subjects together, by the time that it gathers the versions of each.
import { idOnPage, remember } from "@podstage/model";
import type { EntryNode } from "@podstage/stage-format";
import { judgeReturn } from "../follow/returns.ts";
import type { Arrival, Transfers } from "../follow/transfers.ts";
import type { Memory, Place, Tombstone } from "../memory/memory.ts";
import { exportsOf } from "../memory/tombstone-index.ts";
import type { Revived } from "../memory/tombstones.ts";
import type { Stages } from "../stages.ts";
import type { Subject } from "../subjects.ts";
import type { Alignment } from "./align.ts";
import { type Links, withLinks } from "./links.ts";

/** What has been found out about all subjects together. */
interface Found {
  transfers: Transfers;
  links: Links;
  renamed: ReadonlyMap<string, string>;
  /** The fresh entries and members that were recognised by their shape alone. */
  guessed: ReadonlySet<EntryNode>;
  /** Entries and members that come, go or differ with no change to the API. */
  unreported: ReadonlySet<EntryNode>;
  /** Fresh entries and members whose names the API had before, so they are not unreleased. */
  existedBefore: ReadonlySet<EntryNode>;
  /** Where the entries stand on pages that a person has arranged. */
  places: ReadonlyMap<EntryNode, Place>;
  /** Memories of what is not in the base's live pages. */
  memories: ReadonlyMap<EntryNode, Memory>;
}

export interface Known extends Omit<Found, "memories"> {
  stages: Stages;
  arrivalsAt: ReadonlyMap<EntryNode, readonly Arrival[]>;
  memoryOf(node: EntryNode | undefined): Memory | undefined;
  subjectOf(node: EntryNode | undefined): Subject | undefined;
}

export function knownFrom(stages: Stages, { memories, ...found }: Found): Known {
  const arrivalsAt = new Map<EntryNode, Arrival[]>();
  for (const arrival of found.transfers.arrivals) remember(arrivalsAt, arrival.to, () => []).push(arrival);
  const memoryOf: Known["memoryOf"] = (node) => node && (memories.get(node) ?? stages.memories.get(node));
  return { ...found, stages, arrivalsAt, memoryOf, subjectOf: (node) => node && stages.subjects.get(node) };
}

/** An alignment in which an old name has its old prose only if it is back for the same thing. */
export function judgeReturns(
  { stages, renamed }: Pick<Known, "stages" | "renamed">,
  aligned: Alignment<EntryNode>,
  gone: readonly Tombstone[] = [],
): Alignment<EntryNode> {
  const versions = aligned.versions.map((each) =>
    judgeReturn(stages, each, tombstoneFor(stages, each.fresh, gone), renamed),
  );
  return { ...aligned, versions };
}

/** What a tombstone has brought back is in none of the stages, and has its memory and its last address from there. */
export function withRevived(
  outer: Known,
  { versions, links, memories }: Revived,
  tombstone: Tombstone,
): Known {
  const { base, fresh } = versions;
  const now = outer.subjectOf(fresh);
  const subjects = new Map<EntryNode | undefined, Subject>();
  if (base && now) {
    const page = { ...now.page, path: outer.stages.tombstones.pathOf(tombstone) ?? now.page.path };
    const was = outer.subjectOf(base) ?? { ...now, page, node: { ...base, exports: exportsOf(tombstone) } };
    subjects.set(base, was);
    for (const node of base.members) subjects.set(node, { ...was, node, owner: { ...was, node: base } });
  }
  return {
    ...outer,
    links: withLinks(outer.links, links),
    memoryOf: (node) => (node && memories.get(node)) ?? outer.memoryOf(node),
    subjectOf: (node) => subjects.get(node) ?? outer.subjectOf(node),
  };
}

/** @param gone - For a member, the tombstones under its owner. */
export function tombstoneFor(
  { subjects, tombstones }: Stages,
  node: EntryNode | undefined,
  gone: readonly Tombstone[],
): Tombstone | undefined {
  const subject = node && subjects.get(node);
  if (!subject) return undefined;
  if (!subject.owner) return tombstones.ofEntry(subject);
  const wanted = idOnPage(subject.node);
  return (
    gone.find(({ key }) => key === wanted) ??
    gone.find(({ memories }) => memories?.[""]?.names?.some((name) => idOnPage(name) === wanted))
  );
}
