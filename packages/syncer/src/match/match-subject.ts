// Gathers all that is known of one entry or member: its copies under any name, its tombstone, and its members' versions.

import { idOnPage, isOrphanPath, type Relocation } from "@podstage/model";
import type { EntryNode } from "@podstage/stage-format";
import type { Judged } from "../follow/returns.ts";
import { sameAddress } from "../memory/former-names.ts";
import type { Memory, Tombstone } from "../memory/memory.ts";
import { revive } from "../memory/tombstones.ts";
import { isWritten, sameText } from "../nodes.ts";
import { addressOf, fullLabel } from "../subjects.ts";
import { isUnreleased } from "../unreleased.ts";
import { align, childLists, type Versions } from "./align.ts";
import { memberClues } from "./entries.ts";
import { judgeReturns, type Known, tombstoneFor, withRevived } from "./known.ts";
import { findLosses } from "./losses.ts";
import type { Added, Changed, MatchedSubject } from "./matching.ts";

type Edited = Changed["versions"];

/** @param owner - For a member, its owner's versions. */
export function matchSubject(outer: Known, given: Judged, owner?: Versions<EntryNode>): MatchedSubject {
  const { versions: arrived, isNamesakeReplaced } = withArrivals(outer, given);
  const gone = outer.memoryOf(owner?.base)?.gone ?? [];
  const tombstone =
    arrived.previous && !arrived.returned
      ? undefined
      : (tombstoneFor(outer.stages, arrived.base, gone) ??
        (given.isStranger ? undefined : tombstoneFor(outer.stages, arrived.fresh, gone)));
  const revived = tombstone && revive(arrived, tombstone);
  const known = tombstone && revived ? withRevived(outer, revived, tombstone) : outer;
  const { fresh, base, edited, returned } = revived?.versions ?? arrived;
  const matched = {
    fresh,
    namesake: given.edited,
    tombstone,
    notices: given.notices ?? [],
    isBack: returned || revived?.hasOrphan === true,
  };
  if (!edited) return { ...matched, ...addedSubject(known, arrived, owner, tombstone !== undefined) };

  const versions = { ...(revived?.versions ?? arrived), edited };
  if (isUntouched(known, versions) && !isNamesakeReplaced)
    return { ...matched, status: "untouched", edited, members: [], memories: memoriesOf(known, base, fresh) };
  const arrivals: readonly object[] = known.arrivalsAt.get(fresh) ?? [];
  return {
    ...matched,
    ...matchMembers(known, versions),
    status: "changed",
    versions,
    wholeCopies: versions.extraCopies.filter((copy) => copy.base === base || arrivals.includes(copy)),
    isNamesakeReplaced,
    owners: [owner?.base, owner?.fresh].flatMap((node) => node ?? []),
    memory: known.memoryOf(base) ?? {},
    relocations: hasSharedName(known, versions, gone) ? [] : relocationsOf(known, versions, owner),
    renaming: renamingOf(known, versions),
    place: known.places.get(edited),
    isGuess: known.guessed.has(fresh),
    isUnreported: known.unreported.has(fresh),
  };
}

function addedSubject(
  known: Known,
  versions: Versions<EntryNode>,
  owner: Versions<EntryNode> | undefined,
  hasTombstone: boolean,
): Pick<Added, "status" | "members" | "memories" | "wasDeleted" | "isNewToApi"> {
  const { fresh, previous } = versions;
  const blank = { previous: undefined, base: undefined, edited: undefined, returned: false, extraCopies: [] };
  const isTracked = owner ? owner.base !== undefined && !owner.returned : known.stages.hasBase;
  const isOld = hasTombstone || known.unreported.has(fresh) || known.existedBefore.has(fresh);
  return {
    status: "added",
    members: fresh.members
      .filter((member) => known.arrivalsAt.has(member))
      .map((member) => matchSubject(known, { ...blank, fresh: member }, versions)),
    memories: memoriesOf(known, previous ?? fresh, fresh),
    wasDeleted: previous !== undefined,
    isNewToApi: isTracked && !previous && !isOld,
  };
}

function matchMembers(known: Known, versions: Edited): Pick<Changed, "members" | "memberLists" | "losses"> {
  const clues = memberClues(known.links);
  const staying = ({ members }: EntryNode): EntryNode[] =>
    members.filter((member) => !known.transfers.departed.has(member));
  const lists = childLists(versions, staying, clues);
  const aligned = judgeReturns(known, align(lists, clues), known.memoryOf(versions.base)?.gone);
  return {
    // An orphan holds only the members that have prose, so the others are neither new nor deleted.
    members: aligned.versions.map((member) =>
      matchSubject(
        known,
        versions.returned && !member.edited ? { ...member, previous: undefined } : member,
        versions,
      ),
    ),
    memberLists: { base: lists.base, edited: lists.edited, baseOf: aligned.baseOf },
    losses: findLosses(known, lists.base, aligned, versions.fresh),
  };
}

