// An inherited member as readers get it: its origin's prose and signatures, with the heir's type arguments.

import { listOf } from "@podstage/markdown";
import type { Doc, Entry, Item, ListedMember, Signature } from "@podstage/model";
import {
  descriptionOf,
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
  proseOwner: Item;
  /** Whose signatures they are. The member lists in them are relative to there. */
  declarer: Item;
}

const proseOwners = new WeakMap<Item, Item>();
const resolvedItems = new WeakMap<Item, Resolved>();

export function resolved(item: Item): Resolved {
  const { entry, inheritedFrom } = item;
  if (!inheritedFrom) return { entry, proseOwner: item, declarer: item };
  return remember(resolvedItems, item, () => {
    const inherited = resolveListed(inheritedFrom);
    const isDeclared = entry.signatures.length > 0;
    return {
      entry: {
        ...inheritProse(entry, inherited.entry),
        kind: isDeclared || !inherited.proseOwner.owner ? entry.kind : inherited.entry.kind,
      },
      proseOwner: hasOwnProse(item) ? item : inherited.proseOwner,
      declarer: isDeclared ? item : inherited.declarer,
    };
  });
}

/** The member that declares an inherited one, or holds its comment. */
export function originOf(member: Item): Item | undefined {
  let origin = member.inheritedFrom?.member;
  while (origin?.inheritedFrom) origin = origin.inheritedFrom.member;
  return origin;
}

/**
 * The nearest member on the way to the origin that says something of its own, or else the origin. One that joins the
 * members of several variants does.
 */
export function proseOwnerOf(member: Item): Item {
  const { inheritedFrom } = member;
  if (!inheritedFrom || hasOwnProse(member)) return member;
  return remember(proseOwners, member, () => {
    if (!inheritedFrom.combined) return proseOwnerOf(inheritedFrom.member);
    const [first = member, second] = new Set(membersIn(inheritedFrom).map(proseOwnerOf));
    return second ? member : first;
  });
}

/** The members that a listed one is made of. */
export function membersIn({ member, combined }: Pick<ListedMember, "member" | "combined">): Item[] {
  return combined ? combined.parts.flatMap(membersIn) : [member];
}

/** A member, and all those that it draws on. */
export function inheritanceChain(start: Pick<ListedMember, "member" | "combined">): Item[] {
  const chain = new Set(membersIn(start));
  for (const { inheritedFrom, overridden } of chain) {
    if (inheritedFrom) for (const each of membersIn(inheritedFrom)) chain.add(each);
    if (overridden) chain.add(overridden);
  }
  return [...chain];
}

export function resolveListed(inheritedFrom: ListedMember): Resolved {
  const { member, combined, args, optional, readonly } = inheritedFrom;
  const inherited = combined ? combine(combined) : resolved(member);
  if (args.size === 0 && optional === undefined && readonly === undefined) return inherited;
  const signatures = inherited.entry.signatures.map((signature) => adapted(signature, inheritedFrom));
  return { ...inherited, entry: { ...inherited.entry, signatures } };
}

function hasOwnProse({ entry }: Item): boolean {
  return hasProse(entry.doc) || entry.signatures.some(({ doc }) => hasProse(doc));
}

function adapted(signature: Signature, inheritedFrom: ListedMember): Signature {
  const { text, own } = substitute(signature.text, inheritedFrom.args);
  const args = new Map([...inheritedFrom.args, ...own]);
  const fill = (type: string): string => withTypeArguments(type, args);
  const fields = signature.doc.fields.map((field) => ({
    ...field,
    ...(field.type && { type: fill(field.type) }),
    ...(field.tag === "typeParam" && { name: own.get(field.name ?? "") ?? field.name }),
    ...(field.tag === "typeParam" && field.default && { default: fill(field.default) }),
  }));
  return {
    ...signature,
    text: withModifiers(text, inheritedFrom),
    doc: { ...signature.doc, fields },
    fieldsFrom: signature.fieldsFrom?.map(({ name, list }) => ({ name, list: fill(list) })),
    callsFrom: signature.callsFrom && fill(signature.callsFrom),
  };
}

/** The members of one name in the variants of a union, or the parts of an intersection, as one. */
function combine({ operator, parts }: NonNullable<ListedMember["combined"]>): Resolved {
  const all = parts.map(resolveListed);
  const chosen = withProseOfParts(all, operator);
  const { entry } = chosen;
  const textOf = (each: Resolved): string => each.entry.signatures.map(({ text }) => text).join("\n");
  if (all.every((each) => textOf(each) === textOf(chosen))) return chosen;
  // Signatures add up where a value is all of these things. Those without a name have no type to be joined in.
  if (
    entry.name === "" ||
    entry.kind === "index" ||
    (operator === "&" && all.every((each) => each.entry.kind !== "property"))
  ) {
    const signatures = all.flatMap((each) => each.entry.signatures).map((each) => [each.text, each] as const);
    return { ...chosen, entry: { ...entry, signatures: [...new Map(signatures).values()] } };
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
  return { ...chosen, entry: { ...entry, kind: "property", signatures: [signature] } };
}

/** The first part that has a description. Where a union's variants differ, it lists theirs after that of a base they share. */
function withProseOfParts(all: readonly Resolved[], operator: "|" | "&"): Resolved {
  const described = all.filter(({ entry }) => descriptionOf(entry) !== "");
  const [first = all[0]] = described;
  if (!first) throw new Error("A combined member has no parts.");
  const texts = new Map(described.map((each) => [descriptionOf(each.entry), each.proseOwner]));
  if (texts.size <= 1 || operator === "&") return first;
  const rootOf = (item: Item): Item => (item.overridden ? rootOf(proseOwnerOf(item.overridden)) : item);
  const root = rootOf(first.proseOwner);
  const isShared = all.every(({ proseOwner }) => rootOf(proseOwner) === root);
  const variantOf = ({ shownAt, owner }: Item): string =>
    (shownAt?.entry.kind === "member" ? shownAt : owner)?.name ?? "";
  const general = isShared ? descriptionOf(root.entry) : "";
  const cases = [...texts].flatMap(([text, proseOwner]) =>
    text === general ? [] : { name: variantOf(proseOwner), text },
  );
  const doc = { ...emptyDoc(), description: joinProse([general, listOf(cases)]) };
  const signatures = first.entry.signatures.map((signature) => ({ ...signature, doc }));
  return {
    ...first,
    proseOwner: isShared ? root : first.proseOwner,
    entry: { ...first.entry, doc: emptyDoc(), signatures },
  };
}

function withoutBareFacts(doc: Doc): Doc {
  return { ...doc, fields: doc.fields.filter(({ tag, text }) => text !== "" || !FACT_TAGS.includes(tag)) };
}
