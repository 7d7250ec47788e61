// An inherited member has no heading in stage1. One that stage2 has all the same is either a note on this heir, and then
// stage1 gains the heading, or its comment has a new home, and then its prose goes there.

import { originOf, resolved } from "@podstage/catalog";
import { type Catalog, emptyDoc, entryKey, FACT_TAGS, type Item, overrideKey } from "@podstage/model";
import type { Block } from "@podstage/stage-format";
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
import { hasHandProse } from "./merge-body.ts";
import type { MergeLog } from "./merge-log.ts";
import { entriesOf } from "./merge-page.ts";

/** Gives the fresh pages that gained a heading. */
export function followInheritance(
  log: MergeLog,
  entries: readonly Versions<EntryNode>[],
  pageOf: ReadonlyMap<EntryNode, PageTree>,
  catalog: () => Catalog,
): Set<PageTree> {
  const annotated = new Set<PageTree>();
  const byPlace = new Map(
    entries.map((each) => [`${pageOf.get(each.fresh)?.path} ${entryKey(each.fresh)}`, each]),
  );
  /** The fresh member that is the home of an inherited one's comment, if it was not there at the last sync. */
  const newHomeOf = (member: Item): EntryNode | undefined => {
    const origin = originOf(member);
    const { fresh, previous } =
      (origin?.owner && byPlace.get(`${origin.page.path} ${entryKey(origin.owner.entry)}`)) ?? {};
    return previous && twinIn(previous, member.entry) ? undefined : fresh && twinIn(fresh, member.entry);
  };
  for (const { fresh, previous, base, edited } of entries) {
    const page = pageOf.get(fresh);
    if (!page || !edited || listOf(fresh) === undefined) continue;
    const isUpgrade = base !== undefined && formatOf(pageOf.get(base) ?? page) < 2;
    const inherited = (member: EntryNode): Item | undefined =>
      catalog()
        .named.get(fresh.name)
        ?.find((item) => item.page.path === page.path && item.entry.kind === fresh.kind)
        ?.members.find(({ entry }) => overrideKey(entry) === overrideKey(member));
    for (const member of previous?.members ?? [])
      if (!twinIn(fresh, member) && inherited(member)) log.quiet.add(member);
    for (const member of previous && listOf(previous) === listOf(fresh) ? fresh.members : [])
      if (previous && !twinIn(previous, member) && inherited(member)?.overridden) log.quiet.add(member);

    for (const pair of pairsOf(edited.members, base?.members ?? [], MEMBER_CLUES)) {
      const twin = twinIn(fresh, pair.edited);
      const heldComment = pair.base !== undefined && hasComment(pair.base);
      if (twin && (hasComment(twin) || !heldComment || !isInherited(twin))) continue;
      const member = inherited(pair.base ?? pair.edited);
      if (!member?.borrowed) continue;
      const home = heldComment || (pair.base && isHolder(pair.base)) ? newHomeOf(member) : undefined;
      if (home) log.arrivals.set(home, [...(log.arrivals.get(home) ?? []), pair]);
      if (
        home &&
        (isUpgrade ||
          pair.base?.signatures.every(
            ({ fence }, index) => fence.code === home.signatures[index]?.fence.code,
          ))
      )
        log.quiet.add(home);
      if (home || !isWrittenOn(pair)) {
        for (const each of twin && !home ? [] : [pair.edited, pair.base ?? pair.edited])
          log.departed.add(each);
        continue;
      }
      // What stage format 1 copied here stays around the words that were added to it.
      if (isUpgrade && heldComment && pair.base) log.departed.add(pair.base);
      if (twin) continue;
      const heading = headingFor(member, fresh, pair.edited.signatures.length > 0);
      fresh.members.push(heading);
      if (!pair.base || isUpgrade) log.quiet.add(heading);
      annotated.add(page);
    }
  }
  return annotated;
}

export function isInherited({ body }: EntryNode): boolean {
  return fieldsOf(body, "inherited").length > 0;
}

function listOf({ body }: EntryNode): string | undefined {
  return fieldsOf(body, "membersFrom")[0]?.field.name;
}

function twinIn({ members }: EntryNode, member: Parameters<typeof overrideKey>[0]): EntryNode | undefined {
  return members.find((each) => overrideKey(each) === overrideKey(member));
}

/** Whether a member's prose is to be written where it stands. Stage format 1 chose one heir of a base that is not exported. */
function isHolder(member: EntryNode): boolean {
  return member.signatures.length > 0 && fieldsOf(member.body, "inherited")[0]?.field.type === undefined;
}

function hasComment(member: EntryNode): boolean {
  const blocks = [member, ...member.signatures].flatMap(({ body }) => body);
  return blocks.some(
    (block) => block.kind !== "field" || !hasFacts(block.field.tag) || block.field.text !== "",
  );
}

function isWrittenOn(pair: Pair<EntryNode>): boolean {
  const bodyOf = (node: EntryNode): Block[] => [node, ...node.signatures].flatMap(({ body }) => body);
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
