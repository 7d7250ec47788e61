import { listOf, splitAtHeading, withTopLevel } from "@podstage/markdown";
import { type Doc, emptyDoc, FIELD_TAGS, type Field, joinProse, OVERLOAD_TAGS } from "@podstage/model";
import { type Comment, emptyComment, type NamedText } from "../comments/comment.ts";
import { labelled } from "./object-fields.ts";

/** Where an entry's comments go. */
export interface CommentPlaces {
  /** The comment about the entry as a whole, where it cannot be the first signature's. */
  whole: Comment | undefined;
  /** For each signature, the comment that it holds. */
  perSignature: (Comment | undefined)[];
  /** For each signature, the tags that it has from repeating the comment before it. */
  repeated: Comment["tags"][];
}

export interface Docs {
  entry: Doc;
  signatures: Doc[];
  /** The `@param` tags that name no parameter. Their prose is in the notes. */
  strays: string[];
}

/**
 * Gives each comment one place. An overload that repeats its owner holds nothing, and one that repeats the overload before it
 * holds only the tags that overloads do not share.
 */
export function placeComments(
  owner: Comment | undefined,
  own: readonly (Comment | undefined)[],
): CommentPlaces {
  let previous: Comment | undefined;
  const repeated = own.map((): Comment["tags"] => []);
  const perSignature = own.map((comment, index) => {
    if (!comment || comment === owner) return undefined;
    if (comment === previous) repeated[index] = comment.tags.filter(isPerOverload);
    if (comment === previous) return undefined;
    previous = comment;
    return comment;
  });
  if (perSignature.some((comment) => comment !== undefined)) return { whole: owner, perSignature, repeated };
  const tags = own.length > 1 ? (owner?.tags.filter(isPerOverload) ?? []) : [];
  if (!owner || tags.length === 0)
    return { whole: undefined, perSignature: perSignature.with(0, owner), repeated };
  const rest = { ...owner, tags: owner.tags.filter((tag) => !isPerOverload(tag)) };
  return { whole: { ...emptyComment(), tags }, perSignature: perSignature.with(0, rest), repeated };
}

function isPerOverload({ tag }: Comment["tags"][number]): boolean {
  return OVERLOAD_TAGS.includes(tag);
}

/** The comment that applies to a signature: its own, the nearest before it, or the entry's. */
export function coveringComment({ whole, perSignature }: CommentPlaces, index: number): Comment | undefined {
  const nearest = perSignature.findLast((comment, position) => position <= index && comment);
  return nearest?.params.length || !whole?.params.length ? (nearest ?? whole) : whole;
}

/** Joins each signature's facts with the prose of the comments. */
export function writeDocs({ whole, perSignature, repeated }: CommentPlaces, facts: readonly Field[][]): Docs {
  const strays: string[] = [];
  const write = (comment: Comment, covered: readonly Field[][], own: Field[]): Doc => {
    const unplaced = describeFacts(comment, covered);
    strays.push(...comment.params.filter((tag) => unplaced.includes(tag)).map(({ name }) => name));
    const returns = unplaced.find(({ name }) => name === "")?.text;
    const lost = joinProse([
      listOf(unplaced.filter(({ name }) => name !== "")),
      returns ? labelled("returns", returns) : "",
    ]);
    return docOf(comment, own, lost);
  };
  const signatures = facts.map((fields, index) => {
    const comment = perSignature[index];
    if (!comment) return docOf({ ...emptyComment(), tags: repeated[index] ?? [] }, fields);
    const end = perSignature.findIndex((other, position) => position > index && other);
    return write(comment, facts.slice(index, end === -1 ? undefined : end), fields);
  });
  // The comment on the whole describes the overloads that have no description of their own, before those that have.
  const isDescribed = (index: number): boolean => (perSignature[index]?.summary ?? "") !== "";
  const open = facts.filter((_, index) => !isDescribed(index));
  const described = facts.filter((_, index) => isDescribed(index));
  const covered = [...open, ...described.map((fields) => fields.filter(({ tag }) => tag !== "return"))];
  return { entry: whole ? write(whole, covered, []) : emptyDoc(), signatures, strays };
}

