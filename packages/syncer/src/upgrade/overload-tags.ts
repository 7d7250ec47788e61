// Before stage format 3, `@hidden` under any signature was about the whole entry, and so were `@since` and the badges under
// the first. Now they are about one overload, so those that were meant for all go above the signatures. It is done in place.
import { OVERLOAD_TAGS } from "@podstage/model";
import { addFields, type EntryNode, type FieldBlock, fieldsOf, readField } from "@podstage/stage-format";
import { type Clue, pairUp } from "../match/align.ts";
import { MEMBER_CLUES } from "../match/entries.ts";

/** The tags of a comment on the whole entry, which the source now has above the signatures. */
export function raiseSourceTags(
  fresh: EntryNode,
  base: EntryNode,
  edited: EntryNode | undefined,
  memberClues: readonly Clue<EntryNode>[],
): void {
  const isRaised = (tag: string): boolean =>
    fieldsOf(fresh.body, tag).length > 0 && fieldsOf(base.body, tag).length === 0;
  const tags = OVERLOAD_TAGS.filter(isRaised);
  for (const node of [base, edited])
    if (node)
      raise(
        node,
        firstFields(node).filter(({ field }) => tags.includes(field.tag)),
      );
  const [inBase, inEdited] = [base, edited].map((node) =>
    pairUp(fresh.members, node?.members ?? [], memberClues),
  );
  for (const member of fresh.members) {
    const before = inBase?.get(member);
    if (before) raiseSourceTags(member, before, inEdited?.get(member), memberClues);
  }
}

/** Those that a person or sync wrote. A deprecation was about one overload even then. */
export function raiseWrittenTags(edited: EntryNode, base: EntryNode | undefined): void {
  const others = edited.signatures.slice(1).flatMap(({ body }) => fieldsOf(body));
  const isMeantForAll = ({ field: { tag } }: FieldBlock): boolean =>
    OVERLOAD_TAGS.includes(tag) &&
    tag !== "deprecated" &&
    ![...others, ...(base ? firstFields(base) : [])].some(({ field }) => field.tag === tag);
  if (edited.signatures.length > 1) raise(edited, firstFields(edited).filter(isMeantForAll));
  raiseHidden(edited);
  const inBase = pairUp(edited.members, base?.members ?? [], MEMBER_CLUES);
  for (const member of edited.members) raiseWrittenTags(member, inBase.get(member));
}

export function raiseHidden(entry: EntryNode): void {
  if (entry.signatures.length > 1) raise(entry, hiddenFields(entry));
  entry.members.forEach(raiseHidden);
}

/** An entry whose every overload was hidden stays hidden when it gains one. */
export function keepHidden(merged: EntryNode, before: EntryNode): void {
  const isHidden = ({ signatures }: EntryNode): boolean =>
    signatures.every(({ body }) => fieldsOf(body, "hidden").length > 0);
  if (isHidden(before) && !isHidden(merged)) raise(merged, hiddenFields(merged));
}

function firstFields({ signatures }: EntryNode): FieldBlock[] {
  return fieldsOf(signatures[0]?.body ?? []);
}

function hiddenFields({ signatures }: EntryNode): FieldBlock[] {
  return signatures.flatMap(({ body }) => fieldsOf(body, "hidden"));
}

function raise(entry: EntryNode, fields: readonly FieldBlock[]): void {
  if (fields.length === 0) return;
  const moved = new Set<unknown>(fields);
  for (const signature of entry.signatures)
    signature.body = signature.body.filter((block) => !moved.has(block));
  entry.body = addFields(entry.body, [...new Set(fields.map(({ raw }) => raw))].map(readField));
}
