// Merges two branches' versions of one page, by entry and item. Where both changed a fact, this side's stands: the sync
// that follows puts the source's in its place. What one branch moved or renamed and the other edited is kept in both
// places, and that sync joins the two.
import type {
  Block,
  EntryNode,
  FieldBlock,
  PageTree,
  SectionNode,
  SignatureNode,
} from "@podstage/stage-format";
import {
  asBranchConflicts,
  blocksOf,
  fieldsOf,
  formatOf,
  hasFacts,
  joinBlocks,
  printField,
  printTree,
  readField,
  readTree,
} from "@podstage/stage-format";
import { insertMissing, keptOrder, reorder } from "./arrange.ts";
import { placeProse } from "./decide/merge-body.ts";
import { mergeText } from "./decide/merge-field.ts";
import type { Body } from "./hand-prose.ts";
import { type Clue, pairUp } from "./match/align.ts";
import { entryClues, MEMBER_CLUES } from "./match/entries.ts";
import { FIELD_CLUES, SAME_FIELD } from "./match/fields.ts";
import { SECTION_CLUES } from "./match/pages.ts";
import { signatureClues } from "./match/signatures.ts";
import { proseIn } from "./match/wording.ts";
import { entriesOf } from "./nodes.ts";
import { isMark } from "./prose/atoms.ts";
import { mergeProse } from "./prose/merge-prose.ts";
import { allButSame } from "./prose/repeats.ts";
import { raiseHidden } from "./upgrade/overload-tags.ts";

/** One thing in the common ancestor and on each branch. */
export interface Branches<T> {
  base: T | undefined;
  ours: T | undefined;
  theirs: T | undefined;
}

type Both<T> = Branches<T> & { ours: T; theirs: T };
type Item = EntryNode | SectionNode;

interface ListMerge<T> {
  clues: readonly Clue<T>[];
  /** Recognises what both branches have added. By default, `clues`. */
  newClues?: readonly Clue<T>[];
  merge(versions: Both<T>): T;
  /** What is to stay of an item that the other branch has deleted. */
  survivor(item: T, base: T): T | undefined;
}

/** A page of stage2, with markers around the prose that both branches changed. Undefined is a page that is deleted. */
export function mergeBranches(path: string, texts: Branches<string>): string | undefined {
  return mergeTexts(path, texts, true);
}

/** @param keepsEdits - Whether an item that one branch edited outlives its deletion by the other. */
export function mergeTexts(path: string, texts: Branches<string>, keepsEdits: boolean): string | undefined {
  if (texts.ours === texts.theirs || texts.base === texts.theirs) return texts.ours;
  if (texts.base === texts.ours) return texts.theirs;
  const [base, ours, theirs] = [texts.base, texts.ours, texts.theirs].map((text) =>
    text === undefined ? undefined : readTree(text, path),
  );
  const present = ours ?? theirs;
  if (keepsEdits) raiseTagsOfOlder({ base, ours, theirs });
  if (!present || (!keepsEdits && !(ours && theirs))) return undefined;
  const emptied: PageTree = {
    ...(base ?? present),
    items: present.kind === "guide" ? (base?.items ?? []) : [],
  };
  const page: Both<PageTree> = { base, ours: ours ?? emptied, theirs: theirs ?? emptied };
  const items = mergeList<Item>(
    part(page, ({ items }) => items),
    {
      clues: itemClues(),
      merge: (versions) => mergeItem(versions, keepsEdits),
      survivor: (item, original) =>
        keepsEdits && joinBlocks(blocksOf(item)) !== joinBlocks(blocksOf(original)) ? item : undefined,
    },
  );
  const prefix = mergeText("", base?.prefix ?? "", page.ours.prefix, page.theirs.prefix, allButSame);
  const merged = printTree({
    prefix:
      [page.ours.prefix, page.theirs.prefix].find((each) => each.trim() === prefix.trim()) ?? `${prefix}\n\n`,
    preamble: mergeBody(
      part(page, ({ preamble }) => preamble),
      keepsEdits,
    ),
    title: changedOne(page, ({ title }) => title?.raw).title,
    body: mergeBody(
      part(page, ({ body }) => body),
      keepsEdits,
    ),
    items,
  });
  return asBranchConflicts(merged, [texts.ours ?? "", texts.theirs ?? ""]);
}

/** Where only one branch has upgraded a page, `@hidden` in the other versions goes where that put it. */
function raiseTagsOfOlder({ base, ours, theirs }: Branches<PageTree | undefined>): void {
  const pages = [ours, theirs, base].flatMap((page) => page ?? []);
  const older = pages.filter((page) => formatOf(page) < 3);
  for (const page of older.length < pages.length ? older : [])
    for (const entry of entriesOf(page)) raiseHidden(entry);
}

