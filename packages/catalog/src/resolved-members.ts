// An inherited member as readers get it: its origin's prose and signatures, with the heir's type arguments.

import { listOf } from "@podstage/markdown";
import type { Borrowed, Doc, Entry, Item, Signature } from "@podstage/model";
import {
  descriptionOf,
  docsOf,
  emptyDoc,
  FACT_TAGS,
  hasProse,
  inheritProse,
  joinProse,
  remember,
} from "@podstage/model";
import {
  isOpenEnded,
  readMember,
  splitType,
  substitute,
  withModifiers,
  withTypeArguments,
} from "@podstage/tokenizer";

export interface Resolved {
  entry: Entry;
  /** Whose prose it is. Links in it are relative to there. */
  author: Item;
  /** Whose signatures they are. The member lists in them are relative to there. */
  declarer: Item;
}

const authors = new WeakMap<Item, Item>();
const resolvedItems = new WeakMap<Item, Resolved>();

export function resolved(item: Item): Resolved {
  const { entry, borrowed } = item;
  if (!borrowed) return { entry, author: item, declarer: item };
  return remember(resolvedItems, item, () => {
    const lent = resolveBorrowed(borrowed);
    const isDeclared = entry.signatures.length > 0;
    return {
      entry: {
        ...inheritProse(entry, lent.entry),
        kind: isDeclared || !lent.author.owner ? entry.kind : lent.entry.kind,
      },
      author: hasOwnProse(item) ? item : lent.author,
      declarer: isDeclared ? item : lent.declarer,
    };
  });
}

/** The member that declares an inherited one, or holds its comment. */
export function originOf(member: Item): Item | undefined {
  let origin = member.borrowed?.member;
  while (origin?.borrowed) origin = origin.borrowed.member;
  return origin;
}

/**
 * The nearest member on the way to the origin that says something of its own, or else the origin. One that joins the
 * members of several variants does.
 */
export function authorOf(member: Item): Item {
  const { borrowed } = member;
  if (!borrowed || hasOwnProse(member)) return member;
  return remember(authors, member, () => {
    const [first = member, second] = new Set(membersIn(borrowed).map(authorOf));
    return second ? member : first;
  });
}

/** The members that a borrowed one is made of. */
export function membersIn({ member, combined }: Pick<Borrowed, "member" | "combined">): Item[] {
  return combined ? combined.parts.flatMap(membersIn) : [member];
}

/** A member, and all those that it draws on. */
export function lendersOf(start: Pick<Borrowed, "member" | "combined">): Item[] {
  const lenders = new Set(membersIn(start));
  for (const { borrowed, overridden } of lenders)
    for (const each of [...(borrowed ? membersIn(borrowed) : []), ...(overridden ? [overridden] : [])])
      lenders.add(each);
  return [...lenders];
}

export function resolveBorrowed(borrowed: Borrowed): Resolved {
  const { member, combined, args, optional, readonly } = borrowed;
  const lent = combined ? combine(combined) : resolved(member);
  if (args.size === 0 && optional === undefined && readonly === undefined) return lent;
  const signatures = lent.entry.signatures.map((signature) => adapted(signature, borrowed));
  return { ...lent, entry: { ...lent.entry, signatures } };
}

function hasOwnProse({ entry }: Item): boolean {
  return docsOf(entry).some(hasProse);
}

function adapted(signature: Signature, borrowed: Borrowed): Signature {
  const { text, own } = substitute(signature.text, borrowed.args);
  const args = new Map([...borrowed.args, ...own]);
  const fill = (type: string): string => withTypeArguments(type, args);
  const fields = signature.doc.fields.map((field) => ({
    ...field,
    ...(field.type && { type: fill(field.type) }),
    ...(field.tag === "typeParam" && { name: own.get(field.name ?? "") ?? field.name }),
    ...(field.tag === "typeParam" && field.default && { default: fill(field.default) }),
  }));
  return {
    ...signature,
    text: withModifiers(text, borrowed),
    doc: { ...signature.doc, fields },
    fieldsFrom: signature.fieldsFrom?.map(({ name, list }) => ({ name, list: fill(list) })),
    callsFrom: signature.callsFrom && fill(signature.callsFrom),
  };
}

/** The members of one name in the variants of a union, or the parts of an intersection, as one. */
function combine({ operator, parts }: NonNullable<Borrowed["combined"]>): Resolved {
  const all = parts.map(resolveBorrowed);
  const speaker = speakerOf(all, operator);
  const { entry } = speaker;
  const textOf = (each: Resolved): string => each.entry.signatures.map(({ text }) => text).join("\n");
  if (all.every((each) => textOf(each) === textOf(speaker))) return speaker;
  // Signatures add up where a value is all of these things. Those without a name have no type to be joined in.
  if (
    entry.name === "" ||
    entry.kind === "index" ||
    (operator === "&" && all.every((each) => each.entry.kind !== "property"))
  ) {
    const signatures = all.flatMap((each) => each.entry.signatures).map((each) => [each.text, each] as const);
    return { ...speaker, entry: { ...entry, signatures: [...new Map(signatures).values()] } };
  }
  const declared = all.flatMap((each) => each.entry.signatures.map(({ text }) => readMember(text)));
  const types = new Set(
    declared.flatMap(({ type }) => (isOpenEnded(type) ? type : splitType(type, operator))),
  );
  const isLoose = (type: string): boolean => isOpenEnded(type) || splitType(type, "|").length > 1;
  const type = [...types]
    .map((each) => (types.size > 1 && isLoose(each) ? `(${each})` : each))
    .join(` ${operator} `);
  const isOptional = declared[operator === "|" ? "some" : "every"](({ optional }) => optional);
  const doc = entry.signatures[0]?.doc ?? emptyDoc();
  const signature = { text: `${entry.name}${isOptional ? "?" : ""}: ${type}`, doc: withoutBareFacts(doc) };
  return { ...speaker, entry: { ...entry, kind: "property", signatures: [signature] } };
}

/** Variants may each describe their own case. Then these are listed, after what a base that they share says. */
function speakerOf(all: readonly Resolved[], operator: "|" | "&"): Resolved {
  const described = all.filter(({ entry }) => descriptionOf(entry) !== "");
  const [first = all[0]] = described;
  if (!first) throw new Error("A combined member has no parts.");
  const texts = new Map(described.map((each) => [descriptionOf(each.entry), each.author]));
  if (texts.size <= 1 || operator === "&") return first;
  const rootOf = (item: Item): Item => (item.overridden ? rootOf(authorOf(item.overridden)) : item);
  const root = rootOf(first.author);
  const isShared = all.every(({ author }) => rootOf(author) === root);
  const variantOf = ({ shownAt, owner }: Item): string =>
    (shownAt?.entry.kind === "member" ? shownAt : owner)?.name ?? "";
  const general = isShared ? descriptionOf(root.entry) : "";
  const cases = [...texts].flatMap(([text, author]) =>
    text === general ? [] : { name: variantOf(author), text },
  );
  const doc = { ...emptyDoc(), description: joinProse([general, listOf(cases)]) };
  const signatures = first.entry.signatures.map((signature) => ({ ...signature, doc }));
  return {
    ...first,
    author: isShared ? root : first.author,
    entry: { ...first.entry, doc: emptyDoc(), signatures },
  };
}

function withoutBareFacts(doc: Doc): Doc {
  return { ...doc, fields: doc.fields.filter(({ tag, text }) => text !== "" || !FACT_TAGS.includes(tag)) };
}
