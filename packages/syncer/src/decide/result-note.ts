// A method has a result, and a getter or a property only a description.
import { type EntryNode, fieldsOf, notesStart, scanBlocks } from "@podstage/stage-format";
import { bodyOf } from "../nodes.ts";
import { handWritten } from "../prose/merge-prose.ts";

/** Where the subject has become a value, what a person wrote on its result joins its description, in place. */
export function keepResultNote(edited: EntryNode, base: EntryNode, fresh: EntryNode): void {
  const isValue =
    fieldsOf(bodyOf(fresh), "return").length === 0 && ["property", "const"].includes(fresh.kind);
  const [signature, overload] = edited.signatures;
  const [written] = fieldsOf(signature?.body ?? [], "return");
  const [original] = fieldsOf(bodyOf(base), "return");
  if (!isValue || !signature || overload || !written || !original) return;
  const note = handWritten(scanBlocks(written.field.text), scanBlocks(original.field.text));
  const body = signature.body.map((block) => (block === written ? { ...original } : block));
  if (note.length > 0) signature.body = body.toSpliced(notesStart(body), 0, ...note);
}