function mergeItem(versions: Both<Item>, keepsEdits: boolean): Item {
  const { base, ours, theirs } = versions;
  const [original, mine, yours] = [base, ours, theirs].map((item) => item && joinBlocks(blocksOf(item)));
  if (mine === yours || original === yours) return ours;
  if (original === mine) return theirs;
  const body = mergeBody(
    part(versions, (item) => item.body),
    keepsEdits,
  );
  if (ours.role === "section" || theirs.role === "section" || base?.role === "section")
    return { ...ours, body };
  const entry = { base, ours, theirs };
  const survivor =
    <T>(blocks: (item: T) => Block[]) =>
    (item: T, before: T): T | undefined =>
      keepsEdits && joinBlocks(blocks(item)) !== joinBlocks(blocks(before)) ? item : undefined;
  const lists = part(entry, ({ signatures }) => signatures);
  const signatures = mergeList<SignatureNode>(lists, {
    clues: signatureClues(lists.base ?? [], lists.ours, lists.theirs),
    merge: (each) => ({
      fence: changedOne(each, ({ fence }) => fence.code).fence,
      body: mergeBody(
        part(each, (signature) => signature.body),
        keepsEdits,
      ),
    }),
    survivor: survivor((signature) => signature.body),
  });
  const members = mergeList<EntryNode>(
    part(entry, (node) => node.members),
    {
      clues: MEMBER_CLUES,
      merge: (each) => [mergeItem(each, keepsEdits)].find((item) => item.role === "entry") ?? each.ours,
      survivor: survivor<EntryNode>(blocksOf),
    },
  );
  return { ...changedOne(entry, ({ heading }) => heading.raw), body, signatures, members };
}

function mergeBody(bodies: Both<Body>, keepsEdits: boolean): Block[] {
  const { base = [], ours, theirs } = bodies;
  if (joinBlocks(base) === joinBlocks(theirs) || joinBlocks(ours) === joinBlocks(theirs)) return [...ours];
  if (joinBlocks(base) === joinBlocks(ours)) return [...theirs];
  const withText = (block: FieldBlock, text: string): FieldBlock =>
    text === block.field.text ? block : readField(printField({ ...block.field, text }));
  const fields = mergeList<FieldBlock>(
    part(bodies, (body) => fieldsOf(body)),
    {
      clues: FIELD_CLUES,
      newClues: SAME_FIELD,
      merge(versions) {
        const [original = "", mine = "", yours = ""] = [versions.base, versions.ours, versions.theirs].map(
          (block) => block?.field.text,
        );
        if (isMark(versions.ours) && isMark(versions.theirs)) return changedOne(versions, ({ raw }) => raw);
        const facts = changedOne(versions, ({ field }) => JSON.stringify({ ...field, text: "" }));
        return withText(facts, mergeText(facts.field.tag, original, mine, yours, allButSame));
      },
      survivor(block, { field }) {
        if (!keepsEdits || block.field.text === field.text) return undefined;
        return hasFacts(field.tag)
          ? block
          : withText(block, mergeText(field.tag, field.text, block.field.text, "", allButSame));
      },
    },
  );
  const prose = mergeProse({ base: proseIn(base), ours: proseIn(ours), theirs: proseIn(theirs) }, allButSame);
  const [lead = [], ...slots] = placeProse(prose, { fresh: theirs, base, edited: ours });
  return [...lead, ...fields, ...slots.flat()];
}

/** In the order of the branch that changed it. What both added at one point stands as ours, then theirs. */
function mergeList<T>(
  { base = [], ours, theirs }: Both<readonly T[]>,
  { clues, newClues = clues, merge, survivor }: ListMerge<T>,
): T[] {
  const [ourBase, theirBase] = [pairUp(ours, base, clues), pairUp(theirs, base, clues)];
  const theirsOf = new Map([...theirBase].map(([item, original]) => [original, item]));
  const bothNew = pairUp(
    ours.filter((item) => !ourBase.has(item)),
    theirs.filter((item) => !theirBase.has(item)),
    newClues,
  );
  const results = new Map<T, T | undefined>();
  for (const mine of ours) {
    const original = ourBase.get(mine);
    const yours = original ? theirsOf.get(original) : bothNew.get(mine);
    if (yours)
      results.set(mine, merge({ base: original, ours: mine, theirs: yours })).set(yours, results.get(mine));
    else results.set(mine, original ? survivor(mine, original) : mine);
  }
  for (const yours of theirs.filter((item) => !results.has(item))) {
    const original = theirBase.get(yours);
    results.set(yours, original ? survivor(yours, original) : yours);
  }
  const [mine = [], yours = []] = [ours, theirs].map((list) =>
    list.flatMap((item) => results.get(item) ?? []),
  );
  return insertMissing(keptOrder(ours, base, ourBase) ? yours : reorder(yours, mine), mine, 0);
}

function itemClues(): Clue<Item>[] {
  const forEntries = entryClues(() => "").map(
    (clue): Clue<Item> => ({
      ...(clue.certain && { certain: true }),
      keys: (item) => (item.role === "entry" ? clue.keys(item) : []),
    }),
  );
  const forSections = SECTION_CLUES.map(
    (clue): Clue<Item> => ({
      certain: true,
      keys: (item) => (item.role === "section" ? clue.keys(item) : []),
    }),
  );
  return [...forSections, ...forEntries];
}

/** The version of the branch that changed this part, and ours if both did. */
function changedOne<T>({ base, ours, theirs }: Both<T>, partOf: (item: T) => string | undefined): T {
  return base !== undefined && partOf(base) === partOf(ours) ? theirs : ours;
}

function part<T, Part>({ base, ours, theirs }: Both<T>, partOf: (item: T) => Part): Both<Part> {
  return { base: base === undefined ? undefined : partOf(base), ours: partOf(ours), theirs: partOf(theirs) };
}
