import type { Doc, Entry, Field } from "./page.ts";
import { FACT_TAGS } from "./tags.ts";

/** Whether a doc says anything beyond the facts. */
export function hasProse(doc: Doc): boolean {
  return (
    doc.description !== "" ||
    doc.notes !== "" ||
    doc.fields.some(({ text, tag }) => text !== "" && tag !== "since")
  );
}

/** Each signature's doc, where an overload with no prose has that of the one before, bar its deprecation. */
export function overloadDocs(entry: Entry): Doc[] {
  let previous: Doc | undefined;
  return entry.signatures.map(({ doc }) => {
    if (previous && !hasProse(doc)) return fillDoc(doc, previous);
    previous = { ...doc, fields: doc.fields.filter(({ tag }) => tag !== "deprecated") };
    return doc;
  });
}

/** An inherited member with its origin's prose wherever it has none, and its origin's signatures if it repeats none. */
export function inheritProse(member: Entry, origin: Entry): Entry {
  if (member.signatures.length === 0)
    return { ...member, doc: fillDoc(member.doc, origin.doc), signatures: origin.signatures };
  const docs = overloadDocs(origin);
  const signatures = member.signatures.map((signature, index) => {
    const theirs = docs[index];
    return theirs ? { ...signature, doc: fillDoc(signature.doc, theirs) } : signature;
  });
  return { ...member, doc: fillDoc(member.doc, origin.doc), signatures };
}

function fillDoc(own: Doc, other: Doc): Doc {
  const counterpart = (field: Field): Field | undefined =>
    other.fields.find(({ tag, name }) => tag === field.tag && name === field.name);
  const inheritedFrom = other.fields.filter(
    ({ tag }) => !FACT_TAGS.includes(tag) && !own.fields.some((field) => field.tag === tag),
  );
  return {
    description: own.description || other.description,
    fields: [
      ...own.fields.map((field) => (field.text ? field : { ...field, text: counterpart(field)?.text ?? "" })),
      ...inheritedFrom,
    ],
    notes: own.notes || other.notes,
  };
}
