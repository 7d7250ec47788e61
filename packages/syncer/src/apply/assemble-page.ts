// Puts a page together from the decisions on its narrative, its entries and their members, in the order that a person chose.
import type { EntryNode, PageTree, SectionNode } from "@podstage/stage-format";
import { arrangeEntries, insertMissing } from "../arrange.ts";
import type { Decisions } from "../decide/decision.ts";
import type { MatchedPage, MatchedSubject } from "../match/matching.ts";
import { itemKey } from "../memory/places.ts";
import { sectionsOf } from "../nodes.ts";

type Item = EntryNode | SectionNode;

export function assemblePage(
  { versions, entries, baseOf, order }: MatchedPage,
  decisions: Decisions,
): PageTree {
  const { merged: page, sections, lists } = decided(decisions.narratives, versions.fresh);
  const merged = entries.map((entry) => assembleEntry(entry, decisions));
  const byKey = new Map<string, Item | undefined>([
    ...[...sections].map(([section, result]) => [itemKey(section), result] as const),
    ...entries.flatMap(({ namesake, fresh }, index) =>
      [namesake ?? fresh, fresh].map((entry) => [itemKey(entry), merged[index]] as const),
    ),
  ]);
  const items = arrangeEntries<Item>(
    entries.map(({ namesake }) => namesake),
    merged,
    { ...lists, baseOf },
    {
      order: [...new Set((order?.keys ?? []).flatMap((key) => byKey.get(key) ?? []))],
      fixed: order?.fixed ?? false,
      others: sections,
    },
  );
  const fromSource = sectionsOf(versions.fresh).flatMap((section) => sections.get(section) ?? []);
  return { ...page, items: insertMissing(items, fromSource, 0) };
}

function assembleEntry(subject: MatchedSubject, decisions: Decisions): EntryNode {
  const { merged } = decided(decisions.subjects, subject.fresh);
  const members = subject.members.map((member) => assembleEntry(member, decisions));
  switch (subject.status) {
    case "untouched":
      return merged;
    case "added": {
      const results = new Map(subject.members.map(({ fresh }, index) => [fresh, members[index]]));
      return { ...merged, members: merged.members.map((member) => results.get(member) ?? member) };
    }
    case "changed": {
      const namesakes = subject.members.map(({ namesake }) => namesake);
      return { ...merged, members: arrangeEntries(namesakes, members, subject.memberLists) };
    }
  }
}

function decided<K, V>(decisions: ReadonlyMap<K, V>, fresh: K): V {
  const decision = decisions.get(fresh);
  if (!decision) throw new Error("Something that was matched has no decision.");
  return decision;
}
