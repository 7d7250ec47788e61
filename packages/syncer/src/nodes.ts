// Small questions about the entries of a page's tree.
import type { Block, EntryNode, FieldBlock, PageTree, SectionNode } from "@podstage/stage-format";
import {
  blocksOf,
  fieldsOf,
  joinBlocks,
  printField,
  readField,
  readTree,
  spareLinesAfter,
} from "@podstage/stage-format";
import type { Pair } from "./match/align.ts";
import { atomsBeyond, atomsOf, isSignatureAtom } from "./prose/atoms.ts";

export function entriesOf(page: Pick<PageTree, "items">): EntryNode[] {
  return page.items.filter((item) => item.role === "entry");
}

export function sectionsOf(page: PageTree): SectionNode[] {
  return page.items.filter((item) => item.role === "section");
}

/** Each entry, followed by its members. */
export function withMembers(entries: readonly EntryNode[]): EntryNode[] {
  return entries.flatMap((entry) => [entry, ...entry.members]);
}

/** The code of all its signatures. */
export function codeOf({ signatures }: EntryNode): string {
  return signatures.map(({ fence }) => fence.code).join("\n");
}

export function isInherited({ body }: EntryNode): boolean {
  return fieldsOf(body, "inherited").length > 0;
}

export function makeField(tag: string, text: string): FieldBlock {
  return readField(printField({ tag, text }));
}

export function labelOf(entry: EntryNode): string {
  return entry.name === "" ? entry.kind : entry.name;
}

/** What stands under an entry's heading and its signatures, members apart. */
export function bodyOf(entry: EntryNode): Block[] {
  return [entry, ...entry.signatures].flatMap(({ body }) => body);
}

/** An entry's text, members apart. */
export function ownText(entry: EntryNode): string {
  return textOf(blocksOf({ ...entry, members: [] }));
}

/** Blocks as text, with any spare blank lines at the end. */
export function textOf(blocks: readonly Block[]): string {
  return joinBlocks(blocks) + spareLinesAfter(blocks.at(-1));
}

export function sameText(a: EntryNode, b: EntryNode): boolean {
  if (a === b) return true;
  const [first, second] = [blocksOf(a), blocksOf(b)];
  return first.length === second.length && first.every((block, index) => block.raw === second[index]?.raw);
}

/** Reads the text of one entry or member. It counts as found where `like` was, and has its public names. */
export function readEntry(text: string, like: EntryNode): EntryNode {
  const [owner, entry = owner?.members[0]] = entriesOf(readTree(`## @class: Owner\n\n${text}\n`, ""));
  if (!entry) return like;
  const blocks = blocksOf(entry);
  const { scan = {}, line = 1 } = like.heading.found ?? {};
  // Negative numbers keep these blocks from passing for the neighbours of others in that file.
  const offset = -1000 * line - text.length;
  for (const block of blocks) {
    const { found } = block;
    if (!found) continue;
    const [nextLine, gap] =
      found.nextLine === undefined ? [0, `\n${found.gap}`] : [found.nextLine + offset, found.gap];
    block.found = {
      scan,
      line: block === entry.heading ? line : found.line + offset,
      gap,
      nextLine,
    };
  }
  return { ...entry, exports: like.exports };
}

/** An entry or a member with another text of its own, and the same members. */
export function withOwnText(entry: EntryNode, text: string): EntryNode {
  return { ...readEntry(text, entry), members: entry.members };
}

/** Changes each block under an entry's heading and signatures, in place. */
export function editBlocks(entry: EntryNode, edit: (block: Block) => Block | Block[]): void {
  entry.body = entry.body.flatMap(edit);
  entry.signatures = entry.signatures.map(({ fence, body }) => ({ fence, body: body.flatMap(edit) }));
}

/** Whether stage2 says anything of an entry or its members that the base does not. */
export function isWritten({ base, edited }: Pair<EntryNode>): boolean {
  if (base && sameText(base, edited)) return false;
  return atomsBeyond(atomsOf(blocksOf(edited)), atomsOf(base ? blocksOf(base) : [])).some(
    (atom) => !isSignatureAtom(atom),
  );
}
