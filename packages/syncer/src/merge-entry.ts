import { idOnPage, isOrphanPath } from "@podstage/model";
import type { EntryNode } from "@podstage/stage-format";
import { arrangeEntries } from "./arrange.ts";
import { type Alignment, align, childLists, type Versions } from "./match/align.ts";
import { MEMBER_CLUES } from "./match/entries.ts";
import { sameAddress } from "./memory/former-names.ts";
import type { Tombstone } from "./memory/memory.ts";
import { notifyReturned, revive } from "./memory/tombstones.ts";
import { type MergeLog, notify } from "./merge-log.ts";
import { type Edited, mergeOwn } from "./merge-own.ts";
import { isWritten, labelOf, sameText } from "./nodes.ts";
import { addressOf } from "./subjects.ts";
import { withUnreleased } from "./unreleased.ts";

/**
 * An entry or a member with the source's facts and the merged prose.
 * @param owner - For a member, its owner's versions.
 */
export function mergeEntry(
  log: MergeLog,
  given: Versions<EntryNode>,
  owner?: Versions<EntryNode>,
): EntryNode {
  const arrived = withArrivals(log, given);
  const tombstone = arrived.previous && !arrived.returned ? undefined : tombstoneFor(log, arrived, owner);
  const versions = tombstone ? revive(log, arrived, tombstone) : arrived;
  const { fresh, edited, extraCopies, returned } = versions;
  if (!edited) return newEntry(log, versions, owner);
  if (isUntouched(log, { ...versions, edited })) {
    log.settled.add(edited);
    keepMemories(log, versions.base, fresh);
    return edited;
  }
  for (const node of [edited, ...extraCopies.map((copy) => copy.edited)]) log.settled.add(node.heading);
  if (returned) notifyReturned(log, fresh);

  const lists = childLists(
    versions,
    (node) => node.members.filter((member) => !log.departed.has(member)),
    MEMBER_CLUES,
  );
  const members = align(lists, MEMBER_CLUES);
  // An orphan holds only the members that have prose, so the others are neither new nor deleted.
  const merged = members.versions.map((member) =>
    mergeEntry(log, returned && !member.edited ? { ...member, previous: undefined } : member, versions),
  );
  noteLosses(log, lists.base, members, fresh);
  const gone = (versions.base && log.memories.get(versions.base)?.gone) ?? [];
  const own = mergeOwn(log, { ...versions, edited }, owner);
  log.nextMemories.set(fresh, { ...log.nextMemories.get(fresh), gone });
  return { ...own, members: arrangeEntries(members, merged, lists) };
}

/** Notes the entries of the base, or the members of `owner`, that the source no longer has. */
export function noteLosses(
  log: MergeLog,
  base: readonly EntryNode[],
  { versions, baseOf }: Alignment<EntryNode>,
  owner?: EntryNode,
): void {
  const freshOf = new Map(versions.map(({ previous, fresh }) => [previous, fresh]));
  const editedOf = new Map([...baseOf].map(([edited, original]) => [original, edited]));
  for (const [index, node] of base.entries()) {
    if (freshOf.has(node) || log.departed.has(node) || (log.unreported.has(node) && !owner)) continue;
    const page = log.subjects.get(node)?.page;
    const next = base
      .slice(index + 1)
      .find((other) => freshOf.has(other) && log.subjects.get(other)?.page === page);
    log.losses.push({
      base: node,
      edited: editedOf.get(node),
      owner,
      above: next ? idOnPage(freshOf.get(next) ?? next) : "",
    });
  }
}

function newEntry(
  log: MergeLog,
  versions: Versions<EntryNode>,
  owner: Versions<EntryNode> | undefined,
): EntryNode {
  const { fresh, previous } = versions;
  if (previous) {
    const message = `\`${labelOf(fresh)}\` is public, so its entry is back. Add \`- @hidden\` to hide it.`;
    notify(log, "entry-restored", fresh.heading, message);
  }
  keepMemories(log, previous ?? fresh, fresh);
  const blank = { previous: undefined, base: undefined, edited: undefined, returned: false, extraCopies: [] };
  const members = fresh.members.map((member) =>
    log.arrivals.has(member) ? mergeEntry(log, { ...blank, fresh: member }, versions) : member,
  );
  const isTracked = owner ? owner.base !== undefined && !owner.returned : log.hasBase;
  const isNew = isTracked && !previous && !log.unreported.has(fresh) && !log.existedBefore.has(fresh);
  return isNew ? withUnreleased({ ...fresh, members }) : { ...fresh, members };
}

/** Whether all three versions are the same, and in the same place. */
function isUntouched(log: MergeLog, { fresh, base, edited, extraCopies }: Edited): boolean {
  if (!base || extraCopies.length > 0 || !sameText(base, fresh) || !sameText(base, edited)) return false;
  const [was, now] = [log.subjects.get(base), log.subjects.get(fresh)];
  const hasMoved = was && now && !sameAddress(addressOf(was), addressOf(now));
  return (
    !hasMoved && ![fresh, ...fresh.members].some((node) => log.arrivals.has(node) || log.guessed.has(node))
  );
}

function keepMemories(log: MergeLog, base: EntryNode | undefined, fresh: EntryNode): void {
  if (!base) return;
  const members = new Map(
    base.members.filter((member) => log.memories.has(member)).map((member) => [idOnPage(member), member]),
  );
  log.nextMemories.set(fresh, log.memories.get(base) ?? {});
  for (const member of members.size > 0 ? fresh.members : [])
    keepMemories(log, members.get(idOnPage(member)), member);
}

function tombstoneFor(
  log: MergeLog,
  { fresh, base }: Versions<EntryNode>,
  owner: Versions<EntryNode> | undefined,
): Tombstone | undefined {
  const gone = (owner?.base && log.memories.get(owner.base)?.gone) ?? [];
  const find = (node: EntryNode | undefined): Tombstone | undefined => {
    const subject = node && log.subjects.get(node);
    if (!subject) return undefined;
    if (!subject.owner) return log.tombstones.ofEntry(subject);
    const wanted = idOnPage(subject.node);
    return (
      gone.find(({ key }) => key === wanted) ??
      gone.find(({ memories }) => memories?.[""]?.names?.some((name) => idOnPage(name) === wanted))
    );
  };
  return find(base) ?? find(fresh);
}

/** The versions, with those that it has under other owners or names. One of those takes the place of a copy with no prose. */
function withArrivals(log: MergeLog, versions: Versions<EntryNode>): Versions<EntryNode> {
  const { fresh, base, edited, extraCopies } = versions;
  const arrivals = log.arrivals.get(fresh) ?? [];
  const [first, ...rest] = arrivals;
  if (!first) return versions;
  if (edited && (!first.isFormer || isWritten({ base: base ?? fresh, edited })))
    return { ...versions, extraCopies: [...extraCopies, ...arrivals] };
  if (edited) log.settled.add(edited);
  const returned = isOrphanPath(log.pathOf(first.edited.heading));
  return {
    fresh,
    base: first.base,
    edited: first.edited,
    previous: first.base,
    returned,
    extraCopies: [...extraCopies, ...rest],
  };
}
