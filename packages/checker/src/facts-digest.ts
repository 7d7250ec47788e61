import { type Doc, digestOf, type Entry, FACT_TAGS, hasOwnProse, type Page } from "@podstage/model";

/** A digest of what rules may know of a page while they check another: all but its prose. */
export function factsDigest({ doc, sections, entries, problems: _problems, ...rest }: Page): string {
  const factsIn = ({ fields }: Doc): unknown =>
    fields
      .filter(({ tag }) => tag === "hidden" || tag === "deprecated" || FACT_TAGS.includes(tag))
      .map(({ text: _text, ...facts }) => facts);
  // Whether an inherited member has prose decides where it is shown, and whether a page has any, if it is a module's.
  const factsOf = (entry: Entry): unknown => ({
    ...entry,
    doc: [factsIn(entry.doc), (entry.inherited || entry.signatures.length === 0) && hasOwnProse(entry)],
    signatures: entry.signatures.map((signature) => ({ ...signature, doc: factsIn(signature.doc) })),
    members: entry.members.map(factsOf),
  });
  const saysSomething = doc.description + doc.notes !== "" || doc.fields.length + sections.length > 0;
  return digestOf([rest, factsIn(doc), saysSomething, entries.map(factsOf)]);
}