/** A comment's prose and tags, after the given facts. */
export function docOf(comment: Comment, facts: readonly Field[], more = ""): Doc {
  const [description, rest] = splitAtHeading(comment.summary);
  const prose = joinProse([more, rest, comment.remarks]);
  const { examples } = comment;
  const heading = examples.length === 1 ? "# Example" : "# Examples";
  const notes = examples.length > 0 ? joinProse([withTopLevel(prose, 1), heading, ...examples]) : prose;
  const rank = ({ tag }: Field): number =>
    FIELD_TAGS.includes(tag) ? FIELD_TAGS.indexOf(tag) : FIELD_TAGS.length;
  const fields = [...facts, ...comment.tags.toSorted((a, b) => rank(a) - rank(b)).map((tag) => ({ ...tag }))];
  if (fields.length > 0 || /^#/.test(notes)) return { description, fields, notes };
  // With no fields between them, all prose up to the first heading is the description.
  const [lead, tail] = splitAtHeading(notes);
  return { description: joinProse([description, lead]), fields, notes: tail };
}

/**
 * Puts the prose of `@param` and its like on the first signature that has the thing described. A later signature gets
 * prose only if it brings something new, and then gets all that applies. Returns what found no place.
 */
function describeFacts(comment: Comment, signatures: readonly Field[][]): NamedText[] {
  const tags: [string, NamedText][] = [
    ...comment.typeParams.map((item): [string, NamedText] => ["typeParam", item]),
    ...comment.params.map((item): [string, NamedText] => ["param", item]),
    ...comment.properties.map((item): [string, NamedText] => ["field", item]),
  ];
  if (comment.returns !== "") tags.push(["return", { name: "", text: comment.returns }]);
  const unplaced = new Set(tags.map(([, item]) => item));
  for (const fields of signatures) {
    if (unplaced.size === 0) break;
    const pairs = tags.map(([tag, item]) => ({ item, field: fieldFor(fields, tag, item.name) }));
    if (!pairs.some(({ item, field }) => field && unplaced.has(item))) continue;
    for (const { item, field } of pairs) {
      if (!field) continue;
      unplaced.delete(item);
      if (!item.isInherited || field.text === "") field.text = withoutRepeat(item.text, field.text);
      if (item.default !== undefined) field.default ??= item.default;
    }
  }
  // What another declaration's comment says of its own parameters is of no use where there are different ones.
  const isCallable = signatures.some((fields) =>
    fields.some(({ tag }) => tag === "param" || tag === "return"),
  );
  return [...unplaced].filter(
    (item) => !(item.isInherited && (isCallable || comment.typeParams.includes(item))),
  );
}

/** What a tag and a field's own comment say. Where one says all that the other does, it stands alone. */
function withoutRepeat(tagged: string, own: string): string {
  const contains = (text: string, part: string): boolean =>
    ` ${text} `.replace(/\s+/g, " ").includes(` ${part} `.replace(/\s+/g, " "));
  if (own.includes(tagged) || contains(own, tagged)) return own;
  return contains(tagged, own) ? tagged : joinProse([tagged, own]);
}

export function fieldFor(fields: readonly Field[], tag: string, name: string): Field | undefined {
  const exact = fields.find((field) => field.tag === tag && (field.name ?? "") === name);
  if (exact || tag !== "param") return exact;
  // Authors also write `@param <T>` for a type parameter, `@param depth` for `options.depth`, and `@param rest` for `_rest`.
  return (
    fields.find((field) => field.tag === "param" && field.name === `_${name}`) ??
    fields.find((field) => field.tag === "typeParam" && field.name === name.replace(/^<(.*)>$/, "$1")) ??
    fields.find((field) => field.tag === "param" && field.name?.slice(field.name.indexOf(".") + 1) === name)
  );
}
