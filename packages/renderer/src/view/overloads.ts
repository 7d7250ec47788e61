// Which of an entry's signatures stand together, in what order, and which are folded.
import { overloadNumbers, overloadPlace } from "@podstage/catalog";
import {
  type Doc,
  type Entry,
  emptyDoc,
  FACT_TAGS,
  type Field,
  hasProse,
  joinProse,
  OVERLOAD_TAGS,
  overloadDocs,
  type Signature,
} from "@podstage/model";

/** A signature with the number that a link gives it, unless it is the only one. */
export type NumberedSignature = Signature & { number?: number | undefined };

/** Consecutive signatures that share their prose. */
export interface OverloadGroup {
  signatures: NumberedSignature[];
  /** What is shown below them. */
  doc: Doc;
}

/** Signatures that take more lines than this, or are more than this many, are a ladder. Two never are. */
const MOST_LINES = 20;
const MOST_SIGNATURES = 8;
/** So are more groups than this, each with prose of its own. */
const MOST_GROUPS = 3;

/**
 * An entry's groups, of which the first also has the prose about the whole entry, so that this follows a signature at once.
 * `opening` and `closing` are the fields about the whole, if there are several groups: a deprecation, and the rest. With
 * no signature at all, they have the prose too.
 */
export function overloadGroups(entry: Entry): {
  groups: OverloadGroup[];
  opening: Doc | undefined;
  closing: Doc | undefined;
} {
  const [first, ...others] = groupsOf(entry);
  const { fields } = entry.doc;
  if (first && others.length === 0)
    return {
      groups: [{ ...first, doc: join(entry.doc, first.doc) }],
      opening: undefined,
      closing: undefined,
    };
  const { description, notes } = first ? emptyDoc() : entry.doc;
  const unlessEmpty = (doc: Doc): Doc | undefined =>
    doc.description + doc.notes === "" && doc.fields.length === 0 ? undefined : doc;
  return {
    groups: first ? [{ ...first, doc: join({ ...entry.doc, fields: [] }, first.doc) }, ...others] : [],
    opening: unlessEmpty({ description, fields: fields.filter(isDeprecation), notes: "" }),
    closing: unlessEmpty({ description: "", fields: fields.filter((field) => !isDeprecation(field)), notes }),
  };
}

/** How many of an entry's groups are open, and of how many signatures each shows. The rest are folded. */
export function folding(
  groups: readonly { signatures: readonly { text: string }[] }[],
  hasUsage: boolean,
): { groups: number; signatures: number } {
  const all = groups.flatMap(({ signatures }) => signatures);
  if (hasUsage) return { groups: 1, signatures: 0 };
  if (all.length <= 2) return { groups: groups.length, signatures: all.length };
  const lines = all.reduce((sum, { text }) => sum + text.split("\n").length, 0);
  const isLadder = lines > MOST_LINES || all.length > MOST_SIGNATURES;
  return { groups: groups.length > MOST_GROUPS ? 1 : groups.length, signatures: isLadder ? 1 : all.length };
}

function groupsOf(entry: Entry): OverloadGroup[] {
  if (entry.signatures.length < 2)
    return entry.signatures.map((signature) => ({ signatures: [signature], doc: signature.doc }));
  const groups: OverloadGroup[] = [];
  for (const signature of inOrder(entry)) {
    const last = groups.at(-1);
    const shared = last && sharedDoc(last, signature.doc);
    if (shared) groups.splice(-1, 1, { signatures: [...last.signatures, signature], doc: shared });
    else groups.push({ signatures: [signature], doc: signature.doc });
  }
  return groups.map(({ signatures, doc: whole }, index) => {
    // Readers may skip a deprecated overload, so what it says is said again.
    const earlier = groups
      .slice(0, index)
      .flatMap(({ doc }) => (doc.fields.some(isDeprecation) && !whole.fields.some(isDeprecation) ? [] : doc));
    const doc = withoutRepeats(whole, earlier);
    // Undescribed parameters are not listed: the list would repeat one signature, and be wrong for a group of several.
    const isListed =
      signatures.length === 1 && doc.fields.some((field) => field.tag === "param" && !isBareFact(field));
    return {
      signatures,
      doc: isListed ? doc : { ...doc, fields: doc.fields.filter((field) => !isBareFact(field)) },
    };
  });
}

