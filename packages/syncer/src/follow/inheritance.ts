// An inherited member has no heading in stage1. One that stage2 has all the same is either a note on this heir, and then
// stage1 gains the heading, or another entry now holds its comment, and then its prose goes there.

import { originOf, resolved } from "@podstage/catalog";
import {
  type Catalog,
  emptyDoc,
  entryId,
  FACT_TAGS,
  type Item,
  idOfItem,
  once,
  overrideKey,
} from "@podstage/model";
import {
  blocksOf,
  type EntryNode,
  fieldsOf,
  formatOf,
  hasFacts,
  printPage,
  readTree,
} from "@podstage/stage-format";
import { hasHandProse } from "../hand-prose.ts";
import { type Pair, pairsOf, type Versions } from "../match/align.ts";
import { memberClues } from "../match/entries.ts";
import type { Link, Links } from "../match/links.ts";
import { bodyOf, entriesOf, isInherited } from "../nodes.ts";
import { pageOf, type Stages } from "../stages.ts";
import type { Arrival, Transfers } from "./transfers.ts";

export interface Inheritance {
  transfers: Transfers;
  /** The versions of each member that has gained a heading. */
  links: Link[];
  /** The fresh entries that have gained one. */
  annotated: EntryNode[];
  /** The members that come or go with no change to the API. */
  unreported: EntryNode[];
}

/** What the matching knows so far. */
interface Known {
  links: Links;
  renamed: ReadonlyMap<string, string>;
  early: Transfers;
  catalog: () => Catalog;
}

/** What becomes of one member that stage2 has under an heir. */
interface Fate {
  arrival?: Arrival;
  departed?: EntryNode[];
  /** The heading that stage1 gains for it. */
  heading?: EntryNode;
}

/** One entry that inherits, in its three versions. */
interface Heir {
  versions: Versions<EntryNode>;
  /** Whether its base is in stage format 1. */
  isUpgrade: boolean;
  /** What the fresh entry has for a member, its own or inherited. */
  itemOf: (member: EntryNode) => Item | undefined;
  /** The fresh member that holds an inherited one's comment, if it was not there at the last sync. */
  newCommentOwnerOf: (member: Item) => EntryNode | undefined;
}

export function followInheritance(
  stages: Stages,
  entries: readonly Versions<EntryNode>[],
  { links, renamed, early, catalog }: Known,
): Inheritance {
  const found = { links: [] as Link[], annotated: [] as EntryNode[], unreported: [] as EntryNode[] };
  const [arrivals, departed] = [[] as Arrival[], new Set<EntryNode>()];
  const hasArrival = (node: EntryNode): boolean =>
    [...early.arrivals, ...arrivals].some(({ to }) => to === node);
  const byId = new Map(
    entries.map((each) => [entryId(pageOf(stages, each.fresh)?.path ?? "", each.fresh), each]),
  );
  const newCommentOwnerOf = (member: Item): EntryNode | undefined => {
    const origin = originOf(member);
    const owner = origin?.owner && byId.get(idOfItem(origin.owner));
    if (!owner || (owner.previous && counterpartIn(owner.previous, member.entry))) return undefined;
    return counterpartIn(owner.fresh, member.entry);
  };
  for (const versions of entries) {
    const { fresh, base, edited } = versions;
    const page = pageOf(stages, fresh);
    if (!page || !edited || listOf(fresh) === undefined) continue;
    const members = once(() => {
      const items = catalog().named.get(fresh.name) ?? [];
      const owner = items.find((item) => item.page.path === page.path && item.entry.kind === fresh.kind);
      return new Map(owner?.members.map((member) => [overrideKey(member.entry), member]));
    });
    const isUpgrade = formatOf(pageOf(stages, base) ?? page) < 2;
    const heir: Heir = {
      versions,
      isUpgrade,
      newCommentOwnerOf,
      itemOf: (member) => members().get(overrideKey(member)),
    };
    found.unreported.push(...overridesIn(heir));
    for (const pair of pairsOf(edited.members, base?.members ?? [], memberClues(links))) {
      if (!counterpartIn(fresh, pair.edited) && links.has(pair.edited)) continue;
      const { arrival, heading, ...fate } = followMember(heir, pair, renamed, hasArrival);
      if (arrival) arrivals.push(arrival);
      for (const node of fate.departed ?? []) departed.add(node);
      if (!heading) continue;
      fresh.members.push(heading);
      found.annotated.push(fresh);
      found.links.push([heading, pair.base, pair.edited]);
      if (isUpgrade || !pair.base) found.unreported.push(heading);
    }
  }
  return { ...found, transfers: { arrivals, departed } };
}

/** A member that is now inherited is not gone, and one that now overrides is not new. */
function overridesIn({ versions: { fresh, previous }, itemOf }: Heir): EntryNode[] {
  if (!previous) return [];
  const inherited = previous.members.filter((member) => !counterpartIn(fresh, member) && itemOf(member));
  if (listOf(previous) !== listOf(fresh)) return inherited;
  const isOverride = (member: EntryNode): unknown =>
    !counterpartIn(previous, member) && itemOf(member)?.overridden;
  return [...inherited, ...fresh.members.filter(isOverride)];
}

