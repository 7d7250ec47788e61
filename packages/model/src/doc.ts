import type { Doc, Entry, Field, Page } from "./page.ts";

export function emptyDoc(): Doc {
  return { description: "", fields: [], notes: "" };
}

/** An entry's own doc, then each signature's. */
export function docsOf(entry: Entry): Doc[] {
  return [entry.doc, ...entry.signatures.map(({ doc }) => doc)];
}

/** The entry's description as a whole: its own prose, then that of the first signature that has any. */
export function descriptionOf(entry: Entry): string {
  const first = entry.signatures.find((signature) => signature.doc.description !== "");
  return joinProse([entry.doc.description, first?.doc.description ?? ""]);
}

/** The first field with this tag anywhere in the entry, members apart. */
export function findField(entry: Entry, tag: string): Field | undefined {
  const hasTag = (field: Field): boolean => field.tag === tag;
  let found = entry.doc.fields.find(hasTag);
  for (const { doc } of entry.signatures) found ??= doc.fields.find(hasTag);
  return found;
}

/** The field with this tag that holds for a whole entry: one above its signatures, or the first of those that each has. */
export function fieldOfWhole({ doc, signatures }: Entry, tag: string): Field | undefined {
  const inDoc = ({ fields }: Doc): Field | undefined => fields.find((field) => field.tag === tag);
  const [first] = signatures;
  return inDoc(doc) ?? (first && signatures.every((each) => inDoc(each.doc)) ? inDoc(first.doc) : undefined);
}

export function isHidden(entry: Entry): boolean {
  return fieldOfWhole(entry, "hidden") !== undefined;
}

export function joinProse(parts: readonly string[]): string {
  return parts.filter((part) => part !== "").join("\n\n");
}

/** All the prose of a doc. */
export function textsOf(doc: Doc): string[] {
  return [doc.description, ...doc.fields.map(({ text }) => text), doc.notes];
}

/** All the prose of a page that is not empty: its own, its sections', and that of its entries and their members. */
export function proseOfPage({ doc, sections, entries }: Page): string[] {
  const texts = [...textsOf(doc), ...sections.map(({ text }) => text)];
  const add = (entry: Entry): void => {
    for (const each of docsOf(entry)) texts.push(...textsOf(each));
    entry.members.forEach(add);
  };
  entries.forEach(add);
  return texts.filter((text) => text !== "");
}
