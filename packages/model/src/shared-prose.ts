import type { Doc, Entry, Field } from "./page.ts";
import { FACT_TAGS, OVERLOAD_TAGS } from "./tags.ts";

/** Whether a doc says anything beyond the facts. */
export function hasProse(doc: Doc): boolean {
  return (
    doc.description !== "" ||
    doc.notes !== "" ||
    doc.fields.some(({ text, tag }) => text !== "" && tag !== "since" && tag !== "order")
  );
}

/** Whether an entry or a member says anything of its own, which an inherited one need not. */
export function hasOwnProse({ doc, signatures, usage }: Entry): boolean {
  return usage !== undefined || hasProse(doc) || signatures.some((signature) => hasProse(signature.doc));
}

/**
 * Each signature's doc, where an overload with no prose has that of the one before. It does not get that one's `OVERLOAD_TAGS`,
 * nor what is said of a result of another type.
 */
export function overloadDocs(entry: Entry): Doc[] {
  let previous: Doc | undefined;
  return entry.signatures.map(({ doc }) => {
    const source = previous;
    const isRepeat = ({ tag, text }: Field): boolean =>
      OVERLOAD_TAGS.includes(tag) &&
      source?.fields.some((field) => field.tag === tag && field.text === text) === true;
    if (!source || hasProse({ ...doc, fields: doc.fields.filter((field) => !isRepeat(field)) })) {
      previous = doc;
      return doc;
    }
    const result = doc.fields.find(({ tag }) => tag === "return")?.type;
    const isShared = ({ tag, type }: Field): boolean =>
      tag === "return" ? type === result : !OVERLOAD_TAGS.includes(tag);
    return fillDoc(doc, { ...source, fields: source.fields.filter(isShared) });
  });
}

/** An inherited member with its origin's prose wherever it has none, and its origin's signatures if it repeats none. */
export function inheritProse(member: Entry, origin: Entry): Entry {
  const whole = { ...member, doc: fillDoc(member.doc, origin.doc), usage: member.usage ?? origin.usage };
  if (member.signatures.length === 0) return { ...whole, signatures: origin.signatures };
  const docs = overloadDocs(origin);
  const signatures = member.signatures.map((signature, index) => {
    const theirs = docs[index];
    return theirs ? { ...signature, doc: fillDoc(signature.doc, theirs) } : signature;
  });
  return { ...whole, signatures };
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
