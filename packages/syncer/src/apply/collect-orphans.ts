// Sorts the prose that is left over after a merge onto the orphan pages, and reports what is new there.
import { idOnPage, isOrphanPath, quote } from "@podstage/model";
import { type Block, blocksOf, type EntryNode, fieldsOf, type PageTree } from "@podstage/stage-format";
import type { Decisions } from "../decide/decision.ts";
import type { Pair } from "../match/align.ts";
import { memberClues } from "../match/entries.ts";
import type { Matching } from "../match/matching.ts";
import { withoutLinkTargets } from "../memory/delta.ts";
import { bodyOf, labelOf, sectionsOf } from "../nodes.ts";
import type { Notice } from "../notices.ts";
import { atomsBeyond, atomsOf } from "../prose/atoms.ts";
import type { Stages } from "../stages.ts";
import { leftoversOfEntry, type Taken } from "./leftovers.ts";
import { type OrphanPage, orphanPath } from "./orphans.ts";

/** By the orphan page's path. */
export type OrphanPages = Map<string, OrphanPage>;

/** @param narratives - The pages with prose of their own that no fresh page has taken. */
export function collectOrphans(
  { tombstones }: Stages,
  matching: Matching,
  decisions: Decisions,
  narratives: readonly Pair<PageTree>[],
): { pages: OrphanPages; notices: Notice[] } {
  const [pages, notices]: [OrphanPages, Notice[]] = [new Map(), []];
  for (const page of narratives) {
    const { path, title } = page.edited;
    const orphanPage = orphanPageFor(pages, path);
    orphanPage.narrative = orphanPage.narrative ? joinNarratives(page, orphanPage.narrative) : page;
    const message = `this page's source is gone. Its prose is kept in ${orphanPath(path)}.`;
    if (title && !isOrphanPath(path)) notices.push({ rule: "orphaned", block: title, message });
  }

  const subjects = [...decisions.subjects.values()];
  const taken: Taken = {
    used: new Set(subjects.flatMap(({ used }) => used)),
    revised: new Map(subjects.flatMap(({ revised }) => [...revised])),
    memberClues: memberClues(matching.links),
    tombstones,
  };
  const likely = new Map([matching, ...subjects].flatMap((each) => [...each.likely]));
  for (const { path, subject, ...copy } of matching.copies) {
    const leftovers = leftoversOfEntry(taken, copy);
    if (!leftovers) continue;
    const [orphan, { entries }] = [renamed(leftovers, subject), orphanPageFor(pages, path)];
    if (entries.some((other) => holds(other, orphan))) continue;
    entries.push(orphan);
    if (!isOrphanPath(path))
      notices.push(
        ...noticesOf({ edited: leftovers.edited, subject, page: orphanPath(path) }, taken, likely),
      );
  }
  return { pages, notices };
}

/** Whether an orphan has all the prose of another, as when a rollback of stage2 has brought that back to its page. */
function holds(orphan: Pair<EntryNode>, other: Pair<EntryNode>): boolean {
  const membersOf = ({ edited }: Pair<EntryNode>): string[] =>
    edited.members.map((member) => idOnPage(member));
  if (
    idOnPage(orphan.edited) !== idOnPage(other.edited) ||
    membersOf(other).some((key) => !membersOf(orphan).includes(key))
  )
    return false;
  return atomsBeyond(atomsOf(blocksOf(other.edited)), atomsOf(blocksOf(orphan.edited))).length === 0;
}

interface Orphaning {
  edited: EntryNode;
  /** The entry, if it lives on and has lost only parts. */
  subject: EntryNode | undefined;
  page: string;
}

/** @param successors - By a heading or an item, what its subject may have become. */
function noticesOf(
  { edited, subject, page }: Orphaning,
  { used }: Taken,
  successors: ReadonlyMap<Block, string[]>,
): Notice[] {
  const name = subject?.name ?? edited.name;
  const partsOf = (
    node: EntryNode,
    label: string,
  ): { label: string; node: EntryNode; likely: string[] }[] => {
    if (!used.has(node.heading)) return [{ label, node, likely: successors.get(node.heading) ?? [] }];
    const fields = fieldsOf(bodyOf(node)).filter(
      ({ field }) => field.name !== undefined && field.text !== "",
    );
    const parameters = fields.map((block) => ({
      label: `${label}.${block.field.name}`,
      node,
      likely: (successors.get(block) ?? []).map((each) => `${label}.${each}`),
    }));
    return [
      ...parameters,
      ...node.members.flatMap((member) => partsOf(member, `${label}.${labelOf(member)}`)),
    ];
  };
  const parts = partsOf(edited, name);
  return (parts.length > 0 ? parts : [{ label: name, node: edited, likely: [] }]).map(
    ({ label, node, likely }) => {
      const what = `${parts.length > 0 ? "" : "a part of "}\`${label}\``;
      const command = `\`podstage move ${[label, likely[0] ?? "NEW"].map((word) => quote(word)).join(" ")}\``;
      const advice =
        likely.length > 0
          ? `If it is now ${likely.map((each) => `\`${each}\``).join(" or ")}, run ${command}.`
          : `To give it to another subject, run ${command}.`;
      // Whatever it has become is published, which its author did not want.
      const isExposed = likely.length > 0 && fieldsOf(blocksOf(node), "hidden").length > 0;
      const message = `the source no longer has ${what}${isExposed ? ", which was hidden" : ""}. Its prose is kept in ${page}. ${advice}`;
      const notice = { block: edited.heading, message };
      return isExposed
        ? { rule: "orphaned-hidden", ...notice, isError: true }
        : { rule: "orphaned", ...notice };
    },
  );
}

function orphanPageFor(orphanPages: OrphanPages, path: string): OrphanPage {
  const orphanPage = orphanPages.get(orphanPath(path)) ?? { entries: [] };
  orphanPages.set(orphanPath(path), orphanPage);
  return orphanPage;
}

/** Both may be one page as two branches had it, so what the newer has already is not added again. */
function joinNarratives(newer: Pair<PageTree>, older: Pair<PageTree>): Pair<PageTree> {
  const { prefix, preamble, body } = older.edited;
  const keyOf = ({ raw }: Block): string => withoutLinkTargets(raw);
  const own = [newer.edited, ...sectionsOf(newer.edited)].flatMap((node) => node.body);
  const known = new Set([...newer.edited.preamble, ...own].map(keyOf));
  const isNew = (block: Block): boolean => !known.has(keyOf(block));
  const front = [newer.edited.prefix.trim(), ""].includes(prefix.trim())
    ? []
    : [{ kind: "prose" as const, raw: prefix.trim() }];
  const titles = sectionsOf(newer.edited).map(({ heading }) => heading.text);
  const sections = sectionsOf(older.edited)
    .map((section) => ({ ...section, body: section.body.filter(isNew) }))
    .filter((section) => section.body.length > 0 || !titles.includes(section.heading.text));
  const added = [...front, ...preamble.slice(1), ...body].filter(isNew);
  return {
    base: newer.base,
    edited: {
      ...newer.edited,
      body: [...newer.edited.body, ...added],
      items: [...newer.edited.items, ...sections],
    },
  };
}

/** A living entry's orphaned parts go by its present name. */
function renamed({ base, edited }: Pair<EntryNode>, owner: EntryNode | undefined): Pair<EntryNode> {
  if (!owner) return { base, edited };
  const identity = { heading: { ...owner.heading, found: undefined }, exports: owner.exports };
  return { edited: { ...edited, ...identity }, base: base && { ...base, ...identity } };
}
