import { UNRELEASED } from "@podstage/model";
import { addFields, type EntryNode, fieldsOf } from "@podstage/stage-format";
import { bodyOf, makeField } from "./nodes.ts";

/** A new entry or member with `@since: unreleased`, unless it has a version or is never released by itself. */
export function withUnreleased(entry: EntryNode): EntryNode {
  const [first, ...rest] = entry.signatures;
  if (fieldsOf(bodyOf(entry)).some(({ field }) => ["since", "inherited", "notExported"].includes(field.tag)))
    return entry;
  const since = [makeField("since", UNRELEASED)];
  if (!first || rest.length > 0) return { ...entry, body: addFields(entry.body, since) };
  return { ...entry, signatures: [{ ...first, body: addFields(first.body, since) }] };
}
