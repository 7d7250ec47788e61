import {
  type Doc,
  type Entry,
  FACT_TAGS,
  type Field,
  hasProse,
  joinProse,
  OVERLOAD_TAGS,
  overloadDocs,
  type Signature,
} from "@podstage/model";
import { type DocPlace, docView } from "./doc-view.ts";
import type { BagView, DocView, EntryView } from "./types.ts";

/** Consecutive signatures that share their prose. */
interface Group {
  signatures: Signature[];
  /** What is shown below them, and all that holds for them. */
  doc: Doc;
  shared: Doc;
}

/**
 * Arranges an entry's signatures and prose so that a reader meets a signature early. What is said of the whole entry
 * follows its signatures when they share one text. Otherwise its description leads, and the rest closes.
 */
export function proseViews(
  entry: Entry,
  place: (signature?: Signature) => DocPlace,
  bagsOf: (signatures: readonly Signature[]) => BagView[],
): Pick<EntryView, "doc" | "overloads" | "closing"> {
  const groups = groupsOf(entry);
  const merged = groups.length === 1;
  const { description, fields, notes } = entry.doc;
  const isWarning = ({ tag }: Field): boolean => tag === "deprecated";
  const viewOf = (doc: Doc): DocView | null => (merged || isEmpty(doc) ? null : docView(doc, place()));
  return {
    doc: viewOf({ description, fields: fields.filter(isWarning), notes: "" }),
    overloads: groups.map(({ signatures, doc }) => ({
      title: "Overload",
      signatures: signatures.map(({ text, initialValue }) => ({
        text: initialValue === undefined ? text : `${text} = ${initialValue}`,
        context: place().code,
      })),
      doc: docView(merged ? join(entry.doc, doc) : doc, place(signatures[0]), bagsOf(signatures)),
    })),
    closing: viewOf({ description: "", fields: fields.filter((field) => !isWarning(field)), notes }),
  };
}

function groupsOf(entry: Entry): Omit<Group, "shared">[] {
  const docs = overloadDocs(entry);
  const groups: Group[] = [];
  entry.signatures.forEach((signature, index) => {
    const doc = docs[index] ?? entry.doc;
    const last = groups.at(-1);
    if (last && addsNothing(doc, last.shared)) last.signatures.push({ ...signature, doc });
    else {
      // An overload that differs only by a tag stands apart. It repeats the prose only if readers may skip the one before.
      const isRepeat =
        last && !hasProse(signature.doc) && !last.shared.fields.some(({ tag }) => tag === "deprecated");
      groups.push({ signatures: [{ ...signature, doc }], doc: isRepeat ? signature.doc : doc, shared: doc });
    }
  });
  if (entry.signatures.length < 2) return groups;
  // Undescribed parameters are not listed: the list would repeat one signature, and be wrong for a group of several.
  return groups.map(({ signatures, doc }) => {
    const isListed =
      signatures.length === 1 && doc.fields.some((field) => field.tag === "param" && !isBareFact(field));
    return {
      signatures,
      doc: isListed ? doc : { ...doc, fields: doc.fields.filter((field) => !isBareFact(field)) },
    };
  });
}

/** Whether an overload can stand with the one before, above one copy of their prose. */
function addsNothing(doc: Doc, before: Doc): boolean {
  const said = ({ fields }: Doc): string[] =>
    fields
      .filter((field) => !isBareFact(field))
      .map((field) => [field.tag, field.name, field.default, field.text].join("\0"));
  const tagsOf = ({ fields }: Doc): string =>
    OVERLOAD_TAGS.filter((tag) => fields.some((field) => field.tag === tag)).join();
  if (doc.description !== before.description || doc.notes !== before.notes) return false;
  const known = new Set(said(before));
  return tagsOf(doc) === tagsOf(before) && said(doc).every((field) => known.has(field));
}

function isBareFact(field: Field): boolean {
  return (
    FACT_TAGS.includes(field.tag) &&
    field.text === "" &&
    (field.default === undefined || field.tag === "typeParam")
  );
}

function join(first: Doc, second: Doc): Doc {
  if (isEmpty(first)) return second;
  const both = (a: string, b: string): string => (a === b ? a : joinProse([a, b]));
  const isNew = ({ tag, name, text }: Field): boolean =>
    !first.fields.some((field) => field.tag === tag && field.name === name && field.text === text);
  return {
    description: both(first.description, second.description),
    fields: [...first.fields, ...second.fields.filter(isNew)],
    notes: both(first.notes, second.notes),
  };
}

function isEmpty({ description, fields, notes }: Doc): boolean {
  return description === "" && notes === "" && fields.length === 0;
}
