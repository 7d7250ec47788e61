// Follows what has another owner now, and gives orphans to what is surely their subject.
import { idOnPage, lastName } from "@podstage/model";
import type { Block, EntryNode } from "@podstage/stage-format";
import { type Pair, pairUp } from "../match/align.ts";
import { MEMBER_CLUES } from "../match/entries.ts";
import { type Candidate, decide, isSure, shortlist } from "../match/verdicts.ts";
import type { Memory } from "../memory/memory.ts";
import { isWritten, withMembers } from "../nodes.ts";
import { type Stages, subjectsFor } from "../stages.ts";
import { fullLabel, type Subject } from "../subjects.ts";
import { type Entries, weighAll } from "./candidates.ts";
import type { Renames } from "./renames.ts";
import { type Arrival, joinTransfers, type Transfers, wholeTransfer } from "./transfers.ts";

export interface NewOwners {
  transfers: Transfers;
  /** The fresh entries and members that were recognised by their name alone. */
  guessed: EntryNode[];
  /** By its heading in stage2, what something that was not followed may have become. */
  likely: Map<Block, string[]>;
  /** The former names of the orphans, by their counterparts in the base. */
  memories: Map<EntryNode, Memory>;
}

/** @param unreported - Fresh entries and members that are no change to the API, so nothing has become them. */
export function findNewOwners(
  given: Stages,
  entries: Entries,
  renames: Renames,
  { arrivals, departed }: Transfers,
  unreported: ReadonlySet<EntryNode>,
): NewOwners {
  const taken = new Set([...renames.freshOf.values(), ...arrivals.map(({ to }) => to)]);
  const added = subjectsFor(given, withMembers(entries.fresh)).filter(
    ({ node }) => !taken.has(node) && !unreported.has(node),
  );
  const gone = subjectsFor(given, withMembers(entries.base)).filter(
    ({ node }) => !renames.freshOf.has(node) && !departed.has(node) && renames.editedOf.has(node),
  );
  const lost = added.length > 0 ? lostOrphans(entries, departed) : new Map<EntryNode, EntryNode>();
  const memories = new Map([...lost.keys()].map((node) => [node, formerNamesOf(given, node)]));
  const stages = { ...given, memories: new Map([...given.memories, ...memories]) };
  const editedOf = (node: EntryNode): EntryNode | undefined => lost.get(node) ?? renames.editedOf.get(node);
  const isWorthMoving = ({ node }: Subject): boolean =>
    isWritten({ base: node, edited: editedOf(node) ?? node }) ||
    stages.memories.get(node)?.names !== undefined;

  const sought = [...gone.filter(isWorthMoving), ...subjectsFor(stages, [...lost.keys()])];
  const candidates = weighAll(stages, sought, added, renames.around).filter((each) =>
    isAllowed(each, lost.has(each.before.node)),
  );
  const [moved, guessed] = [new Map<EntryNode | undefined, Arrival>(), [] as EntryNode[]];
  for (const { before, after, isGuess } of decide(candidates, mayTie)) {
    const edited = editedOf(before.node);
    const goesWithOwner =
      after.owner !== undefined &&
      moved.get(before.owner?.node)?.to === after.owner.node &&
      before.node.name === after.node.name;
    if (!edited || goesWithOwner) continue;
    moved.set(before.node, { to: after.node, base: before.node, edited, isFormer: true });
    if (isGuess) guessed.push(after.node);
  }

  const likely = new Map(renames.likely);
  for (const subject of gone) {
    const [heading, more] = [editedOf(subject.node)?.heading, shortlist(candidates, subject).map(fullLabel)];
    if (heading && more.length > 0)
      likely.set(heading, [...new Set([...(likely.get(heading) ?? []), ...more])].slice(0, 3));
  }
  return { transfers: joinTransfers(...[...moved.values()].map(wholeTransfer)), guessed, likely, memories };
}

/** Outside its owner, a shape alone says nothing. */
function isAllowed(candidate: Candidate<Subject>, isOrphan: boolean): boolean {
  const { before, after } = candidate;
  if (before.owner === undefined && after.owner === undefined) return isOrphan && isSure(candidate);
  const isNamesake = lastName(before.node.name) === lastName(after.node.name) && before.node.name !== "";
  return isSure(candidate) || (isNamesake && !isOrphan);
}

/** A member that is now in two classes is rightly followed to either. */
function mayTie(a: Candidate<Subject>, b: Candidate<Subject>): boolean {
  return a.before === b.before && [a, b].every(({ before, after }) => before.node.name === after.node.name);
}

/** The orphans by their counterparts in the base, as far as no living entry or member has their name. */
function lostOrphans(
  { orphans, fresh, base, clues }: Entries,
  departed: ReadonlySet<EntryNode>,
): Map<EntryNode, EntryNode> {
  const lostIn = (pair: Pair<EntryNode>): (readonly [EntryNode, EntryNode])[] => {
    if (!pair.base || departed.has(pair.edited)) return [];
    const owners = [fresh, base].flatMap((list) => pairUp([pair.edited], list, clues).get(pair.edited) ?? []);
    const members = [...pairUp(pair.base.members, pair.edited.members, MEMBER_CLUES)].filter(
      ([member, edited]) =>
        !departed.has(edited) &&
        !owners.some((owner) => owner.members.some(({ name }) => name === member.name)),
    );
    return [...(owners.length === 0 ? [[pair.base, pair.edited] as const] : []), ...members];
  };
  return new Map(orphans.flatMap(lostIn));
}

function formerNamesOf({ tombstones }: Stages, orphan: EntryNode): Memory {
  return { names: tombstones.withKey(idOnPage(orphan))[0]?.memories?.[""]?.names };
}
