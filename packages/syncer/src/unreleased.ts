import { UNRELEASED } from "@podstage/model";
import { addFields, type EntryNode, fieldsOf } from "@podstage/stage-format";
import { bodyOf, makeField, sameText } from "./nodes.ts";

export function isUnreleased(entry: EntryNode | undefined): boolean {
  return fieldsOf(entry ? bodyOf(entry) : [], "since").some(({ field }) => field.text === UNRELEASED);
}

/** Whether an entry or a member is unreleased, and still as sync added it to stage2. */
export function isAsAdded(base: EntryNode, edited: EntryNode): boolean {
  const added = withUnreleased(base);
  return added !== base && sameText(added, edited);
}

/** A new entry or member with `@since: unreleased`, unless it has a version or is never released by itself. */
export function withUnreleased(entry: EntryNode): EntryNode {
  const [first, ...rest] = entry.signatures;
  if (fieldsOf(bodyOf(entry)).some(({ field }) => ["since", "inherited", "notExported"].includes(field.tag)))
    return entry;
  const since = [makeField("since", UNRELEASED)];
  if (!first || rest.length > 0) return { ...entry, body: addFields(entry.body, since) };
  return { ...entry, signatures: [{ ...first, body: addFields(first.body, since) }] };
}
