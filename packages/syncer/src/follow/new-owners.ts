// Follows what has another owner now or lives on in a copy, and gives orphans to what is surely their subject.
import { idOnPage, lastName } from "@podstage/model";
import type { Block, EntryNode } from "@podstage/stage-format";
import { type Pair, pairUp } from "../match/align.ts";
import { MEMBER_CLUES } from "../match/entries.ts";
import { type Circumstances, outdoesNamesakes, shapeOf } from "../match/evidence.ts";
import { type Candidate, decide, isSure, shortlist } from "../match/verdicts.ts";
import type { Memory } from "../memory/memory.ts";
import { isWritten, withMembers } from "../nodes.ts";
import { type Stages, subjectsFor } from "../stages.ts";
import { fullLabel, type Subject } from "../subjects.ts";
import { isAsAdded } from "../unreleased.ts";
import { type Entries, hasItsNameBack, weighAll } from "./candidates.ts";
import type { Renames } from "./renames.ts";
import { isBackAs, isWaiting } from "./returns.ts";
import { type Arrival, joinTransfers, type Transfers, wholeTransfer } from "./transfers.ts";

export interface NewOwners {
  transfers: Transfers;
  /** The fresh entries and members that were recognised by their name alone. */
  guessed: EntryNode[];
  /** By its heading in stage2, what something that was not followed may have become. */
  likely: Map<Block, string[]>;
  /** What the base remembers of the orphans, by their counterparts in the base. */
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
  const lost = added.length > 0 ? lostOrphans(entries, renames, departed) : new Map<EntryNode, EntryNode>();
  const memories = new Map([...lost.keys()].map((node) => [node, memoryOfOrphan(given, node)]));
  const stages = { ...given, memories: new Map([...given.memories, ...memories]) };
  const editedOf = (node: EntryNode): EntryNode | undefined => lost.get(node) ?? renames.editedOf.get(node);
  const isWorthMoving = ({ node }: Subject): boolean =>
    isWritten({ base: node, edited: editedOf(node) ?? node }) ||
    stages.memories.get(node)?.names !== undefined;

  const sought = [...gone.filter(isWorthMoving), ...subjectsFor(stages, [...lost.keys()])];
  const candidates = [
    ...weighAll(stages, sought, added, renames.around).filter((each) =>
      isAllowed(stages, each, lost.has(each.before.node), renames.around),
    ),
    ...copiesOf(stages, gone.filter(isWorthMoving), renames),
  ];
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
function isAllowed(
  stages: Stages,
  candidate: Candidate<Subject>,
  isOrphan: boolean,
  around: Circumstances,
): boolean {
  const { before, after } = candidate;
  const isSame = (): boolean =>
    isBackAs(before.node, undefined, after.node, around.renamed) ||
    hasItsNameBack(stages, before.node, after, around);
  if (isOrphan && fullLabel(before) === fullLabel(after) && !isSame()) return false;
  if (before.owner === undefined && after.owner === undefined) return isOrphan && isSure(candidate);
  const isNamesake = lastName(before.node.name) === lastName(after.node.name) && before.node.name !== "";
  return isSure(candidate) || (isNamesake && !isOrphan);
}

/** What goes may have been copied under another name at an earlier sync, since the last release. */
function copiesOf(
  stages: Stages,
  gone: readonly Subject[],
  { freshOf, editedOf, around }: Renames,
): Candidate<Subject>[] {
  const blank =
    gone.length > 0 ? [...freshOf].filter(([base]) => isAsAdded(base, editedOf.get(base) ?? base)) : [];
  const unreleased = subjectsFor(
    stages,
    blank.map(([, fresh]) => fresh),
  );
  return gone.flatMap((before) => {
    const owner = before.owner && freshOf.get(before.owner.node);
    const alike = unreleased.filter(
      ({ node, owner: other }) =>
        Boolean(other) === Boolean(before.owner) &&
        other?.node === owner &&
        shapeOf(node).join() === shapeOf(before.node).join(),
    );
    return weighAll(stages, [before], alike, around)
      .filter(
        ({ after, isOpposed }) =>
          !isOpposed && outdoesNamesakes(before, after, { old: undefined, now: undefined }, around),
      )
      .filter(isSure);
  });
}

/** A member that is now in two classes is rightly followed to either. */
function mayTie(a: Candidate<Subject>, b: Candidate<Subject>): boolean {
  return a.before === b.before && [a, b].every(({ before, after }) => before.node.name === after.node.name);
}

/** The orphans by their counterparts in the base, as far as they belong to no living entry or member. */
function lostOrphans(
  { orphans, fresh, base, clues }: Entries,
  { freshOf }: Renames,
  departed: ReadonlySet<EntryNode>,
): Map<EntryNode, EntryNode> {
  const [living, certain] = [base.filter((node) => freshOf.has(node)), clues.filter((clue) => clue.certain)];
  const lostIn = (pair: Pair<EntryNode>): (readonly [EntryNode, EntryNode])[] => {
    if (!pair.base || departed.has(pair.edited)) return [];
    const owners = (isWaiting(pair) ? [] : [fresh, living]).flatMap(
      (list) => pairUp([pair.edited], list, certain).get(pair.edited) ?? [],
    );
    const members = [...pairUp(pair.base.members, pair.edited.members, MEMBER_CLUES)].filter(
      ([member, edited]) =>
        !departed.has(edited) &&
        !owners.some((owner) => owner.members.some(({ name }) => name === member.name)),
    );
    return [...(owners.length === 0 ? [[pair.base, pair.edited] as const] : []), ...members];
  };
  return new Map(orphans.flatMap(lostIn));
}

/** A member that went with its owner is remembered in the owner's tombstone. */
function memoryOfOrphan({ tombstones, subjects }: Stages, orphan: EntryNode): Memory {
  const [key, owner] = [idOnPage(orphan), subjects.get(orphan)?.owner?.node];
  const inOwner = owner && tombstones.withKey(idOnPage(owner))[0]?.memories?.[key];
  return inOwner ?? tombstones.withKey(key)[0]?.memories?.[""] ?? {};
}
