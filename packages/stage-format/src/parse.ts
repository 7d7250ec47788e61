import { isPadded, trimLines } from "@podstage/markdown";
import type { Doc, Entry, Field, Page, Passage, Position, Section } from "@podstage/model";
import { emptyDoc, findField, isHidden, joinProse, PLACE_TAGS, toLf } from "@podstage/model";
import { areNeighbours, type Block, type FieldBlock, joinBlocks } from "./block.ts";
import { conflictProblem, findConflicts, settleConflicts } from "./conflicts.ts";
import { readEntryPlaces, readSignaturePlaces } from "./places.ts";
import { type EntryNode, fieldsOf, formatOf, isFormatComment, readTree, type SectionNode } from "./tree.ts";

export interface ParseOptions {
  /** How an error names the file. By default, by its path. */
  file?: string;
  /** False leaves out every `at` and `passages`, which are half of a page's size and serve only findings and edits. */
  hasPlaces?: boolean;
}

/**
 * Reads a stage file. Of a conflict, the model holds the first side, which is the hand-written one.
 * @param path - The file's path inside its stage folder.
 */
export function parsePage(
  source: string,
  path: string,
  { file = path, hasPlaces = true }: ParseOptions = {},
): Page {
  const lf = toLf(source);
  const marked = trimLines(lf, !isPadded(lf));
  const conflicts = findConflicts(marked);
  const text = conflicts.length === 0 ? marked : settleConflicts(marked, () => "ours");
  const tree = readTree(text, path, file);
  const { kind, scopes, problems } = tree;
  const page: Page = {
    path,
    kind,
    source: tree.source,
    scopes,
    doc: emptyDoc(),
    sections: [],
    entries: [],
    problems,
  };

  if (kind === "guide") {
    const description = text.slice(tree.prefix.length).trimEnd();
    const passage = { text: description, line: tree.prefix.split("\n").length, column: 1, indent: 0 };
    page.doc = { description, fields: [], notes: "", ...(hasPlaces && { passages: [passage] }) };
  } else {
    page.doc = toDoc([...tree.preamble.filter((block) => !isFormatComment(block)), ...tree.body], hasPlaces);
    for (const item of tree.items) {
      if (item.role === "entry") page.entries.push(toEntry(item, hasPlaces));
      else page.sections.push(toSection(item, page.entries.length > 0, hasPlaces));
    }
  }
  if (formatOf(tree) < 3) page.entries.forEach(hideWhole);
  if (conflicts.length > 0) {
    restoreLines(page, keptLines(marked, text));
    problems.push(...conflicts.map(conflictProblem));
  }
  return page;
}

/** Before format 3, `@hidden` under any signature hid the whole entry. */
function hideWhole(entry: Entry): void {
  const hidden = findField(entry, "hidden");
  if (hidden && !isHidden(entry)) entry.doc.fields.push({ ...hidden, text: "", passages: [] });
  entry.members.forEach(hideWhole);
}

function toSection({ heading, body }: SectionNode, trailing: boolean, hasPlaces: boolean): Section {
  return {
    title: heading.text,
    text: joinBlocks(body),
    trailing,
    ...(hasPlaces && { at: positionOf(heading), passages: passagesOf(body) }),
  };
}

function toEntry(node: EntryNode, hasPlaces: boolean): Entry {
  const entry: Entry = {
    kind: node.kind,
    name: node.name,
    exports: node.exports,
    doc: toDoc(node.body, hasPlaces),
    signatures: node.signatures.map(({ fence, body }) => ({
      text: fence.code.replace(/;\s*$/, ""),
      doc: toDoc(body, hasPlaces),
      ...(hasPlaces && { at: positionOf(fence) }),
      ...readSignaturePlaces(body),
    })),
    ...(hasPlaces && { at: positionOf(node.heading) }),
    members: node.members.map((member) => toEntry(member, hasPlaces)),
    ...readEntryPlaces(node.body, node.name),
  };
  if (node.static) entry.static = true;
  return entry;
}

function toDoc(body: readonly Block[], hasPlaces: boolean): Doc {
  const places = fieldsOf(body).filter(({ field }) => PLACE_TAGS.includes(field.tag));
  const blocks = places.length === 0 ? body : body.filter((block) => !places.includes(block as FieldBlock));
  for (const { field: place } of places)
    for (const { field } of place.tag === "onlyIn" && place.type ? fieldsOf(blocks) : [])
      if (field.name === place.name && field.tag !== "typeParam") field.only = place.type;
  const split = notesStart(blocks);
  const notes = joinBlocks(blocks.slice(split).filter((block) => block.kind !== "field"));
  return {
    description: joinBlocks(blocks.slice(0, split)),
    fields: fieldsOf(blocks).map((block) => (hasPlaces ? locatedField(block) : block.field)),
    notes: joinProse([notes, ...places.map(({ field }) => field.text)]),
    ...(hasPlaces && { passages: passagesOf(blocks) }),
  };
}

/** Where a body's description ends: at the first field or, without one, the first heading. */
export function notesStart(body: readonly Block[]): number {
  const field = body.findIndex((block) => block.kind === "field");
  const index = field === -1 ? body.findIndex((block) => block.kind === "heading") : field;
  return index === -1 ? body.length : index;
}

/** A body with more fields at the end of its list, or where the list would be. */
export function addFields(body: readonly Block[], fields: readonly Block[]): Block[] {
  const last = body.findLastIndex((block) => block.kind === "field");
  return body.toSpliced(last === -1 ? notesStart(body) : last + 1, 0, ...fields);
}

/** Adds positions to the block's field. Nothing else holds this tree, so it is changed in place. */
function locatedField(block: FieldBlock): Field {
  const { field, raw, textStart, indent } = block;
  field.at = positionOf(block);
  field.passages = [];
  if (field.text === "") return field;
  const before = raw.slice(0, textStart).split("\n");
  const column = (before.at(-1)?.length || indent) + 1;
  field.passages.push({ text: field.text, line: field.at.line + before.length - 1, column, indent });
  return field;
}

function passagesOf(body: readonly Block[]): Passage[] {
  const passages: Passage[] = [];
  let previous: Block | undefined;
  for (const block of body) {
    if (block.kind === "field") continue;
    const open = passages.at(-1);
    if (open && previous && areNeighbours(previous, block)) open.text += `${previous.found?.gap}${block.raw}`;
    else passages.push({ text: block.raw, ...positionOf(block), indent: 0 });
    previous = block;
  }
  return passages;
}

function positionOf(block: Block): Position {
  return { line: block.found?.line ?? 1, column: 1 };
}

/** For each line of `settled`, its number in `marked`, of which it is a subsequence. */
function keptLines(marked: string, settled: string): number[] {
  const all = marked.split("\n");
  const dropped = new Set<number>();
  for (const { start, end, ours } of findConflicts(marked)) {
    const first = ours.length === 0 ? start : all.indexOf(ours[0] ?? "", start + 1);
    for (let line = start; line <= end; line += 1)
      if (line < first || line >= first + ours.length) dropped.add(line);
  }
  let next = 0;
  return settled.split("\n").map((line) => {
    while (next < all.length && (dropped.has(next) || all[next] !== line)) next += 1;
    next += 1;
    return next;
  });
}

/** Points every position in the page back at the file that has the markers. */
function restoreLines(value: unknown, lines: readonly number[]): void {
  if (typeof value !== "object" || value === null) return;
  if ("line" in value && typeof value.line === "number") value.line = lines[value.line - 1] ?? value.line;
  for (const child of Object.values(value)) restoreLines(child, lines);
}