function followMember(
  heir: Heir,
  pair: Pair<EntryNode>,
  renames: ReadonlyMap<string, string>,
  hasArrival: (member: EntryNode) => boolean,
): Fate {
  const { base, edited } = pair;
  const { versions, isUpgrade } = heir;
  const counterpart = counterpartIn(versions.fresh, edited);
  const heldComment = base !== undefined && hasComment(base);
  if (counterpart && isUpgrade && isInherited(counterpart)) takeFences(pair, counterpart);
  if (counterpart && (!isInherited(counterpart) || hasComment(counterpart) || !heldComment)) return {};
  const renamed = base && isInherited(base) ? renames.get(base.name) : undefined;
  const member =
    heir.itemOf(base ?? edited) ??
    (renamed === undefined ? undefined : heir.itemOf({ ...edited, name: renamed }));
  if (!member?.inheritedFrom) return {};

  // Stage format 1 kept the comments of a base that is not exported with one heir, and copied them to each constant.
  const ownedComment =
    base && (isInherited(base) ? isHolder(base) && (isUpgrade || heldComment) : !isUpgrade);
  const commentOwner = ownedComment ? heir.newCommentOwnerOf(member) : undefined;
  const departed = [edited, base ?? edited];
  if (commentOwner) {
    if (isUpgrade || hasArrival(commentOwner)) takeFences(pair, commentOwner);
    return { arrival: { ...pair, to: commentOwner }, departed };
  }
  if (!counterpart && !isWrittenOn(pair)) return { departed };
  // Such a copy stays around the words that were added to it.
  const fate = { departed: isUpgrade && base && heldComment && isWrittenOn(pair) ? [base] : [] };
  if (counterpart) return fate;
  const heading = headingFor(member, versions.fresh, edited.signatures.length > 0);
  if (isUpgrade) takeFences(pair, heading);
  return { ...fate, heading };
}

/** Gives a member the same signatures in other words, so that each overload is known by its place. */
function takeFences({ base, edited }: Pair<EntryNode>, fresh: EntryNode): void {
  const originals = base?.signatures.map(({ fence }) => fence.code) ?? [];
  for (const { signatures } of [edited, ...(base ? [base] : [])]) {
    for (const [index, signature] of signatures.length === fresh.signatures.length
      ? signatures.entries()
      : []) {
      const { fence = signature.fence } = fresh.signatures[index] ?? {};
      if (signature.fence.code === originals[index])
        signature.fence = { ...fence, found: signature.fence.found };
    }
  }
}

function listOf({ body }: EntryNode): string | undefined {
  return fieldsOf(body, "membersFrom")[0]?.field.name;
}

function counterpartIn(
  { members }: EntryNode,
  member: Parameters<typeof overrideKey>[0],
): EntryNode | undefined {
  return members.find((each) => overrideKey(each) === overrideKey(member));
}

/** Whether an inherited member's prose is to be written where it stands. */
function isHolder(member: EntryNode): boolean {
  return member.signatures.length > 0 && fieldsOf(member.body, "inherited")[0]?.field.type === undefined;
}

function hasComment(member: EntryNode): boolean {
  return bodyOf(member).some(
    (block) => block.kind !== "field" || !hasFacts(block.field.tag) || block.field.text !== "",
  );
}

function isWrittenOn(pair: Pair<EntryNode>): boolean {
  return hasHandProse({ edited: bodyOf(pair.edited), base: pair.base && bodyOf(pair.base) });
}

/** An inherited member's facts, as stage1 would have them under `owner`. */
function headingFor(member: Item, owner: EntryNode, withSignatures: boolean): EntryNode {
  const { entry } = resolved(member);
  const signatures = (withSignatures ? entry.signatures : []).map(({ text, doc }) => {
    const fields = doc.fields
      .filter(({ tag }) => FACT_TAGS.includes(tag))
      .map((field) => ({ ...field, text: "" }));
    return { text, doc: { ...emptyDoc(), fields } };
  });
  const members = [
    { ...entry, inherited: entry.inherited ?? { from: owner.name }, doc: emptyDoc(), signatures },
  ];
  const entries = [
    { kind: owner.kind, name: owner.name, exports: [], doc: emptyDoc(), signatures: [], members },
  ];
  const text = printPage({ ...member.page, doc: emptyDoc(), sections: [], entries });
  const node = entriesOf(readTree(text, member.page.path))[0]?.members[0];
  if (!node) throw new Error(`The member ${member.name} does not read back.`);
  // It counts as found where its owner is, and as the neighbour of nothing.
  for (const block of blocksOf(node))
    block.found = owner.heading.found && { ...owner.heading.found, nextLine: -1 };
  return node;
}