/** The signatures, each with all the prose that holds for it: those with an `@order` first, and the deprecated ones last. */
function inOrder(entry: Entry): NumberedSignature[] {
  const docs = overloadDocs(entry);
  const numbers = entry.signatures.length > 1 ? overloadNumbers(entry) : [];
  const ranked = entry.signatures.map((signature, index) => {
    const doc = docs[index] ?? signature.doc;
    const [place] = doc.fields.flatMap((field) => overloadPlace(field) ?? []);
    const fields = doc.fields.filter((field) => overloadPlace(field) === undefined);
    const rank = place ?? Number.MAX_SAFE_INTEGER - Number(!fields.some(isDeprecation));
    return { rank, signature: { ...signature, doc: { ...doc, fields }, number: numbers[index] } };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ signature }) => signature);
}

/** A doc without the parts that one of some others has word for word. Its parameters go only if none is new. */
function withoutRepeats(doc: Doc, earlier: readonly Doc[]): Doc {
  if (earlier.length === 0 || !hasProse(doc)) return doc;
  const known = new Set(earlier.flatMap(saidIn));
  const isNew = (field: Field): boolean => !isBareFact(field) && !known.has(keyOf(field));
  const isKept = (field: Field): boolean =>
    OVERLOAD_TAGS.includes(field.tag) || doc.fields.some((other) => other.tag === field.tag && isNew(other));
  const unlessSaid = (part: "description" | "notes"): string =>
    earlier.some((each) => each[part] === doc[part]) ? "" : doc[part];
  return {
    description: unlessSaid("description"),
    fields: doc.fields.filter(isKept),
    notes: unlessSaid("notes"),
  };
}

/**
 * One copy of the prose for a group and the next overload, if that can stand with it. It may describe parameters that the
 * group does not have, and must add nothing else.
 */
function sharedDoc({ signatures, doc: before }: OverloadGroup, doc: Doc): Doc | undefined {
  const tagsOf = ({ fields }: Doc): string =>
    OVERLOAD_TAGS.filter((tag) => fields.some((field) => field.tag === tag)).join();
  const isSame = doc.description === before.description && doc.notes === before.notes;
  if ((!isSame && doc.description + doc.notes !== "") || tagsOf(doc) !== tagsOf(before)) return undefined;
  const known = new Set(saidIn(before));
  const added = doc.fields.filter((field) => !isBareFact(field) && !known.has(keyOf(field)));
  const isNewParam = ({ tag, name }: Field): boolean =>
    tag === "param" &&
    !name?.includes(".") &&
    !signatures.some((each) => each.doc.fields.some((field) => field.tag === tag && field.name === name));
  return added.every(isNewParam) ? { ...before, fields: [...before.fields, ...added] } : undefined;
}

function saidIn({ fields }: Doc): string[] {
  return fields.filter((field) => !isBareFact(field)).map(keyOf);
}

function keyOf(field: Field): string {
  return [field.tag, field.name, field.default, field.text].join("\0");
}

function isDeprecation({ tag }: Field): boolean {
  return tag === "deprecated";
}

function isBareFact(field: Field): boolean {
  return (
    FACT_TAGS.includes(field.tag) &&
    field.text === "" &&
    (field.default === undefined || field.tag === "typeParam")
  );
}

function join(first: Doc, second: Doc): Doc {
  if (first.description === "" && first.notes === "" && first.fields.length === 0) return second;
  const both = (a: string, b: string): string => (a === b ? a : joinProse([a, b]));
  const isNew = ({ tag, name, text }: Field): boolean =>
    !first.fields.some((field) => field.tag === tag && field.name === name && field.text === text);
  return {
    description: both(first.description, second.description),
    fields: [...first.fields, ...second.fields.filter(isNew)],
    notes: both(first.notes, second.notes),
  };
}
