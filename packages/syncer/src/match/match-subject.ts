// Gathers all that is known of one entry or member: its copies under any name, its tombstone, and its members' versions.
import { idOnPage, isOrphanPath, type Relocation, remember } from "@podstage/model";
import type { EntryNode } from "@podstage/stage-format";
import type { Arrival, Transfers } from "../follow/transfers.ts";
import { sameAddress } from "../memory/former-names.ts";
import type { Memory, Place, Tombstone } from "../memory/memory.ts";
import { revive } from "../memory/tombstones.ts";
import { isWritten, sameText } from "../nodes.ts";
import { pageOf, type Stages } from "../stages.ts";
import { addressOf, fullLabel } from "../subjects.ts";
import { type Alignment, align, childLists, type Versions } from "./align.ts";
import { memberClues } from "./entries.ts";
import { type Links, withLinks } from "./links.ts";
import type { Added, Changed, Loss, MatchedSubject } from "./matching.ts";

/** What has been found out about all subjects together. */
interface Found {
  transfers: Transfers;
  links: Links;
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
}

type Edited = Changed["versions"];

export function knownFrom(stages: Stages, { memories, ...found }: Found): Known {
  const arrivalsAt = new Map<EntryNode, Arrival[]>();
  for (const arrival of found.transfers.arrivals) remember(arrivalsAt, arrival.to, () => []).push(arrival);
  const memoryOf: Known["memoryOf"] = (node) => node && (memories.get(node) ?? stages.memories.get(node));
  return { ...found, stages, arrivalsAt, memoryOf };
}

/** @param owner - For a member, its owner's versions. */
export function matchSubject(
  outer: Known,
  given: Versions<EntryNode>,
  owner?: Versions<EntryNode>,
): MatchedSubject {
  const { versions: arrived, isNamesakeReplaced } = withArrivals(outer, given);
  const tombstone = arrived.previous && !arrived.returned ? undefined : tombstoneFor(outer, arrived, owner);
  const revived = tombstone && revive(arrived, tombstone);
  const known: Known = revived
    ? {
        ...outer,
        links: withLinks(outer.links, revived.links),
        memoryOf: (node) => (node && revived.memories.get(node)) ?? outer.memoryOf(node),
      }
    : outer;
  const { fresh, base, edited, returned } = revived?.versions ?? arrived;
  const matched = {
    fresh,
    namesake: given.edited,
    tombstone,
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
    relocations: relocationsOf(known, versions, owner),
    renaming: renamingOf(known, versions),
    place: known.places.get(edited),
    isGuess: known.guessed.has(fresh),
    isUnreported: known.unreported.has(fresh),
  };
}

/** The entries of the base, or the members of `owner`, that the source no longer has. */
export function findLosses(
  { stages, transfers: { departed }, unreported, places, memoryOf }: Known,
  base: readonly EntryNode[],
  { versions, baseOf }: Alignment<EntryNode>,
  owner?: EntryNode,
): Loss[] {
  const freshOf = new Map(versions.map(({ previous, fresh }) => [previous, fresh]));
  const editedOf = new Map([...baseOf].map(([edited, original]) => [original, edited]));
  const staying = (node: EntryNode): EntryNode => ({
    ...node,
    members: node.members.filter((member) => !departed.has(member)),
  });
  return base.flatMap((node, index): Loss[] => {
    if (freshOf.has(node) || departed.has(node) || (unreported.has(node) && !owner)) return [];
    const [page, edited] = [pageOf(stages, node), editedOf.get(node)];
    const next = base.slice(index + 1).find((other) => freshOf.has(other) && pageOf(stages, other) === page);
    const keyed = [["", node] as const, ...node.members.map((each) => [idOnPage(each), each] as const)];
    const path = pageOf(stages, owner ?? node)?.path;
    if (path === undefined) return [];
    return [
      {
        ...{ base: staying(node), edited: edited && staying(edited), path, owner },
        above: next ? idOnPage(freshOf.get(next) ?? next) : "",
        memories: keyed.map(([key, each]) => [key, memoryOf(each) ?? {}]),
        place: places.get(edited ?? node),
      },
    ];
  });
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
  const aligned = align(lists, clues);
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
  { stages, arrivalsAt, guessed }: Known,
  { fresh, base, edited, extraCopies }: Edited,
): boolean {
  if (!base || extraCopies.length > 0 || !sameText(base, fresh) || !sameText(base, edited)) return false;
  const [was, now] = [stages.subjects.get(base), stages.subjects.get(fresh)];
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

function tombstoneFor(
  { stages, memoryOf }: Known,
  { fresh, base }: Versions<EntryNode>,
  owner: Versions<EntryNode> | undefined,
): Tombstone | undefined {
  const gone = memoryOf(owner?.base)?.gone ?? [];
  const find = (node: EntryNode | undefined): Tombstone | undefined => {
    const subject = node && stages.subjects.get(node);
    if (!subject) return undefined;
    if (!subject.owner) return stages.tombstones.ofEntry(subject);
    const wanted = idOnPage(subject.node);
    return (
      gone.find(({ key }) => key === wanted) ??
      gone.find(({ memories }) => memories?.[""]?.names?.some((name) => idOnPage(name) === wanted))
    );
  };
  return find(base) ?? find(fresh);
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
    ...{ fresh, base: first.base, edited: first.edited, previous: first.base },
    returned: isOrphanPath(stages.pathOf(first.edited.heading)),
    extraCopies: [...extraCopies, ...rest],
  };
  return { versions, isNamesakeReplaced: edited !== undefined };
}

function relocationsOf(
  { stages, arrivalsAt, unreported }: Known,
  { fresh, base }: Edited,
  owner: Versions<EntryNode> | undefined,
): Relocation[] {
  const now = stages.subjects.get(fresh);
  if (!now || unreported.has(fresh)) return [];
  const formers = (arrivalsAt.get(fresh) ?? []).flatMap((arrival) =>
    arrival.isFormer ? [arrival.base] : [],
  );
  return [...new Set([base, ...formers])].flatMap((former) => {
    const was = former && stages.subjects.get(former);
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
  { stages, arrivalsAt, guessed }: Known,
  { fresh, base, edited }: Edited,
): Changed["renaming"] {
  const [was, now] = [base && stages.subjects.get(base), stages.subjects.get(fresh)];
  const isMoved = arrivalsAt.get(fresh)?.some((arrival) => arrival.base === base && arrival.isFormer);
  if (!was || !now || guessed.has(fresh) || edited.name !== base?.name) return undefined;
  if (edited.name === fresh.name && !isMoved) return undefined;
  const [from, to] = was.owner && !isMoved ? [edited.name, fresh.name] : [fullLabel(was), fullLabel(now)];
  return from === to ? undefined : { from, to };
}
