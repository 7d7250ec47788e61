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
  type PageTree,
  printPage,
  readTree,
} from "@podstage/stage-format";
import { type Pair, pairsOf, type Versions } from "./match/align.ts";
import { MEMBER_CLUES } from "./match/entries.ts";
import { isLinked, link } from "./match/links.ts";
import { hasHandProse } from "./merge-body.ts";
import { addArrival, type MergeLog } from "./merge-log.ts";
import { bodyOf, entriesOf } from "./nodes.ts";
import type { PageOf } from "./subjects.ts";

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

/** Gives the fresh pages that gained a heading. */
export function followInheritance(
  log: MergeLog,
  entries: readonly Versions<EntryNode>[],
  pageOf: PageOf,
  catalog: () => Catalog,
): Set<PageTree> {
  const annotated = new Set<PageTree>();
  const byId = new Map(entries.map((each) => [entryId(pageOf(each.fresh)?.path ?? "", each.fresh), each]));
  const newCommentOwnerOf = (member: Item): EntryNode | undefined => {
    const origin = originOf(member);
    const owner = origin?.owner && byId.get(idOfItem(origin.owner));
    if (!owner || (owner.previous && counterpartIn(owner.previous, member.entry))) return undefined;
    return counterpartIn(owner.fresh, member.entry);
  };
  for (const versions of entries) {
    const { fresh, base, edited } = versions;
    const page = pageOf(fresh);
    if (!page || !edited || listOf(fresh) === undefined) continue;
    const members = once(() => {
      const items = catalog().named.get(fresh.name) ?? [];
      const owner = items.find((item) => item.page.path === page.path && item.entry.kind === fresh.kind);
      return new Map(owner?.members.map((member) => [overrideKey(member.entry), member]));
    });
    const isUpgrade = formatOf((base && pageOf(base)) ?? page) < 2;
    const heir: Heir = {
      versions,
      isUpgrade,
      newCommentOwnerOf,
      itemOf: (member) => members().get(overrideKey(member)),
    };
    const count = fresh.members.length;
    leaveOverridesUnreported(log, heir);
    for (const pair of pairsOf(edited.members, base?.members ?? [], MEMBER_CLUES))
      followMember(log, heir, pair);
    if (fresh.members.length > count) annotated.add(page);
  }
  return annotated;
}

/** A member that is now inherited is not gone, and one that now overrides is not new. */
function leaveOverridesUnreported(
  { unreported }: MergeLog,
  { versions: { fresh, previous }, itemOf }: Heir,
): void {
  if (!previous) return;
  for (const member of previous.members)
    if (!counterpartIn(fresh, member) && itemOf(member)) unreported.add(member);
  if (listOf(previous) !== listOf(fresh)) return;
  for (const member of fresh.members)
    if (!counterpartIn(previous, member) && itemOf(member)?.overridden) unreported.add(member);
}

function followMember(log: MergeLog, heir: Heir, pair: Pair<EntryNode>): void {
  const { base, edited } = pair;
  const { versions, isUpgrade } = heir;
  const counterpart = counterpartIn(versions.fresh, edited);
  if (!counterpart && isLinked(edited)) return;
  const heldComment = base !== undefined && hasComment(base);
  if (counterpart && isUpgrade && isInherited(counterpart)) takeFences(pair, counterpart);
  if (counterpart && (!isInherited(counterpart) || hasComment(counterpart) || !heldComment)) return;
  const renamed = base && isInherited(base) ? log.renamed.get(base.name) : undefined;
  const member =
    heir.itemOf(base ?? edited) ??
    (renamed === undefined ? undefined : heir.itemOf({ ...edited, name: renamed }));
  if (!member?.inheritedFrom) return;

  // Stage format 1 kept the comments of a base that is not exported with one heir, and copied them to each constant.
  const ownedComment =
    base && (isInherited(base) ? isHolder(base) && (isUpgrade || heldComment) : !isUpgrade);
  const commentOwner = ownedComment ? heir.newCommentOwnerOf(member) : undefined;
  if (commentOwner) {
    if (isUpgrade || log.arrivals.has(commentOwner)) takeFences(pair, commentOwner);
    addArrival(log, commentOwner, pair);
  }
  if (commentOwner || (!counterpart && !isWrittenOn(pair))) {
    log.departed.add(edited).add(base ?? edited);
    return;
  }
  // Such a copy stays around the words that were added to it.
  if (isUpgrade && base && heldComment && isWrittenOn(pair)) log.departed.add(base);
  if (counterpart) return;
  const heading = headingFor(member, versions.fresh, edited.signatures.length > 0);
  versions.fresh.members.push(heading);
  link(heading, base, edited);
  if (isUpgrade) takeFences(pair, heading);
  if (isUpgrade || !base) log.unreported.add(heading);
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

export function isInherited({ body }: EntryNode): boolean {
  return fieldsOf(body, "inherited").length > 0;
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