function isUntouched(
  { subjectOf, arrivalsAt, guessed }: Known,
  { fresh, base, edited, extraCopies }: Edited,
): boolean {
  if (!base || extraCopies.length > 0 || !sameText(base, fresh) || !sameText(base, edited)) return false;
  const [was, now] = [subjectOf(base), subjectOf(fresh)];
  const hasMoved = was && now && !sameAddress(addressOf(was), addressOf(now));
  return !hasMoved && ![fresh, ...fresh.members].some((node) => arrivalsAt.has(node) || guessed.has(node));
}

/** The memories of a subject and its members, by their fresh versions. */
function memoriesOf(
  { memoryOf }: Known,
  base: EntryNode | undefined,
  fresh: EntryNode,
): Map<EntryNode, Memory> {
  const memories = new Map([[fresh, memoryOf(base) ?? {}]]);
  const remembered = (base?.members ?? []).filter((member) => memoryOf(member));
  const members = new Map(remembered.map((member) => [idOnPage(member), memoryOf(member)]));
  for (const member of members.size > 0 ? fresh.members : []) {
    const memory = members.get(idOnPage(member));
    if (memory) memories.set(member, memory);
  }
  return memories;
}

/** The versions, with those that it has under other owners or names. One of those takes the place of a copy with no prose. */
function withArrivals(
  { stages, arrivalsAt }: Known,
  given: Versions<EntryNode>,
): { versions: Versions<EntryNode>; isNamesakeReplaced: boolean } {
  const { fresh, base, edited, extraCopies } = given;
  const arrivals = arrivalsAt.get(fresh) ?? [];
  const [first, ...rest] = arrivals;
  if (!first) return { versions: given, isNamesakeReplaced: false };
  if (edited && (!first.isFormer || isWritten({ base: base ?? fresh, edited })))
    return { versions: { ...given, extraCopies: [...extraCopies, ...arrivals] }, isNamesakeReplaced: false };
  const versions = {
    fresh,
    base: first.base,
    edited: first.edited,
    previous: first.base,
    returned: isOrphanPath(stages.pathOf(first.edited.heading)),
    extraCopies: [...extraCopies, ...rest],
  };
  return { versions, isNamesakeReplaced: edited !== undefined };
}

/** Whether it is unreleased, and has had the name of something that is still gone. A link to that name may mean either. */
function hasSharedName({ stages }: Known, { previous, edited }: Edited, gone: readonly Tombstone[]): boolean {
  const was = previous && isUnreleased(edited) ? stages.subjects.get(previous) : undefined;
  if (!was || isOrphanPath(was.page.path)) return false;
  const others = was.owner
    ? gone
    : [...stages.pageMemories.values()].flatMap((page) => page.get("")?.gone ?? []);
  return others.some(({ key }) => key.endsWith(` ${was.node.name}`));
}

function relocationsOf(
  { subjectOf, arrivalsAt, unreported }: Known,
  { fresh, base }: Edited,
  owner: Versions<EntryNode> | undefined,
): Relocation[] {
  const now = subjectOf(fresh);
  if (!now || unreported.has(fresh)) return [];
  const formers = (arrivalsAt.get(fresh) ?? []).flatMap((arrival) =>
    arrival.isFormer ? [arrival.base] : [],
  );
  return [...new Set([base, ...formers])].flatMap((former) => {
    const was = subjectOf(former);
    // A member that only goes along with its owner is found through the owner's names.
    const goesAlong =
      was?.owner &&
      was.owner.node === owner?.base &&
      was.node.name === fresh.name &&
      was.node.static === fresh.static;
    return !was || goesAlong ? [] : { was: addressOf(was), now: addressOf(now) };
  });
}

function renamingOf(
  { subjectOf, arrivalsAt, guessed }: Known,
  { fresh, base, edited }: Edited,
): Changed["renaming"] {
  const [was, now] = [subjectOf(base), subjectOf(fresh)];
  const isMoved = arrivalsAt.get(fresh)?.some((arrival) => arrival.base === base && arrival.isFormer);
  if (!was || !now || guessed.has(fresh) || edited.name !== base?.name) return undefined;
  if (edited.name === fresh.name && !isMoved) return undefined;
  const [from, to] = was.owner && !isMoved ? [edited.name, fresh.name] : [fullLabel(was), fullLabel(now)];
  return from === to ? undefined : { from, to };
}
