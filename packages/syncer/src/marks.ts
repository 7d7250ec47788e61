// Edits to the marks that sync leaves in stage2.
import { UNRELEASED } from "@podstage/model";
import type { Block, EntryNode, FieldBlock, PageTree } from "@podstage/stage-format";
import { printTree, readField, readTree } from "@podstage/stage-format";
import { entriesOf, labelOf } from "./nodes.ts";

/** A review mark, or an unreleased `@since`. */
export interface Mark {
  /** The entry's name, or `Owner.member`. */
  entry: string;
  line: number;
  text: string;
}

/** A page with each unreleased `@since` set to a version, and the marks that were stamped. */
export function stampRelease(text: string, version: string): { text: string; marks: Mark[] } {
  const marks: Mark[] = [];
  const stamped = editFields(text, "since", (block, mark) => {
    if (mark.text.toLowerCase() !== UNRELEASED) return [block];
    marks.push(mark);
    const raw =
      block.raw.slice(0, block.textStart) +
      block.raw.slice(block.textStart).replace(mark.text, () => version);
    return [{ ...readField(raw), found: block.found }];
  });
  return { text: stamped, marks };
}

export function findReviews(text: string): Mark[] {
  const marks: Mark[] = [];
  editFields(text, "review", (block, mark) => {
    marks.push(mark);
    return [block];
  });
  return marks;
}

/** A page without the chosen review marks. Paragraphs that a person wrote under a mark stay. */
export function clearReviews(text: string, clears: (mark: Mark) => boolean): string {
  return editFields(text, "review", (block, mark) => {
    if (!clears(mark)) return [block];
    const below = /\n\s*\n([\s\S]+)/.exec(mark.text)?.[1];
    return below === undefined ? [] : [{ kind: "prose", raw: below }];
  });
}

/** The name of the entry that a line belongs to, or "". */
export function entryAt(text: string, line: number): string {
  return (
    entriesOf(readTree(text, "")).findLast(({ heading }) => (heading.found?.line ?? 1) <= line)?.name ?? ""
  );
}

function editFields(text: string, tag: string, edit: (block: FieldBlock, mark: Mark) => Block[]): string {
  if (!text.toLowerCase().includes(tag)) return text;
  const page: PageTree = readTree(text, "");
  const visit = (entry: EntryNode, name: string): void => {
    for (const node of [entry, ...entry.signatures]) {
      node.body = node.body.flatMap((block) =>
        block.kind === "field" && block.field.tag === tag
          ? edit(block, { entry: name, line: block.found?.line ?? 1, text: block.field.text })
          : [block],
      );
    }
    for (const member of entry.members) visit(member, `${name}.${labelOf(member)}`);
  };
  for (const entry of entriesOf(page)) visit(entry, entry.name);
  return printTree(page);
}
